package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;

/**
 * Compares the valid states of two forms. Items are matched by name, and one that a form lacks is
 * unselected there.
 */
public final class FormDiff {
  private final Form valid;
  private final Form other;
  private final Budget budget;
  private final Map<String, Variable> validByName = new HashMap<>();
  private final Set<String> otherNames = new HashSet<>();
  private final List<Finding> undecided;

  /** Looks for a valid state of one form that the other does not have. */
  private FormDiff(Form valid, Form other, List<Finding> undecided, Budget budget) {
    this.valid = valid;
    this.other = other;
    this.undecided = undecided;
    this.budget = budget;
    answerable(valid).forEach(item -> validByName.put(item.name(), item.variable()));
    valid.unknowns().forEach(u -> validByName.put(u.variable().name(), u.variable()));
    answerable(other).forEach(item -> otherNames.add(item.name()));
  }

  /** With an {@code undecided} for each part of either version that its form lacks. */
  public static Difference between(Form older, Form newer, List<Finding> leftOut, Budget budget) {
    List<Finding> undecided = new ArrayList<>(leftOut);
    Optional<Difference.Example> lost =
        new FormDiff(older, newer, undecided, budget).search("old", "new");
    Optional<Difference.Example> gained =
        new FormDiff(newer, older, undecided, budget).search("new", "old");
    return new Difference(
        undecided.isEmpty()
            ? Difference.Relation.of(lost.isPresent(), gained.isPresent())
            : Difference.Relation.UNDECIDED,
        Stream.concat(lost.stream(), gained.stream()).toList(),
        undecided);
  }

  /** One question for each thing that the other form asks, but for those that both ask alike. */
  private Optional<Difference.Example> search(String side, String otherSide) {
    List<Finding> open = new ArrayList<>();
    try (FormAnalysis analysis = new FormAnalysis(valid, budget)) {
      Encoding own = analysis.encoding();
      Map<Term, Span> demands = demandsOfOther(own);
      rulesOf(valid).forEach(rule -> demands.remove(own.keeps(rule)));
      demands.remove(own.terms().truth(true));
      for (Map.Entry<Term, Span> demand : demands.entrySet()) {
        Possibility broken = analysis.can(same -> demand.getKey().not());
        String reason = broken instanceof Possibility.Open unknown ? unknown.reason() : null;
        if (broken instanceof Possibility.Possible possible) {
          State state = possible.state();
          if (shows(state)) {
            return Optional.of(example(state.plainest(this::shows), side, otherSide));
          }
          reason = "it depends on a value that is not modelled";
        }
        if (reason != null) {
          String question = "every valid state of the " + side + " version keeps this";
          open.add(Finding.undecided(demand.getValue(), "", question, reason));
        }
      }
    }
    undecided.addAll(open);
    return Optional.empty();
  }

  private Map<Term, Span> demandsOfOther(Encoding own) {
    Encoding replayed = own.withReading(other, (in, variable) -> answerIn(in, own, variable));
    Map<Term, Span> demands = new LinkedHashMap<>();
    rulesOf(other).forEach(rule -> demands.putIfAbsent(replayed.keeps(rule), rule.place()));
    for (Item item : answerable(other)) {
      Variable variable = item.variable();
      Encoded answer = carried(own, variable);
      Variable source = validByName.get(item.name());
      Term fits =
          source == null ? own.terms().truth(true) : own.selected(source).implies(answer.has());
      Term counts = ValueMapping.alike(answer, replayed.value(variable), variable.type());
      demands.putIfAbsent(fits.and(counts), item.place());
    }
    for (Item item : answerable(valid)) {
      if (!otherNames.contains(item.name())) {
        demands.putIfAbsent(own.selected(item.variable()).not(), item.place());
      }
    }
    return demands;
  }

  /**
   * Where both forms hide an item alike, the answer itself is passed on. What is the same in both
   * is then the same term, and needs no question.
   */
  private Encoded answerIn(Encoding replayed, Encoding own, Variable variable) {
    Variable source = validByName.get(variable.name());
    boolean alike =
        source != null
            && source.type().equals(variable.type())
            && Objects.equals(valid.tick(source), other.tick(variable))
            && valid.lets(source).isEmpty()
            && other.lets(variable).isEmpty()
            && own.shown(source).equals(replayed.shown(variable));
    return source != null && alike ? own.answer(source) : carried(own, variable);
  }

  /** What a state of the first form answers in the other. */
  private Encoded carried(Encoding own, Variable variable) {
    Variable source = validByName.get(variable.name());
    if (source == null) {
      return other.isUnknown(variable)
          ? Encoding.anyAnswer(other, own.terms(), variable)
          : Encoded.constant(own.terms(), Value.ABSENT, variable.type());
    }
    Value tick = other.tick(variable);
    if (tick == null && valid.tick(source) == null) {
      return ValueMapping.convert(own.value(source), variable.type());
    }
    return tick != null && valid.tick(source) != null
        ? new Encoded(own.selected(source), own.terms().constant(tick, variable.type()))
        : Encoded.constant(own.terms(), Value.ABSENT, variable.type());
  }

  private Value carried(State state, Variable variable) {
    Variable source = validByName.get(variable.name());
    if (source == null || !state.isSelected(source)) {
      return Value.ABSENT;
    }
    Value tick = other.tick(variable);
    if (tick == null && valid.tick(source) == null) {
      return ValueMapping.convert(state.value(source), source.type(), variable.type());
    }
    return tick != null && valid.tick(source) != null ? tick : Value.ABSENT;
  }

  private State replay(State state) {
    Map<Variable, Value> answers = new HashMap<>();
    other.variables().forEach(variable -> answers.put(variable, carried(state, variable)));
    return State.of(other, answers, budget);
  }

  private boolean shows(State state) {
    State replayed = replay(state);
    return state.violations().isEmpty()
        && (!replayed.violations().isEmpty() || mismatch(state, replayed).isPresent());
  }

  /** How the other form makes another state of the same answers, if it does. */
  private Optional<String> mismatch(State state, State replayed) {
    for (Item item : answerable(valid)) {
      if (state.isSelected(item.variable()) && !otherNames.contains(item.name())) {
        return Optional.of("has no `" + item.name() + "`");
      }
    }
    for (Item item : answerable(other)) {
      Variable source = validByName.get(item.name());
      Value answer = carried(state, item.variable());
      Value value = replayed.value(item.variable());
      if (source != null && state.isSelected(source) && answer == Value.ABSENT) {
        return Optional.of("takes no such value for `" + item.name() + "`");
      } else if (!value.equals(answer)) {
        return Optional.of(
            replayed.isShown(item.variable())
                ? "sets `" + item.name() + "` to " + value
                : "hides `" + item.name() + "`");
      }
    }
    return Optional.empty();
  }

  private Difference.Example example(State state, String side, String otherSide) {
    State replayed = replay(state);
    Optional<String> mismatch = mismatch(state, replayed);
    List<Cause> refusals =
        mismatch.isPresent()
            ? List.of()
            : replayed.violations().stream().map(State.Violation::source).distinct().toList();
    String remark =
        "Valid in the "
            + side
            + " version only; the "
            + otherSide
            + " one "
            + mismatch.orElse("refuses it");
    return new Difference.Example(state.answers(), remark, refusals);
  }

  private static List<Item> answerable(Form form) {
    return form.items().stream().filter(Item::isAnswerable).toList();
  }

  private static Stream<Rule> rulesOf(Form form) {
    return Stream.concat(form.ranges().stream(), form.rules().stream());
  }
}
