/** Writes a form as {@code .rules} text. */
package org.ruleproof.reports.rules;
