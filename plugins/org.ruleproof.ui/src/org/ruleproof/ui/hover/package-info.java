/** The hover: what a name is, and why a finding holds. */
package org.ruleproof.ui.hover;
