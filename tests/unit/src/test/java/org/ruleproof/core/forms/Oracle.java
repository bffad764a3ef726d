package org.ruleproof.core.forms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** The findings of a small form, read off the table of findings by trying every state. */
final class Oracle {
  /** For a finding of something impossible, what that is; for an example, what it must show. */
  final Map<String, Predicate<State>> expected = new TreeMap<>();

  final EveryState states;
  private final Form form;
  private final List<State> valid;

  Oracle(Form form) {
    this.form = form;
    states = new EveryState(form);
    valid = states.valid();
    if (valid.isEmpty()) {
      expect(Code.INCONSISTENT, form.place(), "F", state -> true);
      return;
    }
    form.items().forEach(this::examine);
    form.rules().forEach(this::examine);
    findSuperfluous();
  }

  static String key(Code code, Span place, String subject) {
    String column = code == Code.DIVISION_BY_ZERO ? ":" + place.column() : "";
    return code.id() + " " + place.line() + column + " " + subject;
  }

  private void expect(Code code, Span place, String subject, Predicate<State> claim) {
    expected.put(key(code, place, subject), claim);
  }

  private void examine(Item item) {
    Variable variable = item.variable();
    Item menu = form.menuOf(item);
    Predicate<State> selected = state -> state.isSelected(variable);
    if (valid.stream().noneMatch(selected)
        && !namesOutright(Rule.Exclude.class, variable)
        && (menu == null || valid.stream().anyMatch(state -> state.isSelected(menu.variable())))) {
      expect(Code.NEVER_SELECTED, item.place(), item.name(), selected);
    }
    if (valid.stream().allMatch(selected)
        && !namesOutright(Rule.Require.class, variable)
        && !isNeededOutright(variable)) {
      expect(Code.ALWAYS_SELECTED, item.place(), item.name(), selected.negate());
    }
    Item.ShownIf shownIf = item.shownIf();
    if (shownIf != null) {
      findDivisions(shownIf.condition(), state -> true, item.name(), variable, null);
    }
    if (item.kind() == Item.Kind.INPUT) {
      findDeadEnd(item);
    }
  }

  private boolean namesOutright(Class<?> kind, Variable variable) {
    return form.rules().stream()
        .anyMatch(
            r -> r.guard() == null && kind.isInstance(r.effect()) && r.named().contains(variable));
  }

  private boolean isNeededOutright(Variable variable) {
    return form.rules().stream()
        .anyMatch(
            rule ->
                rule.guard() == null
                    && rule.effect() instanceof Rule.Ensure ensure
                    && Conditions.valuesNeeded(ensure.condition()).contains(variable));
  }

  private void examine(Rule rule) {
    if (!rule.constrains() && valid.stream().noneMatch(state -> state.applies(rule))) {
      Code code =
          rule.effect() instanceof Rule.Terminate ? Code.CANNOT_TERMINATE : Code.NEVER_APPLIES;
      expect(code, rule.place(), rule.subject(), state -> state.applies(rule));
    }
    Predicate<State> hasForce =
        state -> !(rule.effect() instanceof Rule.Let let) || state.isShown(let.variable());
    for (Expr part : rule.expressions()) {
      Predicate<State> evaluated = hasForce.and(s -> part == rule.guard() || s.applies(rule));
      findDivisions(part, evaluated, rule.subject(), rule.target(), rule);
    }
    if (rule.effect() instanceof Rule.Let let) {
      List<Rule> lets = form.lets(let.variable());
      List<Rule> earlier = lets.subList(0, lets.indexOf(rule));
      Predicate<State> clash =
          state ->
              state.applies(rule)
                  && earlier.stream()
                      .filter(state::applies)
                      .map(other -> state.evaluate(Objects.requireNonNull(other.body())))
                      .anyMatch(value -> !value.equals(state.evaluate(let.value())));
      expectExample(
          Code.OVERLAPPING_LETS, rule.place(), rule.subject(), c -> true, hasForce.and(clash));
    }
  }

  private void expectExample(
      Code code, Span place, String subject, Predicate<Cause> kept, Predicate<State> shows) {
    if (states.keeping(kept).anyMatch(shows)) {
      expect(
          code,
          place,
          subject,
          shows.and(s -> s.violations().stream().map(State.Violation::source).noneMatch(kept)));
    }
  }

