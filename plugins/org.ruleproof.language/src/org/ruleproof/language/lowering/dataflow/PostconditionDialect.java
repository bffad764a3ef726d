package org.ruleproof.language.lowering.dataflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.DeclaredFlow;
import org.ruleproof.core.dataflow.FiringRule;
import org.ruleproof.core.dataflow.Postconditions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.lowering.dataflow.FamilyDialect.Subscripted;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Conditional;
import org.ruleproof.language.rules.Conjunction;
import org.ruleproof.language.rules.Disjunction;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Implication;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Parenthesized;
import org.ruleproof.language.rules.Primed;
import org.ruleproof.language.rules.PrimedMember;
import org.ruleproof.language.rules.Quantified;
import org.ruleproof.language.rules.Selection;
import org.ruleproof.language.rules.Where;
import org.ruleproof.language.symbols.Symbol;

/**
 * Lowers the postcondition of one rule, in which {@code f' = e} writes a token or a store's value.
 */
final class PostconditionDialect implements Dialect {
  private final Namespace<DeclaredFlow> flows;
  private final List<FiringRule.Mention> writes = new ArrayList<>();

  /**
   * The parts, not yet lowered, that are postconditions themselves and not values or conditions.
   */
  private final Set<Expression> pending = new HashSet<>();

  PostconditionDialect(Namespace<DeclaredFlow> flows) {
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
    if (isPrimed(node)) {
      if (target(node).target() instanceof Name name) {
        flows.resolve(name);
      }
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
    return pending.remove(node)
        ? postcondition(node, scope, place)
        : new FamilyDialect(flows).intercept(node, scope);
  }

  @Override
  public List<Symbol> ownFunctions() {
    return CHOOSING.ownFunctions();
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
      if (isPrimed(equation.getLeft())) {
        return write(equation.getLeft(), equation.getRight(), scope, place);
      }
      if (isPrimed(equation.getRight())) {
        return write(equation.getRight(), equation.getLeft(), scope, place);
      }
    }
    if (node instanceof Quantified all
        && all.getQuantifier().equals("all")
        && writesAny(all.getBody())) {
      return forAll(all, scope, place);
    }
    // Where there are results, the common lowering does the rest, and comes back here for each.
    return pending.addAll(results(node)) ? null : Postconditions.holds(scope.condition(node));
  }

  private List<Expr> lowerEach(List<Expression> nodes, Scope scope) {
    return nodes.stream().map(node -> lower(node, scope)).toList();
  }

  private Expr write(Expression primed, Expression token, Scope scope, Span place) {
    Subscripted use = target(primed);
    if (!(use.target() instanceof Name name)) {
      scope.context().error(Code.TYPE_MISMATCH, primed, "only a flow or a store can be written");
      return Untyped.error(place, List.of(scope.infer(token)));
    }
    DeclaredFlow flow = flows.resolve(name);
    if (flow == null) {
      use.indices().forEach(scope::infer);
      return Untyped.error(place, List.of(scope.infer(token)));
    }
    writes.add(new FiringRule.Mention(flow, scope.context().span(primed)));
    List<Expr> operands =
        new ArrayList<>(FamilyLowering.indices(flow.family(), name, use.indices(), true, scope));
    operands.add(scope.check(token, flow.type()));
    return Postconditions.write(flow.family(), operands, place);
  }

  /** The common lowering binds the name, and takes the body for a condition. */
  private Expr forAll(Quantified node, Scope scope, Span place) {
    List<Expr> body = new ArrayList<>();
    Dialect capturing =
        new Dialect() {
          @Override
          public @Nullable Expr intercept(Expression part, Scope inner) {
            if (!part.equals(node.getBody())) {
              return new FamilyDialect(flows).intercept(part, inner);
            }
            body.add(lower(part, inner.child(PostconditionDialect.this)));
            return Exprs.truth(true, place);
          }
        };
    Expr.Loop loop = (Expr.Loop) scope.child(capturing).infer(node);
    return Postconditions.forAll(loop.binding(), loop.source(), body.get(0), place);
  }

  private static boolean isPrimed(EObject node) {
    return node instanceof Primed || node instanceof PrimedMember;
  }

  private static boolean writesAny(EObject node) {
    return isPrimed(node) || node.eContents().stream().anyMatch(PostconditionDialect::writesAny);
  }

  private static Subscripted target(Expression primed) {
    return Subscripted.of(
        primed instanceof Primed single
            ? (Expression) single.getFlow()
            : ((PrimedMember) primed).getMember());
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
    if (node instanceof Invocation call
        && WrittenNames.of(call.getFunction()).equals("choose")
        && writesAny(call)) {
      return call.getArguments();
    }
    if (node instanceof Where where) {
      return List.of(where.getBody());
    }
    return node instanceof Parenthesized group && group.getItems().size() == 1
        ? group.getItems()
        : List.of();
  }
}
