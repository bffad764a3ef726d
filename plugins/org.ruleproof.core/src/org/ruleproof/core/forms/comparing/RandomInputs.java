package org.ruleproof.core.forms.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Inputs for trial runs of two versions of a package, the same each time. The early ones are small,
 * so that the first to show a difference is easy to read.
 */
final class RandomInputs {
  private static final int ATTEMPTS = 8;

  private final PackageVersions versions;
  private final Random random = new Random(1);

  /** Those that the rules name, as they are likely to be where something changes. */
  private final List<Value> constants = new ArrayList<>();

  private int size;

  RandomInputs(PackageVersions versions) {
    this.versions = versions;
    Set<Value> named = new LinkedHashSet<>();
    for (Equation equation : versions.newer.equations()) {
      Exprs.walkThroughCalls(
          equation.value(),
          part -> {
            if (part instanceof Expr.Constant constant) {
              named.add(constant.value());
            }
          });
    }
    constants.addAll(named);
  }

  /** As {@link PackageRuns} takes them. */
  Map<String, Value> next() {
    size++;
    Map<String, Value> inputs = new HashMap<>();
    for (Input was : versions.older.inputs()) {
      Input now = versions.latter(was) instanceof Input same ? same : was;
      if (was.value() == null || now.value() == null || random.nextBoolean()) {
        inputs.put(versions.renamed(was.name()), within(was, now));
      }
    }
    return inputs;
  }

  private Value within(Input was, Input now) {
    Range range = was.range();
    Value value = any(was.type());
    for (int i = 0;
        i < ATTEMPTS
            && !(admits(was, value) && (!was.type().equals(now.type()) || admits(now, value)));
        i++) {
      value = range == null ? any(was.type()) : near(range, was.type());
    }
    return value;
  }

  private static boolean admits(Input input, Value value) {
    return input.refinement().admits(value);
  }

  private Value near(Range range, Type type) {
    boolean up = range.high() == null || (range.low() != null && random.nextBoolean());
    Value end = up ? range.low() : range.high();
    int step = (up ? 1 : -1) * random.nextInt(1 << random.nextInt(10));
    if (end instanceof Value.Day day) {
      return new Value.Day(day.epochDay() + step);
    }
    return end instanceof Num number ? number.plus(Num.of(step)) : any(type);
  }

  private Value any(Type type) {
    if (type instanceof Type.Container container) {
      int length =
          container.element() == Type.Basic.NOTHING
              ? 0
              : random.nextInt(2 + Math.min(size / 40, 6));
      List<Value> elements = Stream.generate(() -> any(container.element())).limit(length).toList();
      return type instanceof Type.SetOf ? SetValue.of(elements) : ListValue.of(elements);
    } else if (type instanceof Type.RecordOf record) {
      Map<String, Value> fields = new LinkedHashMap<>();
      record.fields().forEach((name, field) -> fields.put(name, any(field)));
      return new Value.Fields(fields);
    } else if (type instanceof Type.Enumeration enumeration) {
      return new Value.Symbol(enumeration, random.nextInt(enumeration.literals().size()));
    }
    Value named =
        constants.isEmpty() ? Value.ABSENT : constants.get(random.nextInt(constants.size()));
    if (type.isNumber()) {
      boolean fits = named instanceof Num number && number.isInteger() && random.nextInt(4) == 0;
      return fits ? named : Num.of(random.nextInt(10)).times(Num.tenTo(random.nextInt(4)));
    } else if (type == Type.Basic.DATE) {
      return Value.Day.of(LocalDate.of(1950 + random.nextInt(80), 1, 1));
    } else if (type == Type.Basic.BOOLEAN) {
      return Value.of(random.nextBoolean());
    }
    return type == Type.Basic.TEXT && named instanceof Value.Text
        ? named
        : TermSemantics.placeholder(type);
  }
}
