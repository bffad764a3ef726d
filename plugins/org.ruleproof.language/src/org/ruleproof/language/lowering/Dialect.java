package org.ruleproof.language.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.symbols.Symbol;

/** How a kind of block, or a part of one, departs from the common expression language. */
public interface Dialect {
  Dialect PLAIN = new Dialect() {};

  /** The body of an action, which may use {@code choose}. */
  Dialect CHOOSING =
      new Dialect() {
        @Override
        public List<Symbol> ownFunctions() {
          return List.of(BuiltInSymbols.CHOOSE);
        }
      };

  /**
   * Has first refusal of every expression, such as {@code f'}; null leaves it to the common way.
   */
  default @Nullable Expr intercept(Expression node, Scope scope) {
    return null;
  }

  /** Has first refusal of a field, once what it is taken from has been lowered. */
  default @Nullable Expr field(Expr target, FieldAccess node) {
    return null;
  }

  /** Converts a value whose type is not the one that is needed; null where that cannot be done. */
  default @Nullable Expr convert(Expr value, Type expected) {
    return null;
  }

  /** Adapts a comparison, or what stands where a condition is needed. */
  default Expr truth(Expr condition) {
    return condition;
  }

  /** What to add to the message that the expression is no condition, or nothing. */
  default String hintForCondition(Expression node) {
    return "";
  }

  /** The values to offer to someone who is typing, given those in scope. */
  default List<Symbol> offered(List<Symbol> inScope) {
    return inScope;
  }

  /** The built-in functions that exist only here. */
  default List<Symbol> ownFunctions() {
    return List.of();
  }
}
