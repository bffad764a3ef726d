package org.ruleproof.core.forms.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;

/**
 * An expression of a form in which a fault may arise, and when it is evaluated.
 *
 * @param subject the name that a finding about it bears, or empty
 * @param decides the variables whose values rest on it
 * @param within it is evaluated only while these hold
 * @param rule that it is part of
 * @param section the innermost that holds it
 */
public record FormExpression(
    Role role,
    Expr expression,
    String subject,
    List<Variable> decides,
    List<Item.ShownIf> within,
    @Nullable Rule rule,
    @Nullable Section section) {

  /** What else it takes for it to be evaluated. */
  public enum Role {
    PLAIN,
    /** Its rule applies. */
    BODY,
    /** The input that it decides has no answer, and no let in force. */
    DEFAULT
  }

  /** The equations of {@code uses}, the conditions of sections, the items, and then the rules. */
  public static List<FormExpression> in(Form form) {
    List<FormExpression> all = new ArrayList<>();
    for (Form.Equation equation : form.equations()) {
      Variable variable = equation.variable();
      if (!form.isInternal(variable)) {
        all.add(
            new FormExpression(
                Role.PLAIN,
                equation.value(),
                variable.name(),
                List.of(variable),
                List.of(),
                null,
                null));
      }
    }
    addSections(form, all);
    form.items().forEach(item -> addItem(form, item, all));
    form.rules().forEach(rule -> addRule(form, rule, all));
    all.removeIf(formula -> isPlainLogic(formula.expression));
    return all;
  }

  private static void addSections(Form form, List<FormExpression> all) {
    Map<Section, List<Variable>> held = new HashMap<>();
    BiConsumer<@Nullable Section, Variable> hold =
        (innermost, variable) ->
            Section.pathTo(innermost)
                .forEach(
                    section ->
                        held.computeIfAbsent(section, key -> new ArrayList<>()).add(variable));
    form.items().forEach(item -> hold.accept(item.section(), item.variable()));
    for (Rule rule : form.rules()) {
      Optional.ofNullable(rule.target()).ifPresent(target -> hold.accept(rule.section(), target));
    }
    for (Section section : form.sections()) {
      Item.ShownIf shownIf = section.shownIf();
      Section outer = section.parent();
      if (shownIf != null) {
        List<Variable> decided = held.getOrDefault(section, List.of());
        all.add(
            new FormExpression(
                Role.PLAIN,
                shownIf.condition(),
                section.name(),
                decided,
                Section.conditionsOf(outer),
                null,
                outer));
      }
    }
  }

  private static void addItem(Form form, Item item, List<FormExpression> all) {
    String name = form.declaredName(item.variable());
    List<Variable> own = List.of(item.variable());
    List<Item.ShownIf> shown = form.shownIfs(item.variable());
    Item.ShownIf shownIf = item.shownIf();
    if (shownIf != null) {
      List<Item.ShownIf> outer = shown.subList(0, shown.size() - 1);
      all.add(
          new FormExpression(
              Role.PLAIN, shownIf.condition(), name, own, outer, null, item.section()));
    }
    Item.Default fallback = item.defaultValue();
    if (fallback != null) {
      all.add(
          new FormExpression(
              Role.DEFAULT, fallback.value(), name, own, shown, null, item.section()));
    }
  }

  /** An {@code ensures} is no part of a run, and one that faults does not hold. */
  private static void addRule(Form form, Rule rule, List<FormExpression> all) {
    if (rule.effect() instanceof Rule.Assert) {
      return;
    }
    Variable target = rule.target();
    String name = target == null ? rule.subject() : form.declaredName(target);
    List<Variable> decided = target == null ? List.of() : List.of(target);
    List<Item.ShownIf> within = new ArrayList<>(rule.conditions());
    decided.forEach(variable -> within.addAll(form.shownIfs(variable)));
    Expr guard = rule.guard();
    Expr body = rule.body();
    if (guard != null) {
      all.add(new FormExpression(Role.PLAIN, guard, name, decided, within, rule, rule.section()));
    }
    if (body != null) {
      all.add(new FormExpression(Role.BODY, body, name, decided, within, rule, rule.section()));
    }
  }

  public boolean isEvaluatedIn(State state) {
    return state.allHold(within)
        && switch (role) {
          case PLAIN -> true;
          case BODY -> state.applies(requireNonNull(rule));
          case DEFAULT ->
              state.letInForce(decides.get(0)) == null && !state.isAnswered(decides.get(0));
        };
  }

  /** The faults that it meets in a state; none if it is not evaluated there. */
  public List<Fault> faultsIn(State state) {
    List<Fault> faults = new ArrayList<>();
    if (isEvaluatedIn(state)) {
      state.evaluate(expression, faults::add);
    }
    return faults;
  }

  static List<Fault> allFaultsIn(State state) {
    Map<List<Object>, Fault> distinct = new LinkedHashMap<>();
    for (FormExpression formula : in(state.form())) {
      Section entry = Section.entryOf(formula.section());
      for (Fault met : formula.faultsIn(state)) {
        Fault fault =
            entry == null
                ? met
                : new Fault(met.reason(), met.getMessage() + ", in `" + entry.name() + "`")
                    .at(met.place());
        distinct.putIfAbsent(List.of(fault.place(), fault.getMessage()), fault);
      }
    }
    return distinct.values().stream()
        .sorted(Comparator.comparing(Fault::place, Span.READING_ORDER))
        .toList();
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
