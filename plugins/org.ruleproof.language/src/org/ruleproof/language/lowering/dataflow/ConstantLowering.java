package org.ruleproof.language.lowering.dataflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.NamedConstant;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.DefinitionOrder;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** The constants of a diagram, which stand in any order and may be used anywhere in it. */
final class ConstantLowering {
  private final BlockContext context;
  private final Map<Equation, Symbol> symbols = new HashMap<>();
  private final Map<Equation, Variable> variables = new HashMap<>();
  private final Map<Variable, Expr> definitions = new LinkedHashMap<>();
  private final Map<Variable, Span> written = new HashMap<>();

  ConstantLowering(BlockContext context) {
    this.context = context;
  }

  /** They take the slots from the given one on. One that is in error has no value. */
  List<NamedConstant> lower(List<Equation> nodes, int firstSlot) {
    Scope scope = context.scope();
    for (Equation node : nodes) {
      Symbol symbol = context.declare(SymbolKind.CONSTANT, node.getName(), node);
      symbols.put(node, symbol);
      scope.define(symbol, use -> read(variables.get(node), symbol, use));
    }
    for (Equation node :
        DefinitionOrder.of(nodes, Equation::getName, Equation::getValue, context)) {
      Expr value = scope.infer(node.getValue());
      Symbol symbol = Objects.requireNonNull(symbols.get(node)).typed(value.type());
      Variable variable =
          new Variable(symbol.name(), value.type(), firstSlot + variables.size(), symbol.place());
      variables.put(node, variable);
      definitions.put(variable, value);
      written.put(variable, context.span(node.getValue()));
      scope.constants().define(variable, value);
    }
    List<NamedConstant> constants = new ArrayList<>();
    definitions.forEach(
        (variable, definition) ->
            constants.add(
                new NamedConstant(
                    variable,
                    Objects.requireNonNullElse(scope.constants().valueOf(definition), Value.ABSENT),
                    definition,
                    Objects.requireNonNull(written.get(variable)))));
    return constants;
  }

  private Expr read(@Nullable Variable variable, Symbol symbol, Span use) {
    if (variable != null) {
      return new Expr.Read(variable, use);
    }
    String message = "`" + symbol.name() + "` depends on itself";
    context.report(Finding.of(Code.CYCLE, symbol.place(), symbol.name(), message));
    return Untyped.error(use, List.of());
  }
}
