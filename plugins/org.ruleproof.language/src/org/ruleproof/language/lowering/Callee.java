package org.ruleproof.language.lowering;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.Symbol;

/**
 * Something that an expression can call: a function, a table, a test, or one overload of an
 * external.
 *
 * @param call builds the call from arguments that fit, and its place
 */
public record Callee(
    Symbol symbol, List<Type> parameters, BiFunction<List<Expr>, Span, Expr> call) {
  public static Callee of(Symbol symbol, Function function) {
    List<Type> parameters = function.parameters().stream().map(Binding::type).toList();
    return new Callee(
        symbol, parameters, (arguments, place) -> new Expr.Call(function, arguments, place));
  }

  /** The same, with each argument held to the ranges of its parameter, of this type and name. */
  public Callee checking(List<TypeExpression> types, List<String> names, BlockContext context) {
    return new Callee(
        symbol,
        parameters,
        (arguments, place) ->
            call.apply(
                IntStream.range(0, arguments.size())
                    .mapToObj(
                        i ->
                            context
                                .refinements()
                                .checked(arguments.get(i), names.get(i), types.get(i)))
                    .toList(),
                place));
  }

  boolean accepts(List<Type> arguments) {
    return arguments.size() == parameters.size()
        && IntStream.range(0, arguments.size())
            .allMatch(i -> parameters.get(i).accepts(arguments.get(i)));
  }
}
