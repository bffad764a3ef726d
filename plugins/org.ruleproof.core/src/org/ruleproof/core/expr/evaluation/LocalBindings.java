package org.ruleproof.core.expr.evaluation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.values.Value;

/**
 * The local names in force, innermost first. Each stands for a value that may not be computed yet.
 */
record LocalBindings(
    @Nullable Binding binding, @Nullable Thunk thunk, @Nullable LocalBindings outer) {
  static final LocalBindings EMPTY = new LocalBindings(null, null, null);

  /** An expression that is evaluated when it is first needed, and then never again. */
  static class Thunk {
    Expr expression;
    LocalBindings scope;
    @Nullable Value value;

    Thunk(Expr expression, LocalBindings scope) {
      this.expression = expression;
      this.scope = scope;
    }

    Value settle(Value result) {
      value = result;
      scope = EMPTY;
      return result;
    }
  }

  LocalBindings with(Binding name, Thunk content) {
    return new LocalBindings(name, content, this);
  }

  /** Puts off the expression. A plain name shares its thunk, so that chains of them do not grow. */
  Thunk delay(Expr expression) {
    return expression instanceof Expr.Local local
        ? find(local.binding())
        : new Thunk(expression, this);
  }

  Thunk find(Binding name) {
    LocalBindings scope = this;
    while (scope.binding != name) {
      scope = Objects.requireNonNull(scope.outer, name.name());
    }
    return Objects.requireNonNull(scope.thunk);
  }
}
