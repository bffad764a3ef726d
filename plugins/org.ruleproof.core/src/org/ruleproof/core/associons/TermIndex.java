package org.ruleproof.core.associons;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.values.Value;

/** Which tuples some terms can match or create, position by position. It errs toward "can". */
final class TermIndex {
  /** A relation, or with {@code ABSENT} for a name, those that an unknown names. */
  private record Shape(Value name, int arity) {}

  /** For each position, the constants there; {@code ABSENT} stands for any. */
  private final Map<Shape, List<Set<Value>>> shapes = new LinkedHashMap<>();

  void add(TuplePattern term) {
    List<Set<Value>> positions =
        shapes.computeIfAbsent(
            new Shape(constant(term, 0), term.arity()),
            shape -> Stream.<Set<Value>>generate(HashSet::new).limit(shape.arity()).toList());
    for (int i = 0; i < term.arity(); i++) {
      positions.get(i).add(constant(term, i));
    }
  }

  boolean canMatch(TuplePattern term) {
    Stream<Shape> candidates =
        term.relation().isEmpty()
            ? shapes.keySet().stream().filter(shape -> shape.arity() == term.arity())
            : Stream.of(constant(term, 0), Value.ABSENT).map(name -> new Shape(name, term.arity()));
    return candidates
        .map(shapes::get)
        .anyMatch(positions -> positions != null && fits(term, positions));
  }

  List<String> names() {
    return shapes.keySet().stream()
        .map(Shape::name)
        .filter(name -> name != Value.ABSENT)
        .map(Value::display)
        .toList();
  }

  private static boolean fits(TuplePattern term, List<Set<Value>> positions) {
    return IntStream.range(0, term.arity())
        .allMatch(
            i ->
                constant(term, i) == Value.ABSENT
                    || positions.get(i).contains(Value.ABSENT)
                    || positions.get(i).contains(constant(term, i)));
  }

  private static Value constant(TuplePattern term, int position) {
    return term.elements().get(position) instanceof Element.Constant constant
        ? constant.value()
        : Value.ABSENT;
  }
}
