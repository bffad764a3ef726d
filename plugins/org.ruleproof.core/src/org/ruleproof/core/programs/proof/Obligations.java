package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.InputOrigin;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.programs.tree.Goal;

/**
 * The questions for the solver about one entry or action, over terms for its inputs.
 *
 * @param calls its uses of goals that it knows only by their contracts
 */
record Obligations(
    Goal goal,
    List<Term> inputs,
    List<Implication> implications,
    List<Descent> descents,
    List<Passage> passages,
    List<FunctionCall> functionCalls,
    List<Context.Trusted> calls) {
  /** A claim, and when it fails. */
  record Implication(ProofClaim claim, Context context, Term fails) {}

  /** A recursive call: the claim that the measure falls, and when it at least stays the same. */
  record Descent(Implication falls, Term stays, Goal callee) {}

  /** A premise that ought to be able to hold. */
  record Passage(Context.Premise premise, Context context) {}

  /** When a run reaches a call of a recursive function that is not shown to end. */
  record FunctionCall(Function function, Context context, Term unproved) {}

  /** None yet. */
  Obligations(Goal goal, List<Term> inputs) {
    this(
        goal,
        inputs,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** Traces values back to those of its inputs that pass a test. */
  InputOrigin origin(Predicate<Variable> test) {
    return new InputOrigin(
        term -> inputs.contains(term) && test.test(goal.inputs().get(inputs.indexOf(term))));
  }

  boolean isEmpty() {
    return implications.isEmpty()
        && descents.isEmpty()
        && passages.isEmpty()
        && functionCalls.isEmpty();
  }
}
