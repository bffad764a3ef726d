/** The Try it view: a form or a package as widgets, worked out afresh for each answer. */
package org.ruleproof.ui.tryit;
