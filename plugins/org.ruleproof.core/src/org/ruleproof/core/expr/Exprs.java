package org.ruleproof.core.expr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Builds expressions from parts whose types are known to fit, and looks through them. */
public final class Exprs {
  private Exprs() {}

  public static Expr truth(boolean truth, Span place) {
    return new Expr.Constant(Value.of(truth), Basic.BOOLEAN, place);
  }

  public static Expr number(Num number, Span place) {
    return new Expr.Constant(number, number.isInteger() ? Basic.INTEGER : Basic.DECIMAL, place);
  }

  public static Expr text(String text, Span place) {
    return new Expr.Constant(new Value.Text(text), Basic.TEXT, place);
  }

  public static Expr apply(Operator operator, Span place, Expr... operands) {
    return apply(operator, place, List.of(operands));
  }

  public static Expr apply(Operator operator, Span place, List<Expr> operands) {
    List<Type> types = types(operands);
    Type type = operator.resultType(types);
    if (type == null) {
      throw new IllegalArgumentException(operator.symbol() + " does not take " + types);
    }
    return new Expr.Apply(operator, operands, type, place);
  }

  /** True if there are no parts; the part itself if there is one. */
  public static Expr and(List<Expr> parts, Span place) {
    return join(Expr.Connective.AND, parts, place);
  }

  /** False if there are no parts; the part itself if there is one. */
  public static Expr or(List<Expr> parts, Span place) {
    return join(Expr.Connective.OR, parts, place);
  }

  private static Expr join(Expr.Connective connective, List<Expr> parts, Span place) {
    if (parts.size() > 1) {
      return new Expr.Junction(connective, parts, place);
    }
    return parts.isEmpty() ? truth(!connective.earlyResult(), place) : parts.get(0);
  }

  public static Expr ifElse(Expr condition, Expr then, Expr otherwise, Span place) {
    Type type = Objects.requireNonNull(then.type().join(otherwise.type()));
    return new Expr.Choice(
        List.of(new Expr.Branch(condition, then, place)), otherwise, false, type, place);
  }

  /** The condition made two-valued: false where it has no value. */
  public static Expr holds(Expr condition) {
    Span place = condition.place();
    return new Expr.Coalesce(List.of(condition, truth(false, place)), Basic.BOOLEAN, place);
  }

  public static List<Type> types(List<Expr> expressions) {
    return expressions.stream().map(Expr::type).toList();
  }

  /** Visits the expression and all its parts in written order, but no function's body. */
  public static void walk(Expr root, Consumer<Expr> visit) {
    Deque<Expr> open = new ArrayDeque<>();
    open.push(root);
    while (!open.isEmpty()) {
      Expr next = open.pop();
      visit.accept(next);
      List<Expr> parts = next.parts();
      for (int i = parts.size() - 1; i >= 0; i--) {
        open.push(parts.get(i));
      }
    }
  }

  /** The same, and then the body of each function that it can reach, once. */
  public static void walkThroughCalls(Expr root, Consumer<Expr> visit) {
    Set<Function> met = new HashSet<>();
    Deque<Expr> bodies = new ArrayDeque<>(List.of(root));
    while (!bodies.isEmpty()) {
      walk(
          bodies.remove(),
          part -> {
            visit.accept(part);
            if (part instanceof Expr.Call call && met.add(call.function())) {
              Optional.ofNullable(call.function().body()).ifPresent(bodies::add);
            }
          });
    }
  }

  /** The variables that it mentions, in function bodies too, in the order first met. */
  public static Set<Variable> reads(Expr root) {
    Set<Variable> variables = new LinkedHashSet<>();
    walkThroughCalls(
        root,
        part -> {
          if (part instanceof Expr.Read read) {
            variables.add(read.variable());
          }
        });
    return variables;
  }
}
