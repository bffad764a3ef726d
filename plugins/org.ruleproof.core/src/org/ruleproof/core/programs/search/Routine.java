package org.ruleproof.core.programs.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;

/** A goal, ready to run: an action, or the ways to achieve a node. */
final class Routine {
  /** A condition on the routine's inputs. */
  record Guard(Node guarded, CompiledFormula condition) {}

  /**
   * One way to achieve a node. It works on a frame of {@code size} values, the inputs first.
   *
   * @param results the slots of the node's outputs
   */
  record Branch(Guard[] guards, BranchStep[] steps, int size, int[] results) {}

  final Goal goal;
  final @Nullable Primitive primitive;

  /** Whether a call of it counts as a level of recursion. */
  final boolean entry;

  /** Whether it can take long enough to be worth another core. */
  final boolean slow;

  /** Filled in once all routines exist, since they refer to each other. */
  final List<Branch> branches = new ArrayList<>();

  Routine(Goal goal, @Nullable Primitive primitive, boolean entry, boolean slow) {
    this.goal = goal;
    this.primitive = primitive;
    this.entry = entry;
    this.slow = slow;
  }
}
