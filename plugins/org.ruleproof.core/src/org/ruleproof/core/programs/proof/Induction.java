package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.QuerySolver;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Trees;

/**
 * Proves claims about lists of any length. The contract of a recursive call is the hypothesis, and
 * each loop or sum is unfolded along with it.
 */
final class Induction implements AutoCloseable {
  /** A step that holds is soon shown, so most of a question's time is left for finding examples. */
  private static final int SHARE_OF_TIME = 5;

  private final Trees trees;
  private final CallGraph calls;
  private final QuerySolver solver;
  private final Encoder encoder;
  private final boolean needed;
  private final Map<Goal, Map<Object, List<Obligations.Implication>>> restated = new HashMap<>();
  private final Map<List<Object>, Boolean> proved = new HashMap<>();

  Induction(Trees trees, CallGraph calls, Budget budget) {
    this.trees = trees;
    this.calls = calls;
    long millis = Math.max(1, budget.allowed(Limit.SOLVER_TIME) / SHARE_OF_TIME);
    this.solver = new QuerySolver(budget.with(Limit.SOLVER_TIME, millis));
    this.encoder = Encoder.forInduction(new Terms(), budget);
    this.needed =
        Stream.concat(trees.actions().stream(), trees.nodes().stream())
            .flatMap(
                goal ->
                    Stream.concat(
                        goal.contract().requires().stream(), goal.contract().ensures().stream()))
            .anyMatch(Induction::speaksOfEveryElement);
  }

  /** Whether the claim holds wherever the goal's text makes it. */
  boolean proves(Goal goal, ProofClaim claim) {
    if (!needed) {
      return false;
    }
    Object topic = topic(claim);
    List<Obligations.Implication> ways =
        restated.computeIfAbsent(goal, this::restate).getOrDefault(topic, List.of());
    return proved.computeIfAbsent(List.of(goal, topic), key -> ways.stream().allMatch(this::holds));
  }

  private Map<Object, List<Obligations.Implication>> restate(Goal goal) {
    return Propagation.of(goal, trees, calls, encoder, input -> false).implications().stream()
        .collect(Collectors.groupingBy(implication -> topic(implication.claim())));
  }

  /**
   * Loops of one shape share a function, so a fault in one may be placed in another. The faults of
   * one kind are therefore proved together.
   */
  private static Object topic(ProofClaim claim) {
    return claim instanceof FaultClaim fault ? fault.kind() : claim;
  }

  private static boolean speaksOfEveryElement(Contract.Clause clause) {
    List<Expr> parts = new ArrayList<>();
    Exprs.walkThroughCalls(clause.expression(), parts::add);
    return parts.stream().anyMatch(Encoder::isFold);
  }

  private boolean holds(Obligations.Implication implication) {
    return solver.check(implication.context().with(implication.fails()))
        instanceof Verdict.Impossible;
  }

  @Override
  public void close() {
    solver.close();
  }
}
