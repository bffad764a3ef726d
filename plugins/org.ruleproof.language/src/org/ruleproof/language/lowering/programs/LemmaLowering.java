package org.ruleproof.language.lowering.programs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.LemmaDeclaration;
import org.ruleproof.language.rules.Parameter;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers one lemma. All are declared first, so that they can use each other in any order. */
final class LemmaLowering {
  private final LemmaDeclaration syntax;
  private final BlockContext context;
  private final Namespace<NodeSignature> lemmas;
  private final Scope scope;
  private final Map<Symbol, Type> parameters = new LinkedHashMap<>();
  private final NodeSignature signature;

  /** Declares it among the lemmas. */
  LemmaLowering(LemmaDeclaration syntax, BlockContext context, Namespace<NodeSignature> lemmas) {
    this.syntax = syntax;
    this.context = context;
    this.lemmas = lemmas;
    scope = context.scope().child();
    List<Variable> inputs = new ArrayList<>();
    for (Parameter parameter : syntax.getParameters()) {
      Type type = context.types().lower(parameter.getType());
      Symbol symbol = context.declare(SymbolKind.PARAMETER, parameter.getName(), parameter);
      Variable input = new Variable(symbol.name(), type, inputs.size(), symbol.place());
      inputs.add(input);
      scope.define(symbol, input);
      parameters.put(symbol, type);
    }
    String written =
        syntax.getParameters().stream()
            .map(parameter -> context.span(parameter).text())
            .collect(Collectors.joining(", "));
    Symbol symbol = context.declare(SymbolKind.LEMMA, syntax.getName(), syntax).taking(written);
    signature = new NodeSignature(symbol.name(), symbol.place(), inputs, List.of(), List.of());
    lemmas.define(symbol, signature);
  }

  Lemma lower() {
    ContractLowering contract = new ContractLowering(context, lemmas);
    for (Variable input : signature.inputs()) {
      Parameter written = syntax.getParameters().get(input.slot());
      contract.range(input, true, written.getType(), written);
    }
    syntax.getContracts().forEach(clause -> contract.clause(clause, scope, scope));
    syntax.getUsings().forEach(clause -> contract.use(clause, parameters));
    return new Lemma(signature, contract.contract(), context.span(syntax));
  }
}
