package org.ruleproof.language.lowering.associons;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * What each position of a relation holds, by the loads, facts and statements so far: numbers (as
 * {@code decimal}), dates, texts or {@link Computed#ANY}.
 */
final class ColumnTypes {
  private final Map<List<Object>, Type> types = new HashMap<>();

  static Type kind(Value constant) {
    return constant instanceof Num
        ? Basic.DECIMAL
        : constant instanceof Value.Day ? Basic.DATE : Basic.TEXT;
  }

  static Type kind(Type type) {
    return type.isNumber()
        ? Basic.DECIMAL
        : type == Basic.DATE || type == Computed.ANY ? type : Basic.TEXT;
  }

  /** Whether its values can be elements, if only by their names. */
  static boolean isSimple(Type type) {
    return type instanceof Type.Enumeration
        || type == Computed.ANY
        || (type instanceof Basic && type != Basic.SIGNAL);
  }

  void note(String relation, int position, Type kind) {
    types.merge(List.of(relation, position), kind, (a, b) -> a == b ? a : Computed.ANY);
  }

  Type at(String relation, int position) {
    return types.getOrDefault(List.of(relation, position), Computed.ANY);
  }
}
