/** Verification by a good annotation (section 4 of the paper), and what goes past the paper. */
package org.ruleproof.core.programs.proof;
