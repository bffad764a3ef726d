/**
 * The run time of a form: answers in; computed values, responses and what is still possible out.
 */
package org.ruleproof.core.forms.run;
