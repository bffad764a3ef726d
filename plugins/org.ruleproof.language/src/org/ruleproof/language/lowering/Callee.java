package org.ruleproof.language.lowering;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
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

  boolean accepts(List<Type> arguments) {
    return arguments.size() == parameters.size()
        && IntStream.range(0, arguments.size())
            .allMatch(i -> parameters.get(i).accepts(arguments.get(i)));
  }
}
