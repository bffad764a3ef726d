package org.ruleproof.core.forms.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Criteria;
import org.ruleproof.core.equations.analysis.Solution;
import org.ruleproof.core.equations.analysis.Solution.Answer;
import org.ruleproof.core.equations.analysis.SolutionSearch;
import org.ruleproof.core.equations.analysis.SolutionSearch.Unconfirmed;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Value;

/**
 * Finds a valid state of a form that meets some criteria, with no answer that it can do without.
 */
public final class FormSolver implements SolutionSearch.Runs {
  /**
   * What is asked.
   *
   * @param given values of items and variables; {@link Value#ABSENT} keeps one unselected
   * @param wanted if none, all the answers
   */
  public record Task(Map<Variable, Value> given, List<Variable> wanted, Criteria criteria) {}

  private final Form form;
  private final List<Finding> leftOut;
  private final Task task;
  private final JavaCode java;
  private final Budget budget;
  private final Encoding encoding;

  /** What tells one solution from another. */
  private final List<Variable> telling;

  private @Nullable State first;

  private FormSolver(Form form, List<Finding> leftOut, Task task, JavaCode java, Budget budget) {
    this.form = form;
    this.leftOut = leftOut;
    this.task = task;
    this.java = java;
    this.budget = budget;
    encoding = Encoding.of(form, budget);
    telling =
        task.wanted().isEmpty()
            ? form.items().stream().filter(Item::isAnswerable).map(Item::variable).toList()
            : task.wanted();
  }

  /**
   * Solves. Of a group that is wanted, it gives the size. A second solution holds only what differs
   * from the first.
   *
   * @param leftOut the parts of its block that the form lacks
   * @throws JavaFailure if an external function is missing or fails
   */
  public static Solution solve(
      Form form, List<Finding> leftOut, Task task, JavaCode java, Budget budget) {
    return new FormSolver(form, leftOut, task, java, budget).solve();
  }

  private Solution solve() {
    List<Term> conditions = new ArrayList<>();
    Stream.concat(form.ranges().stream(), form.rules().stream())
        .forEach(rule -> conditions.add(encoding.keeps(rule)));
    conditions.add(StateQuery.given(task.given()).in(encoding));
    Criteria criteria = task.criteria();
    if (criteria.condition() != null) {
      conditions.add(encoding.holds(criteria.condition()));
    }
    Term objective = null;
    if (criteria.objective() != null) {
      Encoded measure = encoding.encode(criteria.objective());
      conditions.add(measure.has());
      objective = measure.value();
    }
    Solution solution =
        SolutionSearch.solve(this, conditions, objective, criteria.maximize(), budget);
    return solution instanceof Solution.Unique one && hasCopies()
        ? new Solution.AtLeastOne(
            one.answer(), "the last entries of a group were only tried as copies of one")
        : solution;
  }

  private boolean hasCopies() {
    return telling.stream()
        .anyMatch(each -> form.isCopies(each) && requireNonNull(first).isSelected(each));
  }

  @Override
  public Answer confirm(Model model, @Nullable Answer other) throws Unconfirmed {
    if (!leftOut.isEmpty()) {
      throw new Unconfirmed(leftOut.get(0).place() + ": " + leftOut.get(0).message());
    }
    State found = State.of(form, encoding.answersIn(model), JavaFailure.raisedBy(java), budget);
    Value reached = objectiveIn(found);
    Predicate<State> serves =
        state ->
            meetsTask(state)
                && objectiveIn(state).equals(reached)
                && (other == null || !valuesIn(state).equals(valuesIn(requireNonNull(first))));
    if (!serves.test(found) || (reached == Value.ABSENT && task.criteria().objective() != null)) {
      throw new Unconfirmed(SolutionSearch.EXTERNAL);
    }
    State plain =
        withFewestEntries(reached, other != null).filter(serves).orElse(found).plainest(serves);
    for (Form.Unknown unknown : form.unknowns()) {
      if (plain.isSelected(unknown.variable())) {
        throw new Unconfirmed("it depends on " + unknown.comment());
      }
    }
    return other == null ? first(plain, reached) : second(plain, reached);
  }

