package org.ruleproof.diagrams.folding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * The order in which the branches of a scope unfold as the room grows: level by level, and the
 * small ones of a level first.
 */
final class UnfoldingOrder {
  /** A branch with more members than this is entered, and not unfolded among its siblings. */
  private static final int MOST_MEMBERS = 4 * Hierarchy.MOST_CHILDREN;

  /**
   * Branches that unfold together.
   *
   * @param nodes how many are then in sight
   */
  record Step(List<Branch> branches, int nodes) {}

  private final Branch scope;
  private final Map<String, Boolean> folds;
  private final List<Step> steps = new ArrayList<>();
  private int nodes;

  private UnfoldingOrder(Branch scope, Map<String, Boolean> folds) {
    this.scope = scope;
    this.folds = folds;
  }

  /** The first step is the scope itself. It stops once more than so many nodes are in sight. */
  static List<Step> of(Branch scope, Map<String, Boolean> folds, int mostNodes) {
    UnfoldingOrder order = new UnfoldingOrder(scope, folds);
    order.nodes = scope.children.size() + (scope.owner().isRange() ? 0 : 1);
    order.steps.add(new Step(List.of(scope), order.nodes));
    List<Branch> level = scope.children;
    while (!level.isEmpty() && order.nodes <= mostNodes) {
      level = order.unfold(level, mostNodes);
    }
    return order.steps;
  }

  /** Gives the next level. The members of a range belong to the level of the range. */
  private List<Branch> unfold(List<Branch> level, int mostNodes) {
    PriorityQueue<Branch> open =
        new PriorityQueue<>(
            Comparator.comparing((Branch branch) -> !branch.isRange())
                .thenComparing(branch -> !isBulk(branch))
                .thenComparingInt(branch -> branch.isRange() ? 0 : branch.size())
                .thenComparingInt(branch -> branch.number));
    open.addAll(level);
    List<Branch> below = new ArrayList<>();
    while (!open.isEmpty() && nodes <= mostNodes) {
      Branch next = open.remove();
      if (next.isLeaf() || folds.getOrDefault(next.node.getId(), false)) {
        continue;
      }
      List<Branch> together = isBulk(next) ? List.of(next) : withRanges(next);
      List<Branch> members =
          together.stream()
              .flatMap(each -> each.children.stream())
              .filter(each -> !together.contains(each))
              .toList();
      if (isBulk(next)
          || (members.size() <= MOST_MEMBERS && members.stream().noneMatch(Branch::isRange))) {
        nodes += members.size() - (next.isRange() ? 1 : 0);
        steps.add(new Step(together, nodes));
        (next.isRange() || isBulk(next) ? open : below).addAll(members);
      }
    }
    return below;
  }

  /** Whether it holds most of the scope, so that a picture with it folded would tell nothing. */
  private boolean isBulk(Branch branch) {
    return 3 * branch.size() > 2 * scope.size();
  }

  private static List<Branch> withRanges(Branch branch) {
    return Stream.concat(Stream.of(branch), branch.children.stream().filter(Branch::isRange))
        .toList();
  }
}
