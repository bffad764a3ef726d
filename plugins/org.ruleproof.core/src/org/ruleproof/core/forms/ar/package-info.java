/**
 * Lafuente's action/response graph and its Algorithms A and B. Nodes are numbers, so that nothing
 * here knows a form.
 */
package org.ruleproof.core.forms.ar;
