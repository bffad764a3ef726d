package org.ruleproof.core.programs.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;

/** What the findings of a legal program say about each of its goals. */
public final class Proof {
  /** The state of proof of a goal. */
  public enum Standing {
    /** It promises nothing, and nothing is wrong with it. */
    UNSTATED,
    PROVED,
    /** An action with a contract and no body, which proofs take at its word. */
    ASSUMED,
    /** Its proof is incomplete, or rests on a goal whose own is. */
    UNDECIDED,
    /** A run shows something wrong in its own text. */
    FAILED
  }

  private final Trees trees;
  private final CallGraph calls;
  private final Set<Goal> failed = new HashSet<>();
  private final Set<Goal> doubted = new HashSet<>();
  private final Set<Goal> resting;

  /** Takes the findings of verifying the trees, none of them suppressed. */
  public Proof(Trees trees, List<Finding> findings) {
    this.trees = trees;
    calls = new CallGraph(trees);
    for (Finding finding : findings) {
      boolean open = finding.code() == Code.UNDECIDED || finding.code() == Code.LIMIT;
      List<? extends Goal> holders = holder(finding.place()).map(List::of).orElseGet(trees::goals);
      (open ? doubted : failed).addAll(holders);
    }
    resting = calls.to(Stream.concat(failed.stream(), doubted.stream()).toList());
  }

  public Standing standing(Goal goal) {
    if (failed.contains(goal)) {
      return Standing.FAILED;
    }
    Goal target = goal instanceof Node node ? trees.target(node) : goal;
    Contract contract = target.contract();
    boolean stated = !contract.ensures().isEmpty() || !contract.decreases().isEmpty();
    if (doubted.contains(goal) || (stated && resting.contains(goal))) {
      return Standing.UNDECIDED;
    }
    if (target instanceof Action action && isAssumed(action)) {
      return Standing.ASSUMED;
    }
    return stated ? Standing.PROVED : Standing.UNSTATED;
  }

  /** Whether there is a contract to prove, and nothing was found. */
  public boolean isProved() {
    return resting.isEmpty()
        && trees.goals().stream().anyMatch(goal -> standing(goal) == Standing.PROVED);
  }

  public boolean isRecursive() {
    return trees.nodes().stream().anyMatch(calls::isRecursive);
  }

  /** The nodes that are called in a cycle and have no {@code decreases}. */
  public List<Node> unmeasured() {
    return trees.nodes().stream()
        .filter(node -> trees.isEntry(node) && calls.isRecursive(node))
        .filter(node -> node.contract().decreases().isEmpty())
        .toList();
  }

  /** The actions that leaves name and whose {@code ensures} nothing proves. */
  public List<Action> assumed() {
    return trees.actions().stream()
        .filter(action -> isAssumed(action) && trees.uses(action))
        .toList();
  }

  private static boolean isAssumed(Action action) {
    return action.body() == null && !action.contract().ensures().isEmpty();
  }

  /** The innermost goal whose text holds the place. */
  private Optional<Goal> holder(Span place) {
    Optional<Goal> holder =
        enclosing(trees.actions(), place)
            .or(() -> enclosing(trees.lemmas(), place))
            .or(() -> enclosing(trees.roots(), place));
    for (Optional<Goal> inner = holder; inner.orElse(null) instanceof Node node; ) {
      holder = inner;
      inner = enclosing(node.children(), place);
    }
    return holder;
  }

  private static Optional<Goal> enclosing(List<? extends Goal> goals, Span place) {
    return goals.stream()
        .filter(goal -> goal.extent().encloses(place))
        .findFirst()
        .map(Goal.class::cast);
  }
}
