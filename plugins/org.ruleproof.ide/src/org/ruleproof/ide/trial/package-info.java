/** Try it, as plain data: a form or a package as its user sees it, worked out for each answer. */
package org.ruleproof.ide.trial;
