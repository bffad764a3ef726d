/** The Diagram view: widgets around {@link org.ruleproof.diagrams.browsing.Browser}. */
package org.ruleproof.ui.diagrams;
