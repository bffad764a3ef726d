package org.ruleproof.language.lowering.packages;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Callee;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Makes the functions, tables and externals of a union callable. Bodies come later. */
final class CallableLowering {
  private final BlockContext context;
  private final List<Function> functions = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();

  private CallableLowering(BlockContext context) {
    this.context = context;
  }

  static CallableLowering declareAll(Union union, BlockContext context) {
    CallableLowering callables = new CallableLowering(context);
    callables.declareWinners(union);
    return callables;
  }

  private void declareWinners(Union union) {
    List<Callable> all = union.members().stream().flatMap(Callable::in).toList();
    all.forEach(callable -> defined.add(context.name(callable.name())));
    DeclaredVariable.in(union).forEach(each -> defined.add(context.name(each.definition().name())));
    for (Union.Winner<Callable> winner : Union.winners(all, Callable::name, this::areRivals)) {
      Symbol symbol = declare(winner.definition());
      if (winner.overridden() != null) {
        checkOverride(winner.definition(), symbol, winner.overridden());
      }
    }
  }

  /** Externals too. */
  List<Function> functions() {
    return functions;
  }

  /** Once the bodies are lowered. */
  List<Table> tables() {
    return tables;
  }

  /** Externals with other parameters overload, and do not override. */
  private boolean areRivals(Callable earlier, Callable later) {
    return earlier.kind() != SymbolKind.EXTERNAL
        || later.kind() != SymbolKind.EXTERNAL
        || earlier.parameterTypes(context).equals(later.parameterTypes(context));
  }

  private Symbol declare(Callable callable) {
    Symbol symbol = callable.declare(context);
    Type result = callable.resultType(context);
    if (callable.syntax() instanceof FunctionDefinition function) {
      functions.add(
          context
              .functions()
              .declare(symbol, function.getParameters(), result, function.getBody()));
      context.functions().offerToConstants();
      return symbol;
    }
    List<Type> parameters = callable.parameterTypes(context);
    Callee callee =
        callable.syntax() instanceof TableDeclaration table
                && !StoredRows.areOutOfReach(table.getFile(), context)
            ? table(table, symbol, parameters)
            : external(callable, symbol, parameters, result);
    context
        .scope()
        .define(callee.checking(callable.parameters(), callable.parameterNames(context), context));
    return symbol;
  }

  private Callee table(TableDeclaration syntax, Symbol symbol, List<Type> parameters) {
    TableLowering table = new TableLowering(syntax, defined, context);
    context.functions().declare(() -> tables.add(table.finish()));
    return new Callee(symbol, parameters, table::lookUp);
  }

  private Callee external(Callable callable, Symbol symbol, List<Type> parameters, Type result) {
    List<Binding> unnamed = parameters.stream().map(type -> new Binding("_", type)).toList();
    Function external = new Function(symbol.name(), unnamed, result, symbol.place());
    functions.add(external);
    // Like an input, what Java gives is held to its range, and proofs assume that.
    return new Callee(
        symbol,
        parameters,
        (arguments, place) ->
            new RangeCheck(symbol.name(), callable.resultRange(context), Fault.Reason.EXTERNAL)
                .around(new Expr.Call(external, arguments, place)));
  }

  private void checkOverride(Callable override, Symbol symbol, Callable overridden) {
    Symbol original = overridden.declare(context);
    context.tie(symbol, original);
    List<Type> now = signature(override);
    List<Type> before = signature(overridden);
    if (!now.equals(before) && !now.contains(Basic.NOTHING) && !before.contains(Basic.NOTHING)) {
      context.report(Union.changedType(symbol, spell(now), original, spell(before)));
    }
  }

  /** The parameters, and then the result. */
  private List<Type> signature(Callable callable) {
    return Stream.concat(
            callable.parameterTypes(context).stream(), Stream.of(callable.resultType(context)))
        .toList();
  }

  private static String spell(List<Type> signature) {
    int last = signature.size() - 1;
    return signature.subList(0, last).stream()
        .map(Type::toString)
        .collect(joining(", ", "`(", "): " + signature.get(last) + "`"));
  }
}
