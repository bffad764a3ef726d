package org.ruleproof.cli.running;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Filling;
import org.ruleproof.core.forms.run.Messages;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.Json;

/** What {@code run} prints for a form. */
final class FilledForm {
  private final Filling filling;
  private final State state;
  private final List<Variable> shown;
  private final @Nullable List<String> recomputed;
  private final boolean explain;
  private final List<State.Violation> violations;
  private final List<Fault> faults;

  /**
   * Looks at a filling as it stands.
   *
   * @param wanted if none, everything that has a value
   * @param recomputed null where nothing was changed
   */
  FilledForm(
      Filling filling,
      List<Variable> wanted,
      @Nullable List<Variable> recomputed,
      boolean explain) {
    this.filling = filling;
    this.state = filling.state();
    this.shown = wanted.isEmpty() ? List.copyOf(filling.values().keySet()) : wanted;
    this.recomputed = recomputed == null ? null : recomputed.stream().map(Variable::name).toList();
    this.explain = explain;
    violations = state.violations();
    faults = state.faults();
  }

  boolean isValid() {
    return violations.isEmpty();
  }

  Map<String, Object> json() {
    List<Map<String, Object>> violated =
        violations.stream()
            .map(
                each ->
                    Json.object(
                        "line", each.source().place().line(), "message", Messages.of(each, state)))
            .toList();
    Map<String, Object> json =
        Json.object(
            "values",
            values(shown.stream().filter(state::isSelected).toList()),
            "violated",
            violated,
            "warnings",
            state.warnings().stream()
                .map(
                    each ->
                        Json.object(
                            "line", each.place().line(), "message", Messages.of(each, state)))
                .toList(),
            "faults",
            faults.stream()
                .map(each -> Json.object("line", each.place().line(), "message", Messages.of(each)))
                .toList(),
            "entered",
            state.entered(),
            "terminated",
            state.terminated());
    if (recomputed != null) {
      json.put("recomputed", recomputed);
    }
    if (explain) {
      json.put("explanation", ExplainOutput.json(entries()));
    }
    return json;
  }

  void print(Invocation call) {
    if (explain) {
      ExplainOutput.print(entries(), call);
    } else {
      values(shown).forEach((name, value) -> call.print(ExplainOutput.setting(name, value)));
    }
    if (recomputed != null) {
      call.print(
          "Recomputed: " + (recomputed.isEmpty() ? "nothing" : String.join(", ", recomputed)));
    }
    if (!state.entered().isEmpty()) {
      call.print("Entered: " + String.join(", ", state.entered()));
    }
    for (Fault fault : faults) {
      Span place = fault.place();
      call.print(place.file() + ":" + place.line() + ": fault: " + Messages.of(fault));
    }
    for (Rule warning : state.warnings()) {
      Span place = warning.place();
      call.print(place.file() + ":" + place.line() + ": warning: " + Messages.of(warning, state));
    }
    for (State.Violation violation : violations) {
      Span place = violation.source().place();
      call.print(
          place.file() + ":" + place.line() + ": violated: " + Messages.of(violation, state));
    }
    if (state.terminated()) {
      call.print("Terminated.");
    }
  }

  private Map<String, Value> values(Collection<Variable> variables) {
    Map<String, Value> values = new LinkedHashMap<>();
    variables.forEach(variable -> values.put(variable.name(), valueOf(variable)));
    return values;
  }

  /** A group is shown by name only where it has no entry. */
  private Value valueOf(Variable variable) {
    return filling.form().isInternal(variable)
        ? ListValue.EMPTY
        : Presence.shown(state.value(variable));
  }

  /** What is shown and what that rests on, in the order of processing. */
  private List<ExplainOutput.Entry> entries() {
    Set<Variable> needed = new HashSet<>(shown);
    List<Variable> order = filling.form().dependencies().order();
    Deque<ExplainOutput.Entry> entries = new ArrayDeque<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      Variable variable = order.get(i);
      if (needed.contains(variable)
          && !filling.form().isInternal(variable)
          && (state.isSelected(variable) || filling.isComputed(variable))) {
        entries.push(entry(variable, needed));
      }
    }
    return List.copyOf(entries);
  }

  private ExplainOutput.Entry entry(Variable variable, Set<Variable> needed) {
    Rule let = state.letInForce(variable);
    Form.Equation equation = filling.form().equation(variable);
    Item.Default fallback =
        filling.hasDefault(variable) ? filling.form().defaultOf(variable) : null;
    List<Expr> expressions = List.of();
    Span rule = null;
    if (let != null) {
      expressions = let.expressions();
      rule = let.place();
    } else if (equation != null) {
      expressions = List.of(equation.value());
      rule = equation.source().place();
    } else if (fallback != null) {
      expressions = List.of(fallback.value());
      rule = fallback.source().place();
    }
    List<Variable> reads =
        expressions.stream()
            .flatMap(each -> Exprs.reads(each).stream())
            .flatMap(this::named)
            .distinct()
            .toList();
    needed.addAll(reads);
    List<String> notes =
        rule == null && !state.isSelected(variable)
            ? List.of("no `let` of it is in force")
            : List.of();
    return new ExplainOutput.Entry(variable.name(), valueOf(variable), rule, values(reads), notes);
  }

  /** In place of a group's size or list, the entries and the values that it is made of. */
  private Stream<Variable> named(Variable read) {
    Form form = filling.form();
    if (!form.isInternal(read)) {
      return form.isCopies(read) ? Stream.empty() : Stream.of(read);
    }
    boolean isOfGroup =
        read.type() instanceof Type.ListOf
            || form.groups().stream().anyMatch(group -> group.size() == read);
    return isOfGroup
        ? form.dependencies().uses(read).stream().flatMap(this::named).filter(state::isSelected)
        : Stream.empty();
  }
}
