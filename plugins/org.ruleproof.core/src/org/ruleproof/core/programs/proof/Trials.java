package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.search.Instance;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.tree.Calls;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Value;

/** Runs a program's goals, briefly, and keeps the first input that refutes each claim. */
final class Trials {
  private static final int SAMPLES_RUN = 40;
  private static final long SAMPLE_STEPS = 2_000;
  private static final long EXAMPLE_STEPS = 1_000_000;

  /**
   * A run that refutes a claim.
   *
   * @param first whether no contract was broken before
   */
  record Witness(Instance call, String detail, boolean first) {}

  private final Trees trees;
  private final Calls calls;
  private final JavaCode java;
  private final Budget budget;
  private final Interpreter interpreter;
  private final Map<Claim, Witness> witnesses = new HashMap<>();
  private final Set<Node> admitted = new HashSet<>();
  private final Set<Goal> entered = new HashSet<>();

  Trials(Trees trees, Calls calls, JavaCode java, Budget budget) {
    this.trees = trees;
    this.calls = calls;
    this.java = java;
    this.budget = budget.with(Limit.DIGITS, 10_000).with(Limit.ELEMENTS, 100_000);
    this.interpreter = new Interpreter(trees, java, this.budget, 1);
  }

  /** What came of a run. */
  record Ending(List<List<Value>> results, boolean whole, @Nullable Fault blocker) {}

  void sample(Goal goal) {
    long steps = SAMPLE_STEPS + 4L * (goal instanceof Node node ? node.subtree().size() : 0);
    int run = 0;
    for (List<Value> inputs : Samples.of(goal.inputs())) {
      if (run < SAMPLES_RUN && run(new Instance(goal, inputs, List.of()), steps).isPresent()) {
        run++;
      }
    }
  }

  /** Runs an example of the solver's. Nothing comes of it if it breaks the goal's own requires. */
  Optional<Ending> confirm(Instance call) {
    return run(call, EXAMPLE_STEPS);
  }

  Optional<Witness> witness(Claim claim) {
    return Optional.ofNullable(witnesses.get(claim));
  }

  /** Whether some run has shown that the premise can hold. */
  boolean passed(Context.Premise premise) {
    return premise.isGuard() ? admitted.contains(premise.goal()) : entered.contains(premise.goal());
  }

  private Optional<Ending> run(Instance call, long steps) {
    Budget brief = budget.with(Limit.STEPS, steps).with(Limit.RECURSION, steps / 8);
    Trial trial = new Trial(call, trees, calls, java, brief, admitted);
    if (!trial.admits(call.goal(), call.inputs()) || !trial.knewAll()) {
      return Optional.empty();
    }
    entered.add(call.goal());
    List<List<Value>> results = new ArrayList<>();
    Ending ending;
    try {
      interpreter.all(call.goal(), call.inputs(), trial, brief, results::add);
      ending = new Ending(results, true, null);
    } catch (LimitExceeded tooLong) {
      ending = new Ending(results, false, null);
    } catch (Fault blocker) {
      ending = new Ending(results, false, blocker);
    }
    trial
        .refuted()
        .forEach(
            (claim, detail) ->
                witnesses.merge(
                    claim,
                    new Witness(call, detail, trial.failedFirst(claim)),
                    (old, now) -> old.first() || !now.first() ? old : now));
    return Optional.of(ending);
  }
}
