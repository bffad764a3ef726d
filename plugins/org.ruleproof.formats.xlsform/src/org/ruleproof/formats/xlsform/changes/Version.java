package org.ruleproof.formats.xlsform.changes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.checks.Sources;
import org.ruleproof.formats.xlsform.lowering.Answer;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.lowering.Prefixes;
import org.ruleproof.formats.xlsform.translation.Unknown;

/** One of two versions of a survey, encoded over the answers that they share. */
final class Version {
  private final LoweredSurvey survey;
  private final Encoding encoding;
  private final Sources sources;
  private final int firstNumber;
  private final Map<String, LoweredRow> shown = new LinkedHashMap<>();
  private final List<Term> conditions = new ArrayList<>();
  private final Budget budget;
  private final Map<Variable, Value> given = new HashMap<>();

  /** The last example. The next starts from it, and so costs only what differs. */
  private @Nullable State replayed;

  /** The conditions of both versions are numbered in one run; this one's start at the number. */
  Version(LoweredSurvey survey, Encoding encoding, int firstNumber, Budget budget) {
    this.survey = survey;
    this.encoding = encoding;
    this.sources = new Sources(survey);
    this.firstNumber = firstNumber;
    this.budget = budget;
    survey.rows().stream()
        .filter(row -> row.row().isShown())
        .forEach(row -> shown.put(row.name(), row));
    survey.form().ranges().forEach(range -> conditions.add(encoding.keeps(range)));
    survey.form().rules().forEach(rule -> conditions.add(encoding.keeps(rule)));
  }

  LoweredSurvey survey() {
    return survey;
  }

  /** That each of its ranges and rules is kept. */
  List<Term> conditions() {
    return conditions;
  }

  /** The rows that appear on the screen. Others count only for what they do to these. */
  List<Side> shownRows() {
    return shown.values().stream().map(row -> new Side(this, row)).toList();
  }

  @Nullable Side shownRow(String name) {
    LoweredRow row = shown.get(name);
    return row == null ? null : new Side(this, row);
  }

  /** Puts in force the rules above a row. */
  void reach(LoweredRow row, BitSet inForce) {
    inForce.set(firstNumber, firstNumber + indexOfRule(survey.prefixes(row).above()));
  }

  Term holds(Expr condition) {
    return encoding.holds(condition);
  }

  /** That a row's own rules are kept. */
  Term keeps(LoweredRow row) {
    Prefixes rules = survey.prefixes(row);
    return encoding
        .terms()
        .and(conditions.subList(indexOfRule(rules.above()), indexOfRule(rules.answered())));
  }

  private int indexOfRule(int rule) {
    return conditions.size() - survey.form().rules().size() + rule;
  }

  /** The answers and unknowns that decide whether a row is asked and, if wanted, what it takes. */
  Set<Variable> behind(LoweredRow row, boolean withAnswer) {
    return sources.ofConditions(
        withAnswer
            ? Stream.concat(row.conditions(), Stream.of(row.filled()))
            : Stream.of(row.shown()));
  }

  /** The keys of the unknowns among some variables. */
  Set<String> unknownsAmong(Set<Variable> variables) {
    return variables.stream()
        .flatMap(variable -> Stream.ofNullable(survey.unknowns().get(variable)))
        .filter(unknown -> !unknown.construct().equals(Unknown.TODAY))
        .map(Unknown::key)
        .collect(Collectors.toSet());
  }

  /** The wanted answers of a model, replayed, so that those to hidden questions are dropped. */
  Map<String, Value> answers(Model model, Set<Variable> wanted) {
    State state = replay(model, wanted);
    Map<String, Value> answers = new LinkedHashMap<>();
    for (LoweredRow row : survey.rows()) {
      Answer answer = row.answer();
      if (answer != null && wanted.contains(answer.variable())) {
        answers.putAll(answer.in(state));
      }
    }
    return answers;
  }

  /** A state that agrees with the model on some answers, which include all that they depend on. */
  private State replay(Model model, Set<Variable> wanted) {
    Map<Variable, Value> changes = encoding.answersIn(model);
    changes
        .entrySet()
        .removeIf(
            answer ->
                !wanted.contains(sources.question(answer.getKey()))
                    || answer.getValue().equals(given.getOrDefault(answer.getKey(), Value.ABSENT)));
    given.putAll(changes);
    replayed = replayed == null ? State.of(survey.form(), given, budget) : replayed.with(changes);
    return replayed;
  }
}
