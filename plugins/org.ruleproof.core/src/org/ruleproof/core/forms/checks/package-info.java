/**
 * What can be wrong with a form, a class for each kind of finding. {@code FormCheck} runs them with
 * the solver, and {@code FastPass} those that Algorithms A and B can serve.
 */
package org.ruleproof.core.forms.checks;
