package org.ruleproof.language.lowering.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.Using;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.RefinementLowering;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ContractClause;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.rules.UsingClause;
import org.ruleproof.language.symbols.Symbol;

/** Gathers the contract of one node, action or lemma. */
final class ContractLowering {
  private final BlockContext context;
  private final Namespace<NodeSignature> lemmas;
  private final List<Contract.Clause> requires = new ArrayList<>();
  private final List<Contract.Clause> ensures = new ArrayList<>();
  private final List<Contract.Clause> decreases = new ArrayList<>();
  private final List<Using> using = new ArrayList<>();

  ContractLowering(BlockContext context, Namespace<NodeSignature> lemmas) {
    this.context = context;
    this.lemmas = lemmas;
  }

  /** The range of a variable's type is a clause. */
  void range(Variable variable, boolean isInput, @Nullable TypeExpression type, EObject written) {
    if (type != null) {
      Span place = context.span(written);
      RefinementLowering.test(variable, context.refinements().of(type), place)
          .ifPresent(test -> (isInput ? requires : ensures).add(new Contract.Clause(test, place)));
    }
  }

  void clause(ContractClause clause, Scope inputs, Scope all) {
    Expression text = clause.getExpression();
    Span place = context.span(clause);
    switch (clause.getKeyword()) {
      case "requires" -> requires.add(new Contract.Clause(inputs.condition(text), place));
      case "ensures" -> ensures.add(new Contract.Clause(all.condition(text), place));
      default -> decreases.add(new Contract.Clause(measure(text, inputs), place));
    }
  }

  void use(UsingClause clause, Map<Symbol, Type> inSight) {
    NodeSignature lemma = lemmas.resolve(clause.getLemma());
    ArgumentLowering lowering = new ArgumentLowering(context, inSight);
    Scope scope = lowering.scope();
    boolean fits = lemma != null && lemma.inputs().size() == clause.getArguments().size();
    List<Expr> arguments = new ArrayList<>();
    for (Expression argument : clause.getArguments()) {
      Type type =
          lemma != null && fits ? lemma.inputs().get(arguments.size()).type() : Basic.NOTHING;
      arguments.add(scope.check(argument, type));
    }
    Expr condition = clause.getCondition() == null ? null : scope.condition(clause.getCondition());
    if (lemma != null && fits) {
      Span place = context.span(clause.getLemma());
      NodeSignature instance =
          new NodeSignature(lemma.label(), place, lowering.inputs(), List.of(), arguments);
      using.add(new Using(instance, condition, context.span(clause)));
    } else if (lemma != null) {
      String message =
          "the lemma is `%s`, but this gives it %d".formatted(lemma.call(), arguments.size());
      context.error(
          Code.TYPE_MISMATCH,
          clause.getLemma(),
          message + (arguments.size() == 1 ? " argument" : " arguments"));
    }
  }

  Contract contract() {
    return new Contract(requires, ensures, decreases, using);
  }

  /** A list, a set or a text is measured by its size. */
  private Expr measure(Expression text, Scope scope) {
    Expr measure = scope.infer(text);
    if (Sequence.SIZE.resultType(List.of(measure.type())) != null) {
      return Exprs.apply(Sequence.SIZE, measure.place(), measure);
    }
    if (!Basic.INTEGER.accepts(measure.type())) {
      String message =
          "`decreases` takes an integer, a list, a set or a text, but this is " + measure.type();
      context.error(Code.TYPE_MISMATCH, text, message);
    }
    return measure;
  }
}
