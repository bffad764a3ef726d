package org.ruleproof.core.expr.encoding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;

/**
 * Restates a loop or a sum over a list as a function that recurses on the list's trailer. A proof
 * can then follow it step by step beside a program that does the same, however long the list is.
 */
final class Folds {
  /** A loop as a function of its list and its free local names, which reads these variables. */
  private record Fold(Function function, List<Variable> reads) {}

  private final Map<List<Object>, Fold> loops = new HashMap<>();
  private final Map<Type, Function> sums = new HashMap<>();

  /** Null if it is no sum of a list. */
  @Nullable Encoded encode(Expr.Apply apply, EncodingPass pass) {
    if (!isSum(apply)) {
      return null;
    }
    Function sum =
        sums.computeIfAbsent(apply.parts().get(0).type(), list -> sum(list, apply.type()));
    return pass.encode(new Expr.Call(sum, apply.parts(), apply.place()));
  }

  /**
   * Null if it runs over a set, or chooses. Loops that differ only in their names share a function.
   */
  @Nullable Encoded encode(Expr.Loop loop, EncodingPass pass) {
    LoopShape shape = new LoopShape(loop);
    if (!isList(loop.source().type()) || shape.chooses()) {
      return null;
    }
    Fold fold =
        loops.computeIfAbsent(
            shape.key(), key -> new Fold(function(loop, shape.free()), shape.reads()));
    Binding list = new Binding("list", loop.source().type());
    Encoded source = pass.encode(loop.source());
    pass.bind(list, Encoded.of(source.value()));

    Encoder.Variables own = pass.variables;
    pass.variables =
        read ->
            own.of(fold.reads.contains(read) ? shape.reads().get(fold.reads.indexOf(read)) : read);
    Encoded result = pass.encode(call(fold.function, local(list), shape.free()));
    pass.variables = own;
    return result.onlyIf(source.has());
  }

  static boolean isSum(Expr expression) {
    return expression instanceof Expr.Apply apply
        && apply.operator() == Aggregate.SUM
        && isList(apply.parts().get(0).type());
  }

  static boolean isList(Type type) {
    return type instanceof Type.ListOf list && list.element() != Basic.NOTHING;
  }

  private static Function sum(Type listType, Type result) {
    Binding list = new Binding("list", listType);
    Function sum = new Function("sum", List.of(list), result, Span.NONE);
    Expr rest = call(sum, apply(Sequence.TRAILER, local(list)), List.of());
    sum.define(
        Exprs.ifElse(
            isEmpty(list),
            Exprs.number(Num.ZERO, Span.NONE),
            apply(Arithmetic.ADD, apply(Sequence.FIRST, local(list)), rest),
            Span.NONE));
    return sum;
  }

  private static Function function(Expr.Loop loop, List<Binding> free) {
    Binding list = new Binding("list", loop.source().type());
    List<Binding> parameters = Stream.concat(Stream.of(list), free.stream()).toList();
    Function fold = new Function("loop", parameters, loop.type(), Span.NONE);

    Expr rest = call(fold, apply(Sequence.TRAILER, local(list)), free);
    Expr neutral =
        loop.gathering() == Expr.Gathering.LIST
            ? new Expr.Constant(ListValue.EMPTY, loop.type(), Span.NONE)
            : Exprs.truth(loop.gathering() == Expr.Gathering.ALL, Span.NONE);
    Expr own =
        loop.gathering() == Expr.Gathering.LIST ? apply(Sequence.LIST, loop.body()) : loop.body();
    Expr turn =
        new Expr.Where(
            List.of(new Expr.Definition(loop.binding(), apply(Sequence.FIRST, local(list)))),
            loop.filter() == null ? own : Exprs.ifElse(loop.filter(), own, neutral, Span.NONE),
            Span.NONE);
    Expr joined =
        switch (loop.gathering()) {
          case ALL -> Exprs.and(List.of(turn, rest), Span.NONE);
          case SOME -> Exprs.or(List.of(turn, rest), Span.NONE);
          case LIST -> apply(Sequence.CONCAT, turn, rest);
        };
    fold.define(Exprs.ifElse(isEmpty(list), neutral, joined, Span.NONE));
    return fold;
  }

  private static Expr isEmpty(Binding list) {
    return apply(
        Comparison.EQUAL, apply(Sequence.SIZE, local(list)), Exprs.number(Num.ZERO, Span.NONE));
  }

  private static Expr call(Function fold, Expr list, List<Binding> free) {
    return new Expr.Call(
        fold, Stream.concat(Stream.of(list), free.stream().map(Folds::local)).toList(), Span.NONE);
  }

  private static Expr apply(Operator operator, Expr... operands) {
    return Exprs.apply(operator, Span.NONE, operands);
  }

  private static Expr local(Binding name) {
    return new Expr.Local(name, Span.NONE);
  }
}
