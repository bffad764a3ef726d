package org.ruleproof.core.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A pure function of values, with its type rule, its evaluation and its encoding side by side. The
 * last two must agree; exactness rests on that. Neither ever sees a missing value: if an operand
 * has none, the result has none.
 */
public interface Operator {

  /** What an operator may use while it encodes itself. */
  interface Context {
    Terms terms();

    /** The type of the result. */
    Type type();

    /** Says that {@link #apply} throws a {@link Fault} exactly when the condition holds. */
    void failsWhen(Fault.Reason reason, Term condition);

    /**
     * The result as an uninterpreted function of the operands, for what has no exact encoding.
     * Models are checked against {@link #apply}.
     *
     * @param reason why it may fail, or null if it never does
     */
    Term uninterpreted(Fault.@Nullable Reason reason);

    /** Tells the solver of some operands for which what is {@link #uninterpreted} does not fail. */
    void neverFailsWhen(Term condition);
  }

  /** As it is written: {@code +}, {@code round}. */
  String symbol();

  /** What it takes, to follow "needs": "two numbers". */
  String expects();

  /** The type of its result, or null if it does not take these operands. */
  @Nullable Type resultType(List<Type> operands);

  /** Evaluates it, or throws a {@link Fault}. It may not keep the array. */
  Value apply(Value[] operands);

  /**
   * Called before {@link #apply}, where a result may be too large even to compute.
   *
   * @throws org.ruleproof.core.limits.LimitExceeded if it would be
   */
  default void requireRoom(Value[] operands, Budget budget) {}

  /** Whether, for these constants, its value serves the solver better than {@link #encode}. */
  default boolean isFoldedAt(Value[] operands) {
    return true;
  }

  Term encode(List<Term> operands, Context context);
}
