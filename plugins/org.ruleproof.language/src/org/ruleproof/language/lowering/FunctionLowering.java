package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.Parameter;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * A block's functions. Signatures come first, so that any expression can call them, and bodies
 * last, since they may read variables whose types are inferred.
 */
public final class FunctionLowering {
  private record Pending(Function function, List<Symbol> parameters, @Nullable Expression body) {}

  private final BlockContext context;
  private final List<Pending> pending = new ArrayList<>();
  private final List<Runnable> tables = new ArrayList<>();

  FunctionLowering(BlockContext context) {
    this.context = context;
  }

  public Function declare(FunctionDefinition node) {
    Type result = context.types().lower(node.getResult());
    Symbol symbol = context.declare(SymbolKind.FUNCTION, node.getName(), node);
    return declare(symbol, node.getParameters(), result, node.getBody());
  }

  /** Makes callable anything with named parameters, such as a test, which may have no body. */
  public Function declare(
      Symbol symbol, List<Parameter> parameters, Type result, @Nullable Expression body) {
    List<Symbol> symbols = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    StringJoiner written = new StringJoiner(", ");
    for (Parameter parameter : parameters) {
      Type type = context.types().lower(parameter.getType());
      symbols.add(context.declare(SymbolKind.PARAMETER, parameter.getName(), parameter));
      bindings.add(new Binding(context.name(parameter.getName()), type));
      written.add(context.span(parameter).text());
    }
    Function function = new Function(symbol.name(), bindings, result, symbol.place());
    List<TypeExpression> types = parameters.stream().map(Parameter::getType).toList();
    context
        .scope()
        .define(
            Callee.of(symbol.typed(result).taking(written.toString()), function)
                .checking(types, bindings.stream().map(Binding::name).toList(), context));
    pending.add(new Pending(function, symbols, body));
    return function;
  }

  /** Has the rows of a table lowered when the bodies are, and for the same reason. */
  public void declare(Runnable rows) {
    tables.add(rows);
  }

  /** Lets a constant of a package call the function that was declared last. */
  public void offerToConstants() {
    Pending last = pending.get(pending.size() - 1);
    Constants constants = context.scope().constants();
    constants.defer(last.function(), () -> define(last, constants.scope()));
  }

  /** Lowers the bodies, which see the names of the scope, and gives the functions as declared. */
  public List<Function> defineAll(Scope outer) {
    List<Function> functions = pending.stream().map(Pending::function).toList();
    Constants constants = context.scope().constants();
    for (Pending each : pending) {
      if (each.function().body() == null) {
        constants.defer(each.function(), () -> define(each, outer));
      }
    }
    functions.forEach(constants::complete);
    tables.forEach(Runnable::run);
    pending.clear();
    tables.clear();
    return functions;
  }

  private void define(Pending each, Scope outer) {
    Scope scope = outer.child();
    for (int i = 0; i < each.parameters().size(); i++) {
      scope.define(each.parameters().get(i), each.function().parameters().get(i));
    }
    if (each.body() != null) {
      Expr body = scope.check(each.body(), each.function().result());
      each.function()
          .define(
              each.body().eContainer() instanceof FunctionDefinition node
                  ? context.refinements().checked(body, each.function().name(), node.getResult())
                  : body);
    }
  }
}
