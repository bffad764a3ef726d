package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.findings.Fault;

/**
 * An expression of a form in which a fault may arise, and when it is evaluated.
 *
 * @param subject the name that a finding about it bears, or empty
 * @param decides the variable whose value rests on it
 * @param whileShown it is evaluated only while this is shown
 * @param rule that it is part of; a rule's body is evaluated only while the rule applies
 */
public record FormExpression(
    Expr expression,
    String subject,
    @Nullable Variable decides,
    @Nullable Variable whileShown,
    @Nullable Rule rule,
    boolean isBody) {

  /** The equations that {@code uses} brings in, then each {@code shown if}, then the rules. */
  public static List<FormExpression> in(Form form) {
    List<FormExpression> all = new ArrayList<>();
    for (Form.Equation equation : form.equations()) {
      Variable variable = equation.variable();
      all.add(new FormExpression(equation.value(), variable.name(), variable, null, null, false));
    }
    for (Item item : form.items()) {
      Item.ShownIf shownIf = item.shownIf();
      if (shownIf != null) {
        Item menu = form.menuOf(item);
        Variable outer = menu == null ? null : menu.variable();
        all.add(
            new FormExpression(
                shownIf.condition(), item.name(), item.variable(), outer, null, false));
      }
    }
    for (Rule rule : form.rules()) {
      Expr guard = rule.guard();
      Expr body = rule.body();
      if (guard != null) {
        all.add(
            new FormExpression(guard, rule.subject(), rule.target(), rule.target(), rule, false));
      }
      if (body != null) {
        all.add(new FormExpression(body, rule.subject(), rule.target(), rule.target(), rule, true));
      }
    }
    all.removeIf(formula -> isPlainLogic(formula.expression));
    return all;
  }

  /** The faults that it meets in a state; none if it is not evaluated there. */
  public List<Fault> faultsIn(State state) {
    List<Fault> faults = new ArrayList<>();
    if ((whileShown == null || state.isShown(whileShown))
        && (rule == null || !isBody || state.applies(rule))) {
      state.evaluate(expression, faults::add);
    }
    return faults;
  }

  /** Most rules of a large form are, and need not be encoded again to see that they are safe. */
  private static boolean isPlainLogic(Expr expression) {
    if (Conditions.whatIsSelected(expression) != null) {
      return true;
    }
    boolean[] plain = {true};
    Exprs.walk(expression, part -> plain[0] &= isPlainStep(part));
    return plain[0];
  }

  private static boolean isPlainStep(Expr part) {
    if (part instanceof Expr.Apply apply) {
      return apply.operator() instanceof Logic || apply.operator() instanceof Comparison;
    }
    return part instanceof Expr.Constant
        || part instanceof Expr.Read
        || part instanceof Expr.HasValue
        || part instanceof Expr.Junction
        || part instanceof Expr.Coalesce;
  }
}