  /** In a state with no fault before it, and where only what it touches is broken. */
  private void findDivisions(
      Expr expression,
      Predicate<State> evaluated,
      String subject,
      @Nullable Variable lost,
      @Nullable Rule own) {
    Predicate<State> counts =
        evaluated
            .and(state -> Exprs.reads(expression).stream().noneMatch(v -> isFaulty(state, v)))
            .and(
                state ->
                    state.violations().stream()
                        .map(State.Violation::rule)
                        .allMatch(r -> r != null && (r.equals(own) || breaksBy(lost, r, state))));
    states
        .keeping(cause -> false)
        .filter(state -> !faults(state, expression).isEmpty())
        .filter(counts)
        .flatMap(state -> faults(state, expression).stream())
        .forEach(
            place ->
                expect(
                    Code.DIVISION_BY_ZERO,
                    place,
                    subject,
                    counts.and(state -> faults(state, expression).contains(place))));
  }

  private boolean breaksBy(@Nullable Variable lost, Rule rule, State state) {
    Stream<Rule> pieces =
        rule.body() instanceof Expr.Junction all && all.connective() == Expr.Connective.AND
            ? all.parts().stream()
                .map(part -> new Rule(new Rule.Ensure(part), rule.guard(), "", rule.source()))
            : rule.byName().stream();
    return pieces
        .filter(state::isViolated)
        .allMatch(piece -> piece.mentions().stream().anyMatch(v -> restsOn(v, lost)));
  }

  private boolean restsOn(Variable user, @Nullable Variable used) {
    return user == used || form.dependencies().uses(user).stream().anyMatch(v -> restsOn(v, used));
  }

  private boolean isFaulty(State state, Variable variable) {
    Stream<Expr> lets =
        form.lets(variable).stream()
            .filter(let -> state.isShown(variable))
            .flatMap(
                let ->
                    let.expressions().stream().filter(e -> e == let.guard() || state.applies(let)));
    return Stream.concat(lets, form.shownIfs(variable).stream().map(Item.ShownIf::condition))
            .anyMatch(expression -> !faults(state, expression).isEmpty())
        || form.dependencies().uses(variable).stream().anyMatch(used -> isFaulty(state, used));
  }

  private static List<Span> faults(State state, Expr expression) {
    List<Span> places = new ArrayList<>();
    state.evaluate(expression, fault -> places.add(fault.place()));
    return places;
  }

  private void findSuperfluous() {
    Set<Cause> gone = new HashSet<>();
    for (int i = form.rules().size() - 1; i >= 0; i--) {
      Rule rule = form.rules().get(i);
      Predicate<Cause> others = cause -> !gone.contains(cause) && !cause.equals(rule.source());
      if (rule.constrains() && states.keeping(others).noneMatch(state -> state.isViolated(rule))) {
        gone.add(rule.source());
        expect(Code.SUPERFLUOUS_RULE, rule.place(), "", state -> state.isViolated(rule));
      }
    }
  }

  private void findDeadEnd(Item input) {
    int position = form.declared().indexOf(input);
    List<Rule> pieces =
        Stream.concat(form.ranges().stream(), form.rules().stream())
            .filter(Rule::constrains)
            .flatMap(rule -> rule.byName().stream())
            .toList();
    List<Rule> earlier = pieces.stream().filter(r -> last(r.mentions()) < position).toList();
    List<Rule> own = pieces.stream().filter(r -> last(r.mentions()) == position).toList();
    boolean constrained =
        own.stream()
            .filter(rule -> rule.place().line() != input.place().line())
            .anyMatch(rule -> readsValue(rule, input.variable()));
    Predicate<State> stuck =
        state ->
            earlier.stream().noneMatch(state::isViolated)
                && Stream.concat(Stream.of(Value.ABSENT), EveryState.valuesOf(input).stream())
                    .map(value -> state.with(Map.of(input.variable(), value)))
                    .allMatch(tried -> own.stream().anyMatch(tried::isViolated));
    List<Item> before = form.items().subList(0, form.items().indexOf(input));
    if (constrained
        && EveryState.answersTo(before).stream()
            .anyMatch(answers -> stuck.test(State.of(form, answers, Budget.STANDARD)))) {
      expect(Code.DEAD_END, input.place(), input.name(), stuck);
    }
  }

  private boolean readsValue(Rule rule, Variable input) {
    return rule.expressions().stream()
        .flatMap(expression -> Conditions.valuesRead(expression).stream())
        .anyMatch(v -> v == input || form.lets(v).stream().anyMatch(let -> readsValue(let, input)));
  }

  private int last(Collection<Variable> variables) {
    int last = -1;
    for (Variable variable : variables) {
      Item item = form.item(variable);
      if (item != null) {
        last =
            Math.max(
                last, form.declared().indexOf(Objects.requireNonNullElse(form.menuOf(item), item)));
      }
      last = Math.max(last, last(form.dependencies().uses(variable)));
    }
    return last;
  }
}
