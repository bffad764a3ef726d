package org.ruleproof.core.programs.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Small inputs, smallest first. They give the plainest examples, and spare the solver. */
public final class SmallInputs {
  private static final int MOST = 200;
  private static final int MOST_FURTHER = 1_500;

  private SmallInputs() {}

  public static List<List<Value>> of(List<Variable> inputs) {
    return tuples(inputs.stream().map(input -> of(input.type())).toList(), MOST);
  }

  /** Many more: further small ones, and then ones drawn by lot, always the same. */
  public static Stream<List<Value>> more(List<Variable> inputs) {
    List<List<Value>> domains = inputs.stream().map(input -> of(input.type())).toList();
    Random lot = new Random(0);
    return Stream.concat(
        tuples(domains, MOST_FURTHER).stream(),
        IntStream.range(0, MOST_FURTHER)
            .mapToObj(
                i ->
                    inputs.stream()
                        .map(input -> drawn(input.type(), 3 + 8 * i / MOST_FURTHER, lot))
                        .toList())
            .distinct());
  }

  /** Half of the lists are sorted, since contracts often ask for that. */
  private static Value drawn(Type type, int size, Random lot) {
    if (type instanceof Type.ListOf list && list.element().isNumber()) {
      Stream<Value> elements =
          Stream.generate(() -> drawn(list.element(), size, lot)).limit(lot.nextInt(size));
      return ListValue.of((lot.nextBoolean() ? elements.sorted() : elements).toList());
    }
    List<Value> small = of(type);
    return type.isNumber()
        ? Num.of(lot.nextInt(size + 2) - 1)
        : small.get(lot.nextInt(small.size()));
  }

  /** Values of a type: those within the given ones, the numbers next to those, and small ones. */
  static List<Value> near(List<Value> given, Type type) {
    Set<Value> found = new LinkedHashSet<>();
    Deque<Value> open = new ArrayDeque<>(given);
    while (!open.isEmpty() && found.size() < MOST) {
      Value next = open.remove();
      if (next instanceof Elements container) {
        container.elements().stream().limit(MOST).forEach(open::add);
      } else if (next instanceof Value.Fields record) {
        open.addAll(record.fields().values());
      }
      if (isOf(type, next)) {
        found.add(next);
      }
    }
    for (Value value : List.copyOf(found)) {
      if (value instanceof Num number) {
        found.addAll(List.of(number.minus(Num.ONE), number.plus(Num.ONE)));
      }
    }
    found.addAll(of(type));
    return List.copyOf(found);
  }

  private static boolean isOf(Type type, Value value) {
    if (type instanceof Type.Container container) {
      return (type instanceof Type.ListOf ? value instanceof ListValue : value instanceof SetValue)
          && ((Elements) value)
              .elements().stream().allMatch(each -> isOf(container.element(), each));
    } else if (type instanceof Type.RecordOf record) {
      return value instanceof Value.Fields given
          && given.fields().keySet().equals(record.fields().keySet())
          && record.fields().entrySet().stream()
              .allMatch(field -> isOf(field.getValue(), given.get(field.getKey())));
    } else if (value instanceof Num number) {
      return type == Basic.DECIMAL || (type == Basic.INTEGER && number.isInteger());
    } else if (value instanceof Value.Symbol literal) {
      return literal.type().equals(type);
    }
    return value instanceof Value.Foreign foreign
        ? foreign.type().equals(type)
        : value.getClass() == TermSemantics.placeholder(type).getClass();
  }

  /** Breadth first from the tuple of first values, so by the sum of the positions. */
  private static List<List<Value>> tuples(List<List<Value>> domains, int most) {
    List<List<Integer>> found = new ArrayList<>(List.of(Collections.nCopies(domains.size(), 0)));
    Set<List<Integer>> seen = new HashSet<>(found);
    for (int head = 0; head < found.size(); head++) {
      for (int i = 0; i < domains.size() && found.size() < most; i++) {
        List<Integer> next = new ArrayList<>(found.get(head));
        next.set(i, next.get(i) + 1);
        if (next.get(i) < domains.get(i).size() && seen.add(next)) {
          found.add(next);
        }
      }
    }
    return found.stream()
        .map(
            at ->
                IntStream.range(0, at.size()).mapToObj(i -> domains.get(i).get(at.get(i))).toList())
        .toList();
  }

  private static List<Value> of(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return enumeration.values();
    }
    if (type instanceof Type.Container container) {
      return collections(container);
    }
    if (type instanceof Type.RecordOf record) {
      return records(record);
    }
    if (type.isNumber()) {
      return IntStream.of(0, 1, 2, -1, 3, 4, 5, -2, 6, 9, 12).<Value>mapToObj(Num::of).toList();
    }
    if (type == Basic.TEXT) {
      return Stream.of("", "a", "b", "ab", "1").<Value>map(Value.Text::new).toList();
    }
    return type == Basic.BOOLEAN
        ? List.of(Value.FALSE, Value.TRUE)
        : List.of(TermSemantics.placeholder(type));
  }

  private static List<Value> collections(Type.Container type) {
    List<Value> elements = type.element() == Basic.NOTHING ? List.of() : of(type.element());
    return Stream.of("", "0", "1", "01", "10", "00", "012", "201", "210", "1302", "41032")
        .filter(shape -> shape.chars().allMatch(digit -> digit - '0' < elements.size()))
        .map(shape -> shape.chars().mapToObj(digit -> elements.get(digit - '0')).toList())
        .<Value>map(
            values -> type instanceof Type.SetOf ? SetValue.of(values) : ListValue.of(values))
        .distinct()
        .toList();
  }

  private static List<Value> records(Type.RecordOf type) {
    List<Value> records = new ArrayList<>();
    for (List<Value> values :
        tuples(type.fields().values().stream().map(SmallInputs::of).toList(), 10)) {
      Map<String, Value> fields = new LinkedHashMap<>();
      type.fields().keySet().forEach(name -> fields.put(name, values.get(fields.size())));
      records.add(new Value.Fields(fields));
    }
    return records;
  }
}
