/** The Xtext validator, through which every finding of a rule file passes. */
package org.ruleproof.language.validation;
