package org.ruleproof.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.api.internal.JavaValues;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Filling.Change;
import org.ruleproof.core.forms.run.Messages;
import org.ruleproof.core.values.Value;

/**
 * One copy of a form, being filled. Any thread may call it; calls take turns. A wrong name or value
 * is an {@link IllegalArgumentException}; an answer that breaks a rule is not, but a violation.
 */
public final class Filling implements AutoCloseable {
  /** What the valid states that keep the answers so far say of an item. */
  public enum Status {
    /** It is selected in all: answered, computed or required. */
    ALWAYS,
    /** It is selected in none; grey it out. So is every item, once the answers conflict. */
    NEVER,
    FREE,
    /** The solver could not tell. */
    UNDECIDED
  }

  /** A rule or range that the answers break, and what to tell the person who gave them. */
  public record Violation(Place rule, String message) {}

  /** A {@code warn} rule that applies, and what it tells. The answers stay valid. */
  public record Warning(Place rule, String message) {}

  /** An expression that has no value because it faults, as a missing key or a bad index does. */
  public record Fault(Place expression, String message) {}

  private final org.ruleproof.core.forms.run.Filling filling;

  private final Consumer<String> onEnter;

  private Filling(FormBlock block, RuleFile file, Consumer<String> onEnter) {

    this.onEnter = onEnter;
    filling = block.fill(Map.of(), file.functions(), file.budget());
  }

  static Filling start(FormBlock block, RuleFile file, Consumer<String> onEnter) {
    Filling started = new Filling(block, file, onEnter);
    started.entered().forEach(onEnter);
    return started;
  }

  /**
   * Answers an item, or with null takes its answer back. An option or a button takes a boolean. An
   * answer such as {@code drivers[2].age} adds its entry, which must be the next; {@code
   * drivers[2]} takes a boolean, and false removes that entry and the later ones.
   *
   * @return the variables that were recomputed, in order
   */
  public synchronized List<String> answer(String item, @Nullable Object value) {
    Change change = RuleFile.worded(() -> filling.change(Map.ofEntries(read(item, value))));
    change.entered().forEach(onEnter);
    return change.recomputed().stream().map(Variable::name).toList();
  }

  /** Every item and variable that has a value, as declared. A selected option is {@code true}. */
  public synchronized Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    filling
        .values()
        .forEach(
            (variable, value) ->
                values.put(variable.name(), JavaValues.toJava(value, variable.type())));
    return Collections.unmodifiableMap(values);
  }

  /** False while its {@code shown if} is, or that of a section, or its entry does not exist. */
  public synchronized boolean isShown(String item) {
    return RuleFile.worded(
        () -> {
          Variable named = item(item).variable();
          return filling.state().isShown(named);
        });
  }

  /** The ranges that are broken, and then the rules, as written. */
  public synchronized List<Violation> violations() {
    State state = filling.state();
    return RuleFile.worded(state::violations).stream()
        .map(each -> new Violation(place(each.source()), Messages.of(each, state)))
        .toList();
  }

  /** As written. */
  public synchronized List<Warning> warnings() {
    State state = filling.state();
    return RuleFile.worded(
        () ->
            state.warnings().stream()
                .map(each -> new Warning(place(each.source()), Messages.of(each, state)))
                .toList());
  }

  /** What faults with the answers so far. A rule that needs such a value may not take effect. */
  public synchronized List<Fault> faults() {
    return RuleFile.worded(filling.state()::faults).stream()
        .map(each -> new Fault(place(Cause.at(each.place())), Messages.of(each)))
        .toList();
  }

  /** The {@code enter} responses whose conditions hold now. */
  public synchronized List<String> entered() {
    return RuleFile.worded(filling.state()::entered);
  }

  /** Whether a {@code terminate} applies, and no rule is violated. */
  public synchronized boolean terminated() {
    return RuleFile.worded(filling.state()::terminated);
  }

  /**
   * The exact status of every item, as declared; in a workbook, of every row and choice, each
   * judged by the rows above it. It is what the {@code status} command says. This asks the solver.
   */
  public synchronized Map<String, Status> status() {
    org.ruleproof.core.forms.run.Status found = RuleFile.worded(filling::status);
    Map<String, Status> status = new LinkedHashMap<>();
    filling
        .configurator()
        .names()
        .forEach(name -> status.put(name, found.consistent() ? Status.UNDECIDED : Status.NEVER));
    found.always().forEach(name -> status.put(name, Status.ALWAYS));
    found.never().forEach(name -> status.put(name, Status.NEVER));
    found.free().forEach(name -> status.put(name, Status.FREE));
    return Collections.unmodifiableMap(status);
  }

  /** For an item that is {@link Status#NEVER}, a minimal set of the rules that make it so. */
  public synchronized List<Place> whyNever(String item) {
    return RuleFile.worded(() -> filling.whyNever(item)).orElse(List.of()).stream()
        .map(Filling::place)
        .toList();
  }

  @Override
  public synchronized void close() {
    filling.close();
  }

  private Item item(String name) {
    filling.makeRoomFor(List.of(name));
    return Answers.item(filling.form(), name);
  }

  private Map.Entry<Variable, Value> read(String name, @Nullable Object value) {
    Item item = item(name);
    if (item.kind() != Item.Kind.INPUT) {
      return Answers.parse(filling.form(), name, Objects.toString(value, "false"));
    }
    Variable input = item.variable();
    return Map.entry(input, value == null ? Value.ABSENT : JavaValues.toValue(value, input.type()));
  }

  private static Place place(Cause cause) {
    return Place.of(cause.place(), cause.text());
  }
}
