package org.ruleproof.ui.tryit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Filling;
import org.ruleproof.core.forms.run.Messages;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A form with some answers: what is shown, what is needed, what has become impossible and why. */
final class FormTrial {
  /** Each explanation is several questions to the solver. Later items are only greyed out. */
  private static final int MOST_EXPLAINED = 40;

  private static final int MOST_CAUSES = 5;

  private final Form form;
  private final Map<Variable, String> faults = new HashMap<>();
  private final Filling filling;
  private final State state;
  private Set<String> always = Set.of();
  private Set<String> never = Set.of();
  private int explained;

  FormTrial(FormBlock block, Map<String, String> typed, Budget budget) {
    form = block.form();
    filling = block.fill(parse(typed), JavaCode.NONE, budget);
    state = filling.state();
  }

  TrialSheet sheet() {
    try (filling) {
      Status status = filling.status();
      always = filling.configurator().needed(status);
      never = Set.copyOf(status.never());
      List<String> summary = summary(status);
      Stream<TrialRow> items =
          form.items().stream().filter(item -> state.isShown(item.variable())).map(this::row);
      Stream<TrialRow> results =
          form.variables().stream()
              .filter(
                  variable ->
                      form.item(variable) == null
                          && filling.isComputed(variable)
                          && state.isSelected(variable))
              .map(
                  variable ->
                      TrialRow.open(
                              TrialField.of(
                                  TrialField.Kind.RESULT, variable.name(), variable.name()))
                          .computing(state.value(variable).display()));
      return new TrialSheet(
          form.label().isEmpty() ? form.name() : form.label(),
          Stream.concat(items, results).toList(),
          summary);
    }
  }

  private Map<Variable, Value> parse(Map<String, String> typed) {
    Map<Variable, Value> answers = new HashMap<>();
    for (Item item : form.items()) {
      String text = typed.get(item.name());
      try {
        if (text != null && item.isAnswerable()) {
          answers.put(item.variable(), Answers.parse(form, item.name(), text).getValue());
        }
      } catch (BadValue bad) {
        faults.put(item.variable(), "Enter " + Literals.describe(item.variable().type()) + ".");
      }
    }
    return answers;
  }

  /** A broken rule is told of under an answer that breaks it; else in the summary. */
  private List<String> summary(Status status) {
    List<String> lines = new ArrayList<>();
    for (State.Violation violation : state.violations()) {
      String message = Messages.of(violation, state);
      List<Variable> answered =
          violation.culprits().stream()
              .filter(each -> form.item(each) != null && state.isSelected(each))
              .toList();
      if (!answered.isEmpty()) {
        faults.putIfAbsent(answered.get(answered.size() - 1), message);
      } else if (lines.size() < MOST_EXPLAINED) {
        lines.add(message);
      }
    }
    if (!status.consistent() && faults.isEmpty()) {
      lines.add(
          "These answers cannot be completed. "
              + filling.whyStuck(List.of()).map(this::reasons).orElse(""));
    }
    if (state.violations().isEmpty() && faults.isEmpty()) {
      lines.add(state.terminated() ? "The form is complete, and ends here." : "No rule is broken.");
    }
    state.entered().forEach(response -> lines.add("Response: " + response));
    status.undecided().stream().limit(1).forEach(open -> lines.add(open.message()));
    return lines;
  }

  private TrialRow row(Item item) {
    TrialRow row = TrialRow.open(field(item));
    Variable variable = item.variable();
    if (!filling.isOpen(item)) {
      row = row.computing(state.isSelected(variable) ? state.value(variable).display() : "");
    }
    String fault = faults.get(variable);
    if (fault != null) {
      return row.with(TrialRow.Standing.WRONG, fault);
    }
    if (never.contains(item.name())) {
      return row.with(
          TrialRow.Standing.IMPOSSIBLE,
          ++explained > MOST_EXPLAINED
              ? ""
              : filling.whyNever(item.name()).map(this::reasons).orElse(""));
    }
    boolean needed = always.contains(item.name()) && !state.isSelected(variable);
    return needed ? row.with(TrialRow.Standing.NEEDED, "") : row;
  }

  private TrialField field(Item item) {
    String label = item.label().isEmpty() ? form.shortName(item) : item.label();
    if (!item.isAnswerable()) {
      return TrialField.of(TrialField.Kind.HEADING, item.name(), label);
    }
    if (item.kind() == Item.Kind.INPUT && item.variable().type() != Type.Basic.SIGNAL) {
      return TrialField.entry(item.variable(), label, item.range());
    }
    return TrialField.of(
        item.kind() == Item.Kind.OPTION ? TrialField.Kind.OPTION : TrialField.Kind.TICK,
        item.name(),
        label);
  }

  private String reasons(List<Cause> causes) {
    String some =
        causes.stream()
            .sorted(Comparator.comparing(Cause::place, Span.READING_ORDER))
            .limit(MOST_CAUSES)
            .map(cause -> Messages.of(cause, form))
            .collect(Collectors.joining("\n"));
    return causes.size() > MOST_CAUSES
        ? some + "\nand " + (causes.size() - MOST_CAUSES) + " more"
        : some;
  }
}
