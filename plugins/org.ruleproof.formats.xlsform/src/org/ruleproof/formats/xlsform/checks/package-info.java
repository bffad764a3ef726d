/**
 * What can be found in a survey. Each check puts questions about a prefix of the rules to the
 * core's analysis of forms, and words the answers in rows, questions and choices.
 */
package org.ruleproof.formats.xlsform.checks;
