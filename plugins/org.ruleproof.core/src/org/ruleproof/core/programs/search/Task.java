package org.ruleproof.core.programs.search;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** Work that may give a table a result. It is in one stack or queue at a time. */
abstract sealed class Task {
  final MemoTable owner;
  @Nullable Task next;

  private Task(MemoTable owner) {
    this.owner = owner;
    owner.tasks++;
  }

  /** A branch, some of whose steps are done. */
  static final class Attempt extends Task {
    final Routine.Branch branch;
    final Value[] frame;
    final int depth;
    int at;

    /** The table of the step that it is at, and how many of the results it has gone on with. */
    @Nullable MemoTable source;

    int taken;

    Attempt(MemoTable owner, Routine.Branch branch, Value[] frame, int depth) {
      super(owner);
      this.branch = branch;
      this.frame = frame;
      this.depth = depth;
    }

    /** The depth of the call that a step makes. */
    int depthOf(BranchStep step) {
      return step.routine.entry ? depth + 1 : depth;
    }

    /** Its steps with their values, once all are done. */
    List<Instance> instances(Budget budget) {
      return Arrays.stream(branch.steps())
          .map(
              step ->
                  Instance.of(
                      step.site,
                      step.arguments(frame, budget),
                      BranchStep.pick(step.outputs, frame)))
          .toList();
    }

    /** A copy that goes on with one result, while this one waits for the next. */
    Attempt fork() {
      Attempt copy = new Attempt(owner, branch, frame.clone(), depth);
      copy.at = at;
      return copy;
    }
  }

  /** The results of an action that are yet to be taken. */
  static final class Production extends Task {
    final Iterator<Value[]> results;

    Production(MemoTable owner, Iterator<Value[]> results) {
      super(owner);
      this.results = results;
    }
  }
}
