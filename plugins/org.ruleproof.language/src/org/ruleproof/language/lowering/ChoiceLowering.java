package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Conditional;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Selection;
import org.ruleproof.language.rules.WhenCase;

/** {@code if} and {@code select}. */
final class ChoiceLowering {
  private static final String BRANCHES = "branches";

  private final Scope scope;
  private final BlockContext context;

  ChoiceLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  Expr ifElse(Conditional node, @Nullable Type hint) {
    TypeUnifier results = new TypeUnifier(scope, hint);
    List<Expr.Branch> branches = new ArrayList<>();
    for (int i = 0; i < node.getConditions().size(); i++) {
      Expression condition = node.getConditions().get(i);
      Expression result = node.getResults().get(i);
      Span place = context.span(condition).through(context.span(result));
      branches.add(
          new Expr.Branch(scope.condition(condition), results.lower(result, BRANCHES), place));
    }
    Expr otherwise = results.lower(node.getOtherwise(), BRANCHES);
    return new Expr.Choice(branches, otherwise, false, results.type(), context.span(node));
  }

  Expr select(Selection node, @Nullable Type hint) {
    TypeUnifier results = new TypeUnifier(scope, hint);
    List<Expr.Branch> branches = new ArrayList<>();
    for (WhenCase when : node.getCases()) {
      Expr condition = scope.condition(when.getCondition());
      branches.add(
          new Expr.Branch(
              condition, results.lower(when.getResult(), BRANCHES), context.span(when)));
    }
    Expr otherwise =
        node.getOtherwise() == null ? null : results.lower(node.getOtherwise(), BRANCHES);
    return new Expr.Choice(branches, otherwise, true, results.type(), context.span(node));
  }
}
