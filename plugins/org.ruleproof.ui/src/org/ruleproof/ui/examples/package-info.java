/** The Examples view, which runs examples as tests. */
package org.ruleproof.ui.examples;
