package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Small inputs, smallest first. They give the plainest examples, and spare the solver. */
final class SmallInputs {
  private static final int MOST = 200;

  private SmallInputs() {}

  static List<List<Value>> of(List<Variable> inputs) {
    return tuples(inputs.stream().map(input -> of(input.type())).toList(), MOST);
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
