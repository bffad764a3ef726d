/** The one evaluator, {@link org.ruleproof.core.expr.evaluation.Machine}, and its fast path. */
package org.ruleproof.core.expr.evaluation;
