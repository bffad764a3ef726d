package org.ruleproof.language.lowering.programs;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.DefinitionOrder;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.Equation;

/** Lowers the body of an action: one definition for each output, in any order. */
final class BodyLowering {
  private final BlockContext context;
  private final NodeSignature signature;
  private final Scope scope;
  private final Namespace<Variable> outputs;
  private final Map<Variable, Action.Definition> defined = new LinkedHashMap<>();

  private BodyLowering(NodeSignature signature, Scope scope) {
    this.context = scope.context();
    this.signature = signature;
    this.scope = scope.child(Dialect.CHOOSING);
    this.outputs = new Namespace<>(context, "output");
    for (Variable output : signature.outputs()) {
      if (outputs.find(output.name()) == null) {
        outputs.define(requireNonNull(scope.symbol(output.name())), output);
      }
    }
  }

  /** An output may go undefined only in a body that is not {@code whole}, for a syntax error. */
  static List<Action.Definition> lower(
      ActionDeclaration syntax, NodeSignature signature, Scope scope, boolean whole) {
    BodyLowering body = new BodyLowering(signature, scope);
    DefinitionOrder.of(
            syntax.getDefinitions(), Equation::getName, Equation::getValue, scope.context())
        .forEach(body::define);
    if (body.defined.size() == syntax.getDefinitions().size() && whole) {
      body.requireAll();
    }
    body.requireOrder();
    return List.copyOf(body.defined.values());
  }

  private void define(Equation equation) {
    Variable output = outputs.resolve(equation.getName());
    Expr value = scope.check(equation.getValue(), output == null ? Basic.NOTHING : output.type());
    if (output != null
        && defined.putIfAbsent(output, new Action.Definition(output, value)) != null) {
      context.error(
          Code.DUPLICATE_NAME, equation.getName(), "`" + output.name() + "` is defined twice");
    }
  }

  private void requireAll() {
    for (Variable output : signature.outputs()) {
      if (!defined.containsKey(outputs.find(output.name()))) {
        String message =
            "the body of `%s` does not define its output `%s`"
                .formatted(signature.label(), output.name());
        context.report(Finding.of(Code.ILLEGAL_R3, output.place(), output.name(), message));
      }
    }
  }

  /** The definitions are in order unless some form a loop. */
  private void requireOrder() {
    Set<Variable> waiting = new HashSet<>(defined.keySet());
    for (Action.Definition definition : defined.values()) {
      String name = definition.output().name();
      for (Variable read : Exprs.reads(definition.value())) {
        if (waiting.contains(read)) {
          String through = read == definition.output() ? "" : ", through `" + read.name() + "`";
          String message = "`" + name + "` depends on itself" + through;
          context.report(Finding.of(Code.CYCLE, definition.value().place(), name, message));
          return;
        }
      }
      waiting.remove(definition.output());
    }
  }
}
