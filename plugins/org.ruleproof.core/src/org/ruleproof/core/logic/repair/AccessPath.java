package org.ruleproof.core.logic.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A term that can be assigned to: a variable, or a field, an element or the size of such. */
record AccessPath(Term term) {
  private static final Range SIZES = new Range(Num.ZERO, Num.of(1_000), false);
  private static final Range WRITABLE = new Range(Value.Day.FIRST, Value.Day.LAST, false);

  /** A new value for one variable. */
  record Move(Term variable, Value value) {}

  static boolean isOne(Term term) {
    return switch (term.kind()) {
      case VARIABLE -> true;
      case FIELD, SIZE -> isOne(term.operand(0));
      case ELEMENT -> term.operand(1).isConstant() && isOne(term.operand(0));
      default -> false;
    };
  }

  /** The move that gives it this value; null if there is none that a person could write. */
  @Nullable Move to(Value value, Model now) {
    if (!fits(value)) {
      return null;
    }
    if (term.kind() == TermKind.VARIABLE) {
      return new Move(term, value);
    }
    Value whole = changed(now.valueOf(term.operand(0)), value);
    return whole == null ? null : new AccessPath(term.operand(0)).to(whole, now);
  }

  private boolean fits(Value value) {
    if (value instanceof Num number) {
      return term.type() == Type.Basic.INTEGER ? number.isInteger() : number.terminates();
    }
    return !(value instanceof Value.Day) || WRITABLE.contains(value);
  }

  private @Nullable Value changed(Value whole, Value part) {
    if (term.kind() == TermKind.SIZE) {
      return SIZES.contains(part) ? resized(whole, (int) ((Num) part).longValue()) : null;
    }
    if (whole instanceof Value.Fields record) {
      Map<String, Value> fields = new LinkedHashMap<>(record.fields());
      fields.put(term.field(), part);
      return new Value.Fields(fields);
    }
    List<Value> elements = new ArrayList<>(((ListValue) whole).elements());
    Num index = (Num) term.operand(1).value();
    if (index.signum() < 0 || index.compare(Num.of(elements.size())) >= 0) {
      return null;
    }
    elements.set((int) index.longValue(), part);
    return ListValue.of(elements);
  }

  /** A list grows by copies of its last element, which are as acceptable as that is. */
  private Value resized(Value whole, int size) {
    if (whole instanceof Value.Text text) {
      String padded = text.text() + "a".repeat(size);
      return new Value.Text(padded.substring(0, padded.offsetByCodePoints(0, size)));
    }
    List<Value> elements = new ArrayList<>(((ListValue) whole).elements());
    Value last =
        elements.isEmpty()
            ? TermSemantics.placeholder(((Type.ListOf) term.operand(0).type()).element())
            : elements.get(elements.size() - 1);
    elements.addAll(Collections.nCopies(size, last));
    return ListValue.of(elements.subList(0, size));
  }
}
