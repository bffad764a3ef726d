package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Conjunction;
import org.ruleproof.language.rules.Disjunction;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Implication;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;

/**
 * {@code name = value} in a call of a package. It is parsed as a comparison, which binds tighter
 * than {@code and}, {@code or} and {@code implies}; so the value may go on beyond it.
 *
 * @param start that comparison, the leftmost operand of {@code whole}
 */
record NamedArgument(Name name, Comparison start, Expression whole) {
  static Optional<NamedArgument> of(Expression argument) {
    Expression first = argument;
    while (!joined(first).isEmpty()) {
      first = joined(first).get(0);
    }
    return first instanceof Comparison comparison
            && comparison.getOperator().equals("=")
            && comparison.getLeft() instanceof Name name
        ? Optional.of(new NamedArgument(name, comparison, argument))
        : Optional.empty();
  }

  /** Whether it has no argument without a name. */
  static boolean areAll(Invocation call) {
    return call.getArguments().stream().allMatch(each -> of(each).isPresent());
  }

  /** Lowers the value, and reports {@code type-mismatch} unless the type accepts it. */
  Expr value(Type expected, Scope scope) {
    Expr value =
        whole == start
            ? scope.lower(start.getRight(), expected == Type.Basic.NOTHING ? null : expected)
            : condition(whole, scope);
    return scope.fit(whole == start ? start.getRight() : whole, value, expected);
  }

  /** The expressions that the value is made of. */
  Stream<Expression> operands() {
    List<Expression> all = new ArrayList<>(List.of(start.getRight()));
    for (Expression node = whole; node != start; node = joined(node).get(0)) {
      joined(node).stream().skip(1).forEach(all::add);
    }
    return all.stream();
  }

  private Expr condition(Expression node, Scope scope) {
    if (node == start) {
      return scope.condition(start.getRight());
    }
    List<Expression> operands = joined(node);
    List<Expr> parts = new ArrayList<>(List.of(condition(operands.get(0), scope)));
    operands.stream().skip(1).map(scope::condition).forEach(parts::add);
    Expr.Connective connective =
        node instanceof Conjunction
            ? Expr.Connective.AND
            : node instanceof Disjunction ? Expr.Connective.OR : Expr.Connective.IMPLIES;
    return new Expr.Junction(
        connective, parts, parts.get(0).place().through(parts.get(parts.size() - 1).place()));
  }

  private static List<Expression> joined(Expression node) {
    if (node instanceof Conjunction all) {
      return all.getOperands();
    } else if (node instanceof Disjunction any) {
      return any.getOperands();
    }
    return node instanceof Implication chain ? chain.getOperands() : List.of();
  }
}
