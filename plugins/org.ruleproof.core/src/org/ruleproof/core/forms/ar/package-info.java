/**
 * Lafuente's action/response graph of a form, his Algorithms A and B on its numbered nodes, and a
 * search for valid states that needs no more than those.
 */
package org.ruleproof.core.forms.ar;
