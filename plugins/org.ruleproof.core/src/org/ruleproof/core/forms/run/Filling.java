package org.ruleproof.core.forms.run;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;

/**
 * A form that is being filled. Each change processes only the let rules that it touches, in the
 * order of Algorithm C. The solver is started by the first question that needs it. For one thread
 * at a time.
 */
public final class Filling implements AutoCloseable {
  /**
   * What a change set off.
   *
   * @param recomputed the variables whose rules were processed again, in order
   * @param entered the responses that happen now, and did not before
   */
  public record Change(List<Variable> recomputed, List<String> entered) {}

  private final Form form;
  private final Configurator configurator;
  private final Set<Variable> answered = new HashSet<>();
  private State state;

  /** Starts with some answers, which are given all at once. It closes the configurator. */
  public Filling(Configurator configurator, Map<Variable, Value> answers, JavaCode java) {
    this.configurator = configurator;
    form = configurator.form();
    state = State.of(form, answers, JavaFailure.raisedBy(java), configurator.budget());
    answered.addAll(answers.keySet());
  }

  public Form form() {
    return form;
  }

  public State state() {
    return state;
  }

  /** Gives some answers, or with {@link Value#ABSENT} takes them back. */
  public Change change(Map<Variable, Value> answers) {
    List<String> before = state.entered();
    state = withoutDropped(state).with(answers);
    answered.addAll(answers.keySet());
    List<Variable> recomputed =
        form.dependencies().recomp(answers.keySet()).stream().filter(this::isComputed).toList();
    return new Change(
        recomputed,
        state.entered().stream().filter(response -> !before.contains(response)).toList());
  }

  /** Returns to a state that this filling has had. */
  void restore(State earlier) {
    state = earlier;
    answered.addAll(answers().keySet());
  }

  /** Whether a let or an equation can give the variable its value. */
  public boolean isComputed(Variable variable) {
    return !form.lets(variable).isEmpty() || form.equation(variable) != null;
  }

  /** Whether an answer to the item would count: it is shown, and no let is in force for it. */
  public boolean isOpen(Item item) {
    return state.isShown(item.variable()) && state.letInForce(item.variable()) == null;
  }

  /** The answers that count, as declared. */
  public Map<Variable, Value> answers() {
    Map<Variable, Value> answers = new LinkedHashMap<>();
    for (Item item : form.items()) {
      if (item.isAnswerable() && state.isSelected(item.variable()) && isOpen(item)) {
        answers.put(item.variable(), state.value(item.variable()));
      }
    }
    return answers;
  }

  /** Every variable that has a value, as declared; a menu shows in its options. */
  public Map<Variable, Value> values() {
    Map<Variable, Value> values = new LinkedHashMap<>();
    for (Variable variable : form.variables()) {
      Item item = form.item(variable);
      if (state.isSelected(variable) && (item == null || item.isAnswerable())) {
        values.put(variable, state.value(variable));
      }
    }
    return values;
  }

  /** The exact status of every item, among the valid states that keep the answers so far. */
  public Status status() {
    return configurator.status(answers());
  }

  /** The rules that make the status of a name {@code never}, after the answers so far. */
  public Optional<List<Cause>> whyNever(String name) {
    return causes(configurator.canSelect(name, answers()));
  }

  /** The rules that leave no valid state with the answers so far, and these items unselected. */
  public Optional<List<Cause>> whyStuck(Collection<Variable> declined) {
    Map<Variable, Value> settled = answers();
    declined.forEach(item -> settled.put(item, Value.ABSENT));
    return causes(configurator.canComplete(settled));
  }

  @Override
  public void close() {
    configurator.close();
  }

  public Configurator configurator() {
    return configurator;
  }

  /** An answer that was dropped does not come back when its item is shown again. */
  private State withoutDropped(State current) {
    Map<Variable, Value> dropped = new HashMap<>();
    for (Variable variable : answered) {
      if (!isOpen(requireNonNull(form.item(variable)))) {
        dropped.put(variable, Value.ABSENT);
      }
    }
    answered.removeAll(dropped.keySet());
    return dropped.isEmpty() ? current : current.with(dropped);
  }

  private static Optional<List<Cause>> causes(Possibility possibility) {
    return possibility instanceof Possibility.Impossible proof
        ? Optional.of(proof.because())
        : Optional.empty();
  }
}
