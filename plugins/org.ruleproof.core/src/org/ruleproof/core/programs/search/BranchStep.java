package org.ruleproof.core.programs.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.values.Value;

/** One node of a branch: it reads some slots of the frame, and fills others. */
final class BranchStep {
  final Node site;
  final Routine routine;

  /** The action, if it needs no table. */
  final @Nullable Primitive plain;

  /** Later steps that need nothing from this one, and so can run beside it. */
  final List<BranchStep> beside = new ArrayList<>();

  /** Whether it is a recursion whose results are, as they stand, those of the branch. */
  boolean tail;

  final int[] inputs;
  final int[] outputs;

  /** The outputs whose slot has a value already, which they must equal. */
  final boolean[] compared;

  /** Over the inputs; none if those are passed as they are. */
  private final CompiledFormula[] arguments;

  BranchStep(
      Node site,
      Routine routine,
      int[] inputs,
      CompiledFormula[] arguments,
      int[] outputs,
      boolean[] compared) {
    this.arguments = arguments;
    this.site = site;
    this.routine = routine;
    this.plain =
        routine.primitive != null && routine.primitive.isPlain() ? routine.primitive : null;
    this.inputs = inputs;
    this.outputs = outputs;
    this.compared = compared;
  }

  /**
   * What it passes.
   *
   * @throws Fault if one cannot be computed
   */
  Value[] arguments(Value[] frame, Budget budget) {
    Value[] read = pick(inputs, frame);
    if (arguments.length == 0) {
      return read;
    }
    Value[] computed = new Value[arguments.length];
    for (int i = 0; i < computed.length; i++) {
      computed[i] = arguments[i].evaluate(read, null, budget);
    }
    return computed;
  }

  /** Puts a result in the frame, unless it disagrees with what is there. */
  boolean bind(Value[] result, Value[] frame) {
    for (int i = 0; i < outputs.length; i++) {
      if (!compared[i]) {
        frame[outputs[i]] = result[i];
      } else if (!frame[outputs[i]].equals(result[i])) {
        return false;
      }
    }
    return true;
  }

  static Value[] pick(int[] slots, Value[] frame) {
    Value[] picked = new Value[slots.length];
    for (int i = 0; i < slots.length; i++) {
      picked[i] = frame[slots[i]];
    }
    return picked;
  }
}
