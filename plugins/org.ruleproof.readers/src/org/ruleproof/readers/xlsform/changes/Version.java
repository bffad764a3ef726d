package org.ruleproof.readers.xlsform.changes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.Encoding;
import org.ruleproof.core.forms.Rule;
import org.ruleproof.core.forms.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;
import org.ruleproof.readers.xlsform.checks.Sources;
import org.ruleproof.readers.xlsform.lowering.Answer;
import org.ruleproof.readers.xlsform.lowering.LoweredRow;
import org.ruleproof.readers.xlsform.lowering.LoweredSurvey;
import org.ruleproof.readers.xlsform.translation.Unknown;

/** One of two versions of a survey, encoded over the answers that they share. */
final class Version {
  private final LoweredSurvey survey;
  private final Encoding encoding;
  private final Sources sources;
  private final int firstNumber;
  private final Map<String, LoweredRow> shown = new LinkedHashMap<>();
  private final List<Term> conditions = new ArrayList<>();

  /** The conditions of both versions are numbered in one run; this one's start at the number. */
  Version(LoweredSurvey survey, Encoding encoding, int firstNumber) {
    this.survey = survey;
    this.encoding = encoding;
    this.sources = new Sources(survey);
    this.firstNumber = firstNumber;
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
    int ranges = conditions.size() - survey.form().rules().size();
    inForce.set(firstNumber, firstNumber + ranges + survey.prefixes(row).above());
  }

  Term holds(Expr condition) {
    return encoding.holds(condition);
  }

  Term keeps(List<Rule> rules) {
    return encoding.terms().and(rules.stream().map(encoding::keeps).toList());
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
  Map<String, Value> answers(Model model, Set<Variable> wanted, Budget budget) {
    State state = State.of(survey.form(), encoding.answersIn(model), budget);
    Map<String, Value> answers = new LinkedHashMap<>();
    for (LoweredRow row : survey.rows()) {
      Answer answer = row.answer();
      if (answer != null && wanted.contains(answer.variable())) {
        answers.putAll(answer.in(state));
      }
    }
    return answers;
  }
}
