/** A form as terms, and the questions that a solver answers about them. */
package org.ruleproof.core.forms.encoding;
