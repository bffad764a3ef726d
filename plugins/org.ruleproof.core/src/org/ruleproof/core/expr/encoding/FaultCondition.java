package org.ruleproof.core.expr.encoding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;

/**
 * A place where evaluation may fault. One in a function or a loop comes once for each use.
 *
 * @param place as the evaluator's {@link Fault} would give it
 * @param operator what faults; null for a {@code select} with no branch to take
 * @param reached when evaluation gets there and faults. In a loop it speaks of an element that the
 *     solver picks, so a model in which it is false does not show that no turn faults
 */
public record FaultCondition(
    Fault.Reason reason,
    Span place,
    @Nullable Operator operator,
    List<Term> operands,
    Term reached) {

  /** The same fault, reached under another condition. */
  public FaultCondition when(Term condition) {
    return new FaultCondition(reason, place, operator, operands, condition);
  }

  /**
   * The same if a loop gets to its late turns and a recursion to its deep calls. What meets this is
   * only worth a run, and no example until that has confirmed it.
   */
  public FaultCondition ifGoingOn() {
    return when(reached.terms().granting(reached));
  }

  /** When one of these is reached; there is at least one. */
  public static Term anyReached(List<FaultCondition> hazards) {
    return hazards
        .get(0)
        .reached
        .terms()
        .or(hazards.stream().map(FaultCondition::reached).toList());
  }
}
