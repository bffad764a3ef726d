/**
 * Expressions as terms for the solver. Start at {@link org.ruleproof.core.expr.encoding.Encoder}.
 */
package org.ruleproof.core.expr.encoding;
