package org.ruleproof.core.expr;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;

/** Short ways to write integer expressions and functions in tests. */
final class Samples {
  private Samples() {}

  static Expr number(long number) {
    return Exprs.number(Num.of(number), Span.NONE);
  }

  static Expr apply(Operator operator, Expr... operands) {
    return Exprs.apply(operator, Span.NONE, operands);
  }

  static Expr ifElse(Expr condition, Expr then, Expr otherwise) {
    return Exprs.ifElse(condition, then, otherwise, Span.NONE);
  }

  static Expr call(Function function, Expr... arguments) {
    return new Expr.Call(function, List.of(arguments), Span.NONE);
  }

  /** A function of integers, whose body is made from the function itself and its parameters. */
  static Function function(int arity, BiFunction<Function, List<Expr>, Expr> body) {
    List<Binding> parameters =
        IntStream.range(0, arity).mapToObj(i -> new Binding("p" + i, Type.Basic.INTEGER)).toList();
    Function function = new Function("f", parameters, Type.Basic.INTEGER, Span.NONE);
    function.define(
        body.apply(
            function,
            parameters.stream().<Expr>map(name -> new Expr.Local(name, Span.NONE)).toList()));
    return function;
  }
}
