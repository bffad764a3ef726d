package org.ruleproof.language.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Chain;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Conditional;
import org.ruleproof.language.rules.Conjunction;
import org.ruleproof.language.rules.Disjunction;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Implication;
import org.ruleproof.language.rules.Indexing;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Minus;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Negation;
import org.ruleproof.language.rules.Parenthesized;
import org.ruleproof.language.rules.Quantified;
import org.ruleproof.language.rules.RecordUpdate;
import org.ruleproof.language.rules.RulesPackage;
import org.ruleproof.language.rules.Selection;
import org.ruleproof.language.rules.Where;
import org.ruleproof.language.syntax.UnhandledKind;

/** Sends each kind of expression to the class that types it, and lowers the conditions itself. */
final class ExpressionLowering {
  private final Scope scope;
  private final BlockContext context;

  ExpressionLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  Expr lower(Expression node, @Nullable Type hint) {
    Span place = context.span(node);
    return switch (node.eClass().getClassifierID()) {
      case RulesPackage.REFERENCE, RulesPackage.MENU_REFERENCE ->
          new NameLowering(scope).name((Name) node, hint);
      case RulesPackage.FIELD_ACCESS -> new NameLowering(scope).field((FieldAccess) node);
      case RulesPackage.INVOCATION -> invocation((Invocation) node, hint);
      case RulesPackage.CHAIN -> new OperatorLowering(scope).chain((Chain) node, hint);
      case RulesPackage.COMPARISON -> new OperatorLowering(scope).comparison((Comparison) node);
      case RulesPackage.MINUS -> new OperatorLowering(scope).minus((Minus) node);
      case RulesPackage.INDEXING -> new OperatorLowering(scope).index((Indexing) node);
      case RulesPackage.CONDITIONAL -> new ChoiceLowering(scope).ifElse((Conditional) node, hint);
      case RulesPackage.SELECTION -> new ChoiceLowering(scope).select((Selection) node, hint);
      case RulesPackage.WHERE -> new BinderLowering(scope).where((Where) node, hint);
      case RulesPackage.QUANTIFIED -> new BinderLowering(scope).quantified((Quantified) node);
      case RulesPackage.BRACKETED -> bracketed((Bracketed) node, hint);
      case RulesPackage.PARENTHESIZED -> parenthesized((Parenthesized) node, hint, place);
      case RulesPackage.NEGATION -> negation((Negation) node, place);
      case RulesPackage.CONJUNCTION ->
          junction(Expr.Connective.AND, ((Conjunction) node).getOperands(), place);
      case RulesPackage.DISJUNCTION ->
          junction(Expr.Connective.OR, ((Disjunction) node).getOperands(), place);
      case RulesPackage.IMPLICATION ->
          junction(Expr.Connective.IMPLIES, ((Implication) node).getOperands(), place);
      case RulesPackage.SELECTED_TEST, RulesPackage.ANY_SELECTED ->
          misplaced(node, "only the items and variables of a form can be `selected`");
      case RulesPackage.RECORD_UPDATE -> new LiteralLowering(scope).update((RecordUpdate) node);
      case RulesPackage.INTERVAL ->
          misplaced(node, "a range is no value; it stands after `in`, as in `[i for i in 1..12]`");
      case RulesPackage.NAMED_UNKNOWN ->
          misplaced(node, "an unknown belongs in a statement of associons");
      case RulesPackage.PRIMED, RulesPackage.PRIMED_MEMBER ->
          misplaced(node, "a prime belongs in a bubble's postcondition, as in `f' = 1`");
      case RulesPackage.NUMBER_LITERAL,
          RulesPackage.TEXT_LITERAL,
          RulesPackage.BOOLEAN_LITERAL,
          RulesPackage.SET_LITERAL,
          RulesPackage.RECORD_LITERAL ->
          new LiteralLowering(scope).literal(node, hint);
      default -> throw new UnhandledKind(node);
    };
  }

  private Expr invocation(Invocation node, @Nullable Type hint) {
    return context.packageCalls().isCall(node)
        ? new PackageCallLowering(node, scope).withoutResult()
        : new CallLowering(scope).call(node, hint);
  }

  private Expr bracketed(Bracketed node, @Nullable Type hint) {
    return node.getGenerators().isEmpty()
        ? new LiteralLowering(scope).literal(node, hint)
        : new BinderLowering(scope).comprehension(node, hint);
  }

  private Expr parenthesized(Parenthesized node, @Nullable Type hint, Span place) {
    return switch (node.getItems().size()) {
      case 0 -> new Expr.Constant(Value.SIGNAL, Type.Basic.SIGNAL, place);
      case 1 -> scope.lower(node.getItems().get(0), hint);
      default ->
          misplaced(node, "this is not one value; a list is written `[a, b]`, a set `{a, b}`");
    };
  }

  private Expr negation(Negation node, Span place) {
    return new Expr.Apply(
        Logic.NOT, List.of(scope.condition(node.getOperand())), Type.Basic.BOOLEAN, place);
  }

  private Expr junction(Expr.Connective connective, List<Expression> operands, Span place) {
    return new Expr.Junction(connective, operands.stream().map(scope::condition).toList(), place);
  }

  private Expr misplaced(Expression node, String message) {
    context.error(Code.TYPE_MISMATCH, node, message);
    return Untyped.error(context.span(node), List.of());
  }
}
