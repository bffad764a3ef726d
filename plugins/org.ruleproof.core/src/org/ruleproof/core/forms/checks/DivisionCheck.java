package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Term;

/** {@code division-by-zero}, in a state that is valid but for the rule that divides. */
final class DivisionCheck {
  private static final Set<Operator> DIVISIONS =
      Set.of(Arithmetic.DIVIDE, Arithmetic.DIV, Arithmetic.MOD);
  private static final String QUESTION = "this can divide by zero";

  private final FormCheckContext context;
  private final Form form;
  private final Encoding encoding;

  private DivisionCheck(FormCheckContext context) {
    this.context = context;
    form = context.form();
    encoding = context.analysis().encoding();
  }

  static void run(FormCheckContext context) {
    DivisionCheck check = new DivisionCheck(context);
    List<Rule> rules = check.form.rules();
    for (int index = 0; index < rules.size(); index++) {
      if (divides(rules.get(index).guard()) || divides(rules.get(index).body())) {
        check.examine(rules.get(index), index);
      }
    }
    for (Item item : check.form.items()) {
      Item.ShownIf shownIf = item.shownIf();
      if (shownIf != null && divides(shownIf.condition())) {
        check.examine(item, shownIf);
      }
    }
  }

  private static boolean divides(@Nullable Expr expression) {
    if (expression == null
        || expression instanceof Expr.HasValue has && has.operand() instanceof Expr.Read) {
      return false;
    }
    List<Operator> operators = new ArrayList<>();
    Exprs.walkThroughCalls(
        expression,
        part -> {
          if (part instanceof Expr.Apply apply) {
            operators.add(apply.operator());
          } else if (part instanceof Expr.Chain chain) {
            chain.links().forEach(link -> operators.add(link.operator()));
          }
        });
    return !Collections.disjoint(DIVISIONS, operators);
  }

  /** A guard is always evaluated, and the rest of a rule while the guard holds. */
  private void examine(Rule rule, int index) {
    Variable target = rule.target();
    Term fails = fails(rule.guard()).or(encoding.applies(rule).and(fails(rule.body())));
    Term goal = target == null ? fails : fails.and(encoding.shown(target));
    BitSet others = context.analysis().all();
    others.clear(context.analysis().numberOf(index));
    context.reportIfPossible(
        context.analysis().can(same -> goal, others),
        finding(rule.place(), rule.subject(), "this rule"),
        QUESTION,
        state ->
            (target == null || state.isShown(target))
                && (failsIn(state, rule.guard())
                    || (state.applies(rule) && failsIn(state, rule.body())))
                && state.violations().stream().allMatch(broken -> rule.equals(broken.rule())));
  }

  private void examine(Item item, Item.ShownIf shownIf) {
    Item menu = form.menuOf(item);
    Term fails = fails(shownIf.condition());
    Term goal = menu == null ? fails : fails.and(encoding.shown(menu.variable()));
    context.reportIfPossible(
        context.analysis().can(same -> goal),
        finding(shownIf.source().place(), item.name(), "the `shown if` of `" + item.name() + "`"),
        QUESTION,
        state ->
            (menu == null || state.isShown(menu.variable()))
                && failsIn(state, shownIf.condition())
                && state.violations().isEmpty());
  }

  private static Finding finding(Span place, String subject, String what) {
    return Finding.of(Code.DIVISION_BY_ZERO, place, subject, what + " can divide by zero")
        .advising("The quotient then has no value. Add a condition that keeps the divisor from 0.");
  }

  private Term fails(@Nullable Expr expression) {
    return expression == null
        ? encoding.terms().truth(false)
        : encoding.explore(expression).meets(Fault.Reason.DIVISION_BY_ZERO);
  }

  private static boolean failsIn(State state, @Nullable Expr expression) {
    Set<Fault.Reason> met = EnumSet.noneOf(Fault.Reason.class);
    if (expression != null) {
      state.evaluate(expression, fault -> met.add(fault.reason()));
    }
    return met.contains(Fault.Reason.DIVISION_BY_ZERO);
  }
}
