package org.ruleproof.core.expr.evaluation;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Value;

/**
 * One compiled expression. Most operands are constants, or names that have their value already, and
 * those are read in place, without a call.
 */
final class Closure {
  /** Computes a value. */
  @FunctionalInterface
  interface Code {
    Value run(Value[] frame);
  }

  private static final int NO_SLOT = -1;

  private final @Nullable Value constant;
  private final int slot;
  private final Code code;

  private Closure(@Nullable Value constant, int slot, Code code) {
    this.constant = constant;
    this.slot = slot;
    this.code = code;
  }

  static Closure of(Code code) {
    return new Closure(null, NO_SLOT, code);
  }

  static Closure constant(Value value) {
    return new Closure(value, NO_SLOT, frame -> value);
  }

  /** The content of a slot; the code runs only while that is empty. */
  static Closure inSlot(int slot, Code whileEmpty) {
    return new Closure(null, slot, whileEmpty);
  }

  static Value[] evaluateAll(Closure[] nodes, Value[] frame) {
    Value[] values = new Value[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = nodes[i].evaluate(frame);
    }
    return values;
  }

  Value evaluate(Value[] frame) {
    Value known = slot == NO_SLOT ? constant : frame[slot];
    return known != null ? known : code.run(frame);
  }
}
