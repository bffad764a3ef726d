package org.ruleproof.core.expr.operators;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;

/** The type rule of an operator, and the same in words. */
record Signature(String symbol, String expects, Rule rule) {

  /** Gives the result's type, or null if the operands do not fit. */
  @FunctionalInterface
  interface Rule {
    @Nullable Type resultType(List<Type> operands);

    /** Tries this rule, and then the other. */
    default Rule or(Rule other) {
      return operands -> {
        Type result = resultType(operands);
        return result != null ? result : other.resultType(operands);
      };
    }
  }

  /** A rule with fixed types. */
  static Rule gives(Type result, Type... parameters) {
    return operands -> {
      boolean fits = operands.size() == parameters.length;
      for (int i = 0; fits && i < parameters.length; i++) {
        fits = parameters[i].accepts(operands.get(i));
      }
      return fits ? result : null;
    };
  }

  /** The common type of exactly two operands, or null. */
  static @Nullable Type common(List<Type> operands) {
    return operands.size() == 2 ? Type.joinAll(operands) : null;
  }

  static boolean isOrdered(@Nullable Type type) {
    return type != null && (type.isNumber() || type == Type.Basic.DATE || type == Type.Basic.TEXT);
  }
}
