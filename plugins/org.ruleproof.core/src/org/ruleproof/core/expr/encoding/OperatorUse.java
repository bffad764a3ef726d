package org.ruleproof.core.expr.encoding;

import java.util.List;
import org.ruleproof.core.expr.TracedOperator;
import org.ruleproof.core.logic.Term;

/**
 * A place where a {@link TracedOperator} is applied. One in a function comes once for each call.
 *
 * @param reached when evaluation gets there, and all the operands have values
 */
public record OperatorUse(TracedOperator operator, List<Term> operands, Term reached) {}
