/**
 * Typed expressions with their names resolved. The subpackages hold the operators, the evaluator
 * and the encoding for the solver.
 */
package org.ruleproof.core.expr;
