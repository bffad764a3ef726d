package org.ruleproof.core.expr.operators;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Operator;

/** The functions that every block knows: the INIT package of Lucas and Risch. */
public final class Builtins {
  private static final Map<String, Operator> BY_NAME = new TreeMap<>();

  static {
    Stream.<Operator[]>of(
            Rounding.values(),
            Aggregate.values(),
            Calendar.values(),
            TextFunction.values(),
            new Operator[] {
              Sequence.SIZE,
              Sequence.FIRST,
              Sequence.LAST,
              Sequence.HEADER,
              Sequence.TRAILER,
              Membership.CONTAINS,
              ListFunction.SORT,
              ListFunction.DISTINCT,
              ListFunction.SLICE,
              ListFunction.REPLACE,
              Power.ANY,
              Refusal.FAIL
            })
        .flatMap(Arrays::stream)
        .forEach(operator -> BY_NAME.put(operator.symbol(), operator));
  }

  private Builtins() {}

  public static Optional<Operator> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** In alphabetical order. */
  public static List<Operator> all() {
    return List.copyOf(BY_NAME.values());
  }
}
