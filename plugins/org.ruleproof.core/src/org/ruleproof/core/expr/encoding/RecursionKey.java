package org.ruleproof.core.expr.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/**
 * Equal for recursive functions that compute the same from the same inputs: one text, lowered again
 * for an heir or copied for a call of its package. They then share their uninterpreted functions,
 * so that a reform is proved to leave such a result alone.
 */
final class RecursionKey {
  private RecursionKey() {}

  /** The function takes its parameters, and then the variables that it reads. */
  static Object of(Function function, List<Variable> reads) {
    if (function.place() == Span.NONE) {
      return function;
    }
    List<Object> key = new ArrayList<>(List.of(function.place(), function.result()));
    function.parameters().forEach(each -> key.add(List.of(each.name(), each.type())));
    reads.forEach(each -> key.add(List.of(each.name(), each.type())));
    Exprs.walkThroughCalls(
        requireNonNull(function.original().body()),
        part -> key.add(List.of(part.getClass(), part.place(), part.type(), detail(part))));
    return key;
  }

  /** What an override can change in a part whose text is the same. */
  private static Object detail(Expr part) {
    if (part instanceof Expr.Constant constant) {
      return constant.value();
    } else if (part instanceof Expr.Apply apply) {
      return apply.operator();
    } else if (part instanceof Expr.Chain chain) {
      return chain.links().stream().map(Expr.Link::operator).toList();
    } else if (part instanceof Expr.Read read) {
      return read.variable().name();
    } else if (part instanceof Expr.Local local) {
      return local.binding().name();
    }
    return part instanceof Expr.Call call ? call.function().place() : "";
  }
}
