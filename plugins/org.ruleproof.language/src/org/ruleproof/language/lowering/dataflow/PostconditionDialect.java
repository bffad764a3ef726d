package org.ruleproof.language.lowering.dataflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.FiringRule;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.dataflow.Postconditions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Conditional;
import org.ruleproof.language.rules.Conjunction;
import org.ruleproof.language.rules.Disjunction;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Implication;
import org.ruleproof.language.rules.Parenthesized;
import org.ruleproof.language.rules.Primed;
import org.ruleproof.language.rules.Selection;
import org.ruleproof.language.rules.Where;

/** Lowers the postcondition of one rule, in which {@code f' = e} writes a token. */
final class PostconditionDialect implements Dialect {
  private final Namespace<Flow> flows;
  private final List<FiringRule.Mention> writes = new ArrayList<>();

  /**
   * The parts, not yet lowered, that are postconditions themselves and not values or conditions.
   */
  private final Set<Expression> pending = new HashSet<>();

  PostconditionDialect(Namespace<Flow> flows) {
    this.flows = flows;
  }

  List<FiringRule.Mention> writes() {
    return writes;
  }

  Expr lower(Expression node, Scope scope) {
    pending.add(node);
    return scope.lower(node, null);
  }

  @Override
  public @Nullable Expr intercept(Expression node, Scope scope) {
    Span place = scope.context().span(node);
    if (node instanceof Primed primed) {
      flows.resolve(primed.getFlow());
      scope
          .context()
          .error(
              Code.TYPE_MISMATCH,
              node,
              "a primed flow cannot be read; it can only be written, as in `"
                  + place.text()
                  + " = ...`");
      return Untyped.error(place, List.of());
    }
    return pending.remove(node) ? postcondition(node, scope, place) : null;
  }

  private @Nullable Expr postcondition(Expression node, Scope scope, Span place) {
    if (node instanceof Conjunction and) {
      return Postconditions.all(lowerEach(and.getOperands(), scope), place);
    }
    if (node instanceof Disjunction or) {
      List<Span> places = or.getOperands().stream().map(scope.context()::span).toList();
      return Postconditions.first(lowerEach(or.getOperands(), scope), places, place);
    }
    if (node instanceof Implication implication) {
      List<Expression> operands = implication.getOperands();
      List<Expr> conditions =
          operands.subList(0, operands.size() - 1).stream().map(scope::condition).toList();
      return Postconditions.when(
          Exprs.and(conditions, place), lower(operands.get(conditions.size()), scope), place);
    }
    if (node instanceof Comparison equation && equation.getOperator().equals("=")) {
      if (equation.getLeft() instanceof Primed primed) {
        return write(primed, equation.getRight(), scope, place);
      }
      if (equation.getRight() instanceof Primed primed) {
        return write(primed, equation.getLeft(), scope, place);
      }
    }
    // Where there are results, the common lowering does the rest, and comes back here for each.
    return pending.addAll(results(node)) ? null : Postconditions.holds(scope.condition(node));
  }

  private List<Expr> lowerEach(List<Expression> nodes, Scope scope) {
    return nodes.stream().map(node -> lower(node, scope)).toList();
  }

  private Expr write(Primed primed, Expression token, Scope scope, Span place) {
    Flow flow = flows.resolve(primed.getFlow());
    if (flow == null) {
      return Untyped.error(place, List.of(scope.infer(token)));
    }
    writes.add(new FiringRule.Mention(flow.index(), scope.context().span(primed)));
    return Postconditions.write(flow.index(), scope.check(token, flow.type()), place);
  }

  /** The parts of which one gives the value of the whole. */
  private static List<Expression> results(Expression node) {
    if (node instanceof Conditional choice) {
      return Stream.concat(choice.getResults().stream(), Stream.of(choice.getOtherwise())).toList();
    }
    if (node instanceof Selection choice) {
      return Stream.concat(
              choice.getCases().stream().map(when -> when.getResult()),
              Stream.ofNullable(choice.getOtherwise()))
          .toList();
    }
    if (node instanceof Where where) {
      return List.of(where.getBody());
    }
    return node instanceof Parenthesized group && group.getItems().size() == 1
        ? group.getItems()
        : List.of();
  }
}
