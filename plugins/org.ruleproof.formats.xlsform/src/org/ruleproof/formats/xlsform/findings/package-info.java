/**
 * What is said of a survey, in rows, questions and choices: what the core finds in its ordered
 * form, and what its cells show as they are written.
 */
package org.ruleproof.formats.xlsform.findings;