  private Optional<State> withFewestEntries(Value reached, boolean another) {
    if (form.groups().isEmpty()) {
      return Optional.empty();
    }
    Expr condition = task.criteria().condition();
    Expr objective = task.criteria().objective();
    StateQuery asked = StateQuery.given(task.given());
    if (another) {
      asked = asked.and(in -> isSameAsFirst(in).not());
    }
    if (condition != null) {
      asked = asked.and(StateQuery.holds(condition));
    }
    if (objective != null) {
      asked =
          asked.and(
              in -> {
                Encoded measure = in.encode(objective);
                Term best = in.terms().constant(reached, objective.type());
                return measure.has().and(measure.value().eq(best));
              });
    }
    try (FormAnalysis analysis = new FormAnalysis(form, budget)) {
      return analysis.can(asked) instanceof Possibility.Possible possible
          ? Optional.of(possible.state())
          : Optional.empty();
    }
  }

  private Answer first(State state, Value reached) {
    first = state;
    Map<String, Value> answers = state.answers();
    Map<String, Value> defaults = state.answersAndDefaults();
    defaults.keySet().removeAll(answers.keySet());
    if (task.wanted().isEmpty()) {
      return new Answer(answers, Map.of(), defaults, reached);
    }
    Map<String, Value> values = named(state);
    answers.keySet().removeAll(values.keySet());
    task.given().keySet().forEach(variable -> answers.remove(variable.name()));
    return new Answer(values, answers, defaults, reached);
  }

  private Answer second(State state, Value reached) {
    Map<String, Value> before = named(requireNonNull(first));
    Map<String, Value> changes = named(state);
    before.keySet().forEach(name -> changes.putIfAbsent(name, Value.ABSENT));
    changes.entrySet().removeAll(before.entrySet());
    return new Answer(changes, Map.of(), Map.of(), reached);
  }

  /** What is wanted of a state, as a person writes it. */
  private Map<String, Value> named(State state) {
    if (task.wanted().isEmpty()) {
      return state.answersAndDefaults();
    }
    Map<String, Value> values = new LinkedHashMap<>();
    telling.forEach(each -> values.put(each.name(), Presence.shown(state.value(each))));
    return values;
  }

  @Override
  public Term isSameAs(Answer answer) {
    return isSameAsFirst(encoding);
  }

  private Term isSameAsFirst(Encoding in) {
    List<Term> each = new ArrayList<>();
    valuesIn(requireNonNull(first))
        .forEach(
            (variable, value) ->
                each.add(
                    value == Value.ABSENT
                        ? in.selected(variable).not()
                        : StateQuery.given(Map.of(variable, value)).in(in)));
    return in.terms().and(each);
  }

  private boolean meetsTask(State state) {
    Expr condition = task.criteria().condition();
    return task.given().entrySet().stream()
            .allMatch(each -> state.value(each.getKey()).equals(each.getValue()))
        && (condition == null || state.holds(condition))
        && state.violations().stream().allMatch(broken -> onlyAsksForUnknown(broken.rule(), form));
  }

  /** Such a rule says that there is a date today, say. Nobody who fills the form can break it. */
  public static boolean onlyAsksForUnknown(@Nullable Rule rule, Form form) {
    Expr body = rule == null ? null : rule.body();
    Variable asked = body == null ? null : Conditions.whatIsSelected(body);
    return asked != null && form.isUnknown(asked);
  }

  private Value objectiveIn(State state) {
    Expr objective = task.criteria().objective();
    return objective == null ? Value.ABSENT : state.evaluate(objective);
  }

  private Map<Variable, Value> valuesIn(State state) {
    Map<Variable, Value> values = new LinkedHashMap<>();
    telling.forEach(variable -> values.put(variable, state.value(variable)));
    return values;
  }
}
