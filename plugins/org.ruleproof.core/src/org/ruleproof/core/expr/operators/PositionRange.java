package org.ruleproof.core.expr.operators;

import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * The operands {@code whole, from, to} of a cut. Positions count from 1 and include both ends, and
 * {@code to} may be one less than {@code from}, which cuts out nothing.
 */
final class PositionRange {
  private PositionRange() {}

  static void check(Value[] operands, String whole) {
    int size = TermSemantics.size(operands[0]);
    Num from = (Num) operands[1];
    Num to = (Num) operands[2];
    if (from.signum() <= 0 || from.compare(to.plus(Num.ONE)) > 0 || to.compare(Num.of(size)) > 0) {
      throw new Fault(
          Fault.Reason.BAD_INDEX,
          "a " + whole + " of " + size + " has no positions " + from + " to " + to);
    }
  }

  static void check(List<Term> operands, Operator.Context context) {
    Term from = operands.get(1);
    Term to = operands.get(2);
    Term size = CompoundTerms.size(operands.get(0));
    Term inside = context.terms().number(1).le(from).and(from.le(to.plus(1))).and(to.le(size));
    context.failsWhen(Fault.Reason.BAD_INDEX, inside.not());
  }
}
