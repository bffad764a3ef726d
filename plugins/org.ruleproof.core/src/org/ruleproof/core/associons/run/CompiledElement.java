package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Gives the value of a constant, an unknown or an expression from the registers, on any thread. */
final class CompiledElement {
  private final @Nullable Computed computed;
  private final @Nullable Compiled compiled;
  private final int[] inputs;
  private final Type[] types;
  private final ElementTable elements;
  private final Budget budget;

  /** Any thread may set it, and it is read when they have all finished. */
  private boolean failed;

  /** The inputs are the register of the element, or those of an expression's operands. */
  CompiledElement(Element element, int[] inputs, ElementTable elements, Budget budget) {
    this.inputs = inputs;
    this.elements = elements;
    this.budget = budget;
    this.types = new Type[inputs.length];
    Arrays.fill(types, Computed.ANY);
    if (element instanceof Computed formula) {
      Exprs.reads(formula.expression()).forEach(each -> types[each.slot()] = each.type());
      computed = formula;
      compiled =
          Compiled.of(List.of(formula.expression()), inputs.length, variable -> null, budget)
              .orElse(null);
    } else {
      computed = null;
      compiled = null;
    }
  }

  IntList inputs() {
    return IntList.of(inputs);
  }

  boolean isPlain() {
    return computed == null;
  }

  /** Its value, or {@link Value#ABSENT} if it fails or an input has none. */
  Value value(int[] registers) {
    try {
      return valueOrFault(registers);
    } catch (Fault fault) {
      failed = true;
      return Value.ABSENT;
    }
  }

  /** Whether {@link #value} has met a fault since this was last asked. */
  boolean takeFailed() {
    boolean was = failed;
    failed = false;
    return was;
  }

  Value valueOrFault(int[] registers) {
    if (computed == null) {
      return elements.value(registers[inputs[0]]);
    }
    Value[] frame = compiled != null ? compiled.newFrame() : new Value[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      frame[i] = elements.value(registers[inputs[i]]);
      if (frame[i] == Value.ABSENT) {
        return Value.ABSENT;
      }
      if (!Element.fits(frame[i], types[i])) {
        Element unknown = computed.operands().get(i);
        String problem =
            "`%s` is the %s %s, where %s is needed"
                .formatted(unknown, Element.noun(frame[i]), frame[i], Literals.describe(types[i]));
        throw new Fault(Fault.Reason.BAD_CONVERSION, problem).at(unknown.place());
      }
    }
    return compiled != null
        ? compiled.evaluate(0, frame)
        : Machine.evaluate(computed.expression(), variable -> frame[variable.slot()], budget);
  }
}
