package org.ruleproof.core.forms.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** What some answers make of a form: the value of every variable, and what the rules say to it. */
public final class State {
  /**
   * A rule or range that the state breaks.
   *
   * @param rule null for the range of an input
   * @param culprits the items that are missing, forbidden or out of range, where it names any; for
   *     the range of a group, its size
   */
  public record Violation(Cause source, @Nullable Rule rule, List<Variable> culprits) {}

  private final Form form;
  private final Map<Variable, Value> given;
  private final Environment java;
  private final Budget budget;
  private final Value[] values;
  private final ViolationFinder finder = new ViolationFinder(this);

  private State(
      Form form, Map<Variable, Value> given, Environment java, Budget budget, Value[] values) {
    this.form = form;
    this.given = new HashMap<>(given);
    this.java = java;
    this.budget = budget;
    this.values = values;
  }

  /**
   * Evaluates a form that has no cycle.
   *
   * @param answers for inputs, options, buttons and unknowns; what is left out is unselected
   */
  public static State of(Form form, Map<Variable, Value> answers, Budget budget) {
    return of(form, answers, variable -> null, budget);
  }

  /** The same, with an environment that is asked only for the functions that have no body. */
  public static State of(Form form, Map<Variable, Value> answers, Environment java, Budget budget) {
    State state = new State(form, answers, java, budget, new Value[form.variables().size()]);
    state.process(form.dependencies().order());
    return state;
  }

  /**
   * The state after some answers change, or are taken back with {@link Value#ABSENT}. Only what
   * depends on them is processed again (Algorithm C).
   */
  public State with(Map<Variable, Value> changes) {
    State next = new State(form, given, java, budget, values.clone());
    next.given.putAll(changes);
    return next.after(changes.keySet());
  }

  /** This state without the answers that it can do without and still pass a test. */
  public State plainest(Predicate<State> passes) {
    return AnswerMinimizer.plainest(this, passes);
  }

  /** Whether an answer was given, even one that does not count. */
  boolean wasGiven(Variable variable) {
    return given.getOrDefault(variable, Value.ABSENT) != Value.ABSENT;
  }

  /** The state after these answers are taken back. */
  public State without(List<Variable> answers) {
    State next = new State(form, given, java, budget, values.clone());
    answers.forEach(next.given::remove);
    return next.after(answers);
  }

  private State after(Collection<Variable> changed) {
    process(changed);
    process(form.dependencies().recomp(changed));
    return this;
  }

  public Form form() {
    return form;
  }

  /** {@link Value#ABSENT} while it is unselected. */
  public Value value(Variable variable) {
    return values[form.indexOf(variable)];
  }

  public boolean isSelected(Variable variable) {
    return value(variable) != Value.ABSENT;
  }

  /** Whether its value is an answer, and not a default's or a let's. */
  public boolean isAnswered(Variable variable) {
    return wasGiven(variable) && isSelected(variable) && letInForce(variable) == null;
  }

  public boolean isShown(Variable variable) {
    return allHold(form.shownIfs(variable));
  }

  public boolean allHold(List<Item.ShownIf> conditions) {
    for (Item.ShownIf shownIf : conditions) {
      if (!holds(shownIf.condition())) {
        return false;
      }
    }
    return true;
  }

  /** The let that gives a variable its value, if one does. */
  public @Nullable Rule letInForce(Variable variable) {
    List<Rule> lets = form.lets(variable);
    return lets.isEmpty() || !isShown(variable)
        ? null
        : lets.stream().filter(this::applies).findFirst().orElse(null);
  }

  public boolean applies(Rule rule) {
    Expr guard = rule.guard();
    return allHold(rule.conditions()) && (guard == null || holds(guard));
  }

  public boolean holds(Expr condition) {
    Variable selected = Conditions.whatIsSelected(condition);
    return selected != null ? isSelected(selected) : evaluate(condition) == Value.TRUE;
  }

  /** A fault leaves a value missing. */
  public Value evaluate(Expr expression) {
    return evaluate(expression, fault -> {});
  }

  /** The same, telling of each fault that it meets. */
  public Value evaluate(Expr expression, Consumer<Fault> faults) {
    return evaluate(expression, faults, variable -> {});
  }

  /** The same, telling of each variable that it reads as well. */
  public Value evaluate(Expr expression, Consumer<Fault> faults, Consumer<Variable> reads) {
    Environment environment =
        new Environment() {
          @Override
          public Value value(Variable variable) {
            reads.accept(variable);
            return Objects.requireNonNullElse(values[form.indexOf(variable)], Value.ABSENT);
          }

          @Override
          public Value external(Function function, List<Value> arguments) {
            return java.external(function, arguments);
          }

          @Override
          public boolean tolerates(Fault fault) {
            faults.accept(fault);
            return true;
          }
        };
    return Machine.evaluate(expression, environment, budget);
  }

  /** The answers that count, by name and as declared: none for what is hidden or set by a let. */
  public Map<String, Value> answers() {
    return written(this::isAnswered);
  }

  /** The same, with the defaults that stand written as answers. */
  public Map<String, Value> answersAndDefaults() {
    return written(variable -> isSelected(variable) && letInForce(variable) == null);
  }

  private Map<String, Value> written(Predicate<Variable> counts) {
    List<Item> answered =
        form.items().stream()
            .filter(item -> item.isAnswerable() && counts.test(item.variable()))
            .toList();
    return WrittenAnswers.of(answered, this, Variable::name);
  }

  /** The ranges that are broken, and then the rules, in written order. */
  public List<Violation> violations() {
    return finder.all();
  }

  /** The faults that leave a value missing, each once, in the order of their places. */
  public List<Fault> faults() {
    return FormExpression.allFaultsIn(this);
  }

  public boolean isViolated(Rule rule) {
    return finder.isViolated(rule);
  }

  /** The {@code warn} rules that apply, in written order. */
  public List<Rule> warnings() {
    return form.rules().stream()
        .filter(rule -> rule.effect() instanceof Rule.Warn && applies(rule))
        .toList();
  }

  /** The responses that happen, each once, in written order. */
  public List<String> entered() {
    Set<String> responses = new LinkedHashSet<>();
    for (Rule rule : form.rules()) {
      if (rule.effect() instanceof Rule.Enter enter && applies(rule)) {
        responses.add(enter.response());
      }
    }
    return List.copyOf(responses);
  }

  public boolean terminated() {
    return form.rules().stream()
            .anyMatch(rule -> rule.effect() instanceof Rule.Terminate && applies(rule))
        && violations().isEmpty();
  }

  private void process(Collection<Variable> variables) {
    for (Variable variable : variables) {
      budget.check();
      values[form.indexOf(variable)] = compute(variable);
    }
  }

  private Value compute(Variable variable) {
    Item item = form.item(variable);
    if (item != null && !item.isAnswerable()) {
      boolean any = item.options().stream().anyMatch(option -> isSelected(option.variable()));
      return any ? Value.TRUE : Value.ABSENT;
    }
    Rule rule = letInForce(variable);
    if (rule != null) {
      return evaluate(Objects.requireNonNull(rule.body()));
    }
    Form.Equation equation = form.equation(variable);
    if (equation != null) {
      return evaluate(equation.value());
    }
    boolean open = item == null ? form.isUnknown(variable) : isShown(variable);
    Value answer = open ? given.getOrDefault(variable, Value.ABSENT) : Value.ABSENT;
    Item.Default fallback = open && item != null ? item.defaultValue() : null;
    return answer == Value.ABSENT && fallback != null ? evaluate(fallback.value()) : answer;
  }
}
