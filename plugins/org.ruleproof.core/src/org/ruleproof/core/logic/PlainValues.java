package org.ruleproof.core.logic;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A plain value of a type within its ranges, for an input whose value does not matter. */
public final class PlainValues {
  /** No list or text is made longer, whatever its least size. */
  private static final Num LONGEST = Num.of(10_000);

  private PlainValues() {}

  /** It lies outside only where the ranges admit nothing, or nothing small. */
  public static Value within(Refinement refinement, Type type) {
    Value plain = TermSemantics.placeholder(type);
    if (refinement.admits(plain)) {
      return plain;
    } else if (refinement.range() != null) {
      return within(refinement.range(), type);
    } else if (type instanceof Type.RecordOf record) {
      return TermSemantics.fields(
          record,
          record.fields().entrySet().stream()
              .map(field -> within(refinement.ofField(field.getKey()), field.getValue()))
              .toList());
    }
    Value least = within(requireNonNull(refinement.size()), Type.Basic.INTEGER);
    int size = least.compareTo(LONGEST) > 0 ? 0 : (int) Math.max(0, ((Num) least).longValue());
    if (!(type instanceof Type.Container container)) {
      return new Value.Text("a".repeat(size));
    }
    List<Value> elements =
        Collections.nCopies(size, within(refinement.ofElement(), container.element()));
    return type instanceof Type.ListOf ? ListValue.of(elements) : SetValue.of(elements);
  }

  private static Value within(Range range, Type type) {
    Range whole = range.closed(type == Type.Basic.DATE ? type : Type.Basic.INTEGER);
    Value end = whole.low() != null ? whole.low() : requireNonNull(whole.high());
    return !range.contains(end)
            && range.low() instanceof Num low
            && range.high() instanceof Num high
        ? low.plus(high).dividedBy(Num.of(2))
        : end;
  }
}
