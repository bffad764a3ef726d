package org.ruleproof.ui.tryit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
import org.ruleproof.core.forms.model.Section;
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
  private final Set<Section> headed = new HashSet<>();
  private final Filling filling;
  private final State state;
  private Set<String> always = Set.of();
  private Set<String> never = Set.of();
  private int explained;

  FormTrial(FormBlock block, Map<String, String> typed, Budget budget) {
    FormBlock sized = sizedFor(block, typed, budget);
    form = sized.form();
    filling = sized.fill(parse(typed), JavaCode.NONE, budget);
    state = filling.state();
  }

  /** Answers outlast edits, so they may speak of entries that there can no longer be. */
  private static FormBlock sizedFor(FormBlock block, Map<String, String> typed, Budget budget) {
    try {
      return block.sizedFor(typed.keySet(), budget);
    } catch (BadValue outdated) {
      return block;
    }
  }

  TrialSheet sheet() {
    try (filling) {
      Status status = filling.status();
      always = filling.configurator().needed(status);
      never = Set.copyOf(status.never());
      List<String> summary = summary(status);
      List<TrialRow> items = new ArrayList<>();
      for (Item item : form.questions()) {
        if (state.isShown(item.variable())) {
          addHeadings(item, items);
          items.add(row(item));
        }
      }
      Stream<TrialRow> results =
          filling.values().entrySet().stream()
              .filter(each -> form.item(each.getKey()) == null && filling.isComputed(each.getKey()))
              .map(each -> result(each.getKey().name(), each.getValue()));
      return new TrialSheet(
          form.label().isEmpty() ? form.name() : form.label(),
          Stream.concat(items.stream(), results).toList(),
          summary);
    }
  }

  private static TrialRow result(String name, Value value) {
    return TrialRow.open(TrialField.of(TrialField.Kind.RESULT, name, name))
        .computing(value.display());
  }

  /** Those of the sections that the item is the first to be shown in. An entry has its tick. */
  private void addHeadings(Item item, List<TrialRow> rows) {
    String key = "";
    for (Section section : Section.pathTo(item.section())) {
      key += "/" + section.name();
      if (section.kind() != Section.Kind.ENTRY && headed.add(section)) {
        String label = section.label().isEmpty() ? section.name() : section.label();
        rows.add(TrialRow.open(TrialField.of(TrialField.Kind.HEADING, key, label)));
      }
    }
  }

  /** What is typed in an entry, or in a later one, counts only while that entry is ticked. */
  private Map<Variable, Value> parse(Map<String, String> typed) {
    Map<Variable, Value> answers = new HashMap<>();
    for (Item item : form.questions()) {
      String text = typed.get(item.name());
      Section entry = Section.entryOf(item.section());
      Variable previous = item.previousEntry();
      boolean counts =
          (entry == null || answers.containsKey(entry.tick()))
              && (previous == null || answers.containsKey(previous));
      try {
        if (text != null && item.isAnswerable() && counts) {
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
              .filter(
                  each -> form.item(each) != null && !form.isCopies(each) && state.isSelected(each))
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
    state.warnings().forEach(warning -> lines.add("Warning: " + Messages.of(warning, state)));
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
    String standing =
        filling.hasDefault(variable) ? state.value(variable).display() + " unless given" : "";
    return row.with(
        needed ? TrialRow.Standing.NEEDED : TrialRow.Standing.OPEN,
        (item.hint() + "\n" + standing).strip());
  }

  private TrialField field(Item item) {
    String name = form.shortName(item);
    Section entry = form.menuOf(item) == null ? Section.entryOf(item.section()) : null;
    String label =
        !item.label().isEmpty()
            ? item.label()
            : entry == null ? name : name.substring(entry.name().length() + 1);
    if (!item.isAnswerable()) {
      return TrialField.of(TrialField.Kind.HEADING, item.name(), label);
    }
    if (item.kind() == Item.Kind.ENTRY) {
      String number = item.name().substring(item.name().lastIndexOf('[') + 1).replace("]", "");
      return TrialField.of(TrialField.Kind.TICK, item.name(), "Entry " + number);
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
            .map(cause -> Messages.of(cause, state))
            .collect(Collectors.joining("\n"));
    return causes.size() > MOST_CAUSES
        ? some + "\nand " + (causes.size() - MOST_CAUSES) + " more"
        : some;
  }
}
