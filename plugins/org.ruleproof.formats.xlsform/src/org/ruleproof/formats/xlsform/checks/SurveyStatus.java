package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Analysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.Question;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.lowering.Prefixes;
import org.ruleproof.formats.xlsform.translation.Guards;

/**
 * The status of every row and choice. Each is judged by the rules down to its own row, or down to
 * the last that is answered: what comes later cannot stop a question from being asked.
 */
public final class SurveyStatus {
  private final LoweredSurvey survey;
  private final Ascent ascent;
  private final Question given;
  private final int answered;

  /** A condition, under the first so many rules. */
  private record Goal(Expr condition, int rules) {}

  /** A name is {@code never} unless the first goal can be met, and {@code always} unless both. */
  private record Entry(String name, Span place, Goal present, Goal absent) {}

  private SurveyStatus(LoweredSurvey survey, Analysis analysis, Map<Variable, Value> answers) {
    this.survey = survey;
    ascent = new Ascent(analysis);
    given = Question.given(answers);
    int last = answers.keySet().stream().mapToInt(each -> each.place().line()).max().orElse(0);
    answered =
        survey.rows().stream()
            .filter(row -> row.row().place().line() <= last)
            .mapToInt(row -> survey.prefixes(row).answered())
            .max()
            .orElse(survey.definitions());
  }

  public static Status of(LoweredSurvey survey, Map<Variable, Value> answers, Budget budget) {
    try (Analysis analysis = new Analysis(survey.form(), budget)) {
      return new SurveyStatus(survey, analysis, answers).status();
    }
  }

  private Status status() {
    if (can(new Goal(Guards.TRUE, answered)) instanceof Possibility.Impossible) {
      return Status.INCONSISTENT;
    }
    List<Entry> entries = survey.rows().stream().flatMap(this::entries).toList();
    List<Possibility> present = ask(entries, Entry::present);
    List<Possibility> absent = ask(entries, Entry::absent);
    List<String> always = new ArrayList<>();
    List<String> never = new ArrayList<>();
    List<String> free = new ArrayList<>();
    List<Finding> undecided = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      String name = entries.get(i).name();
      Possibility last =
          present.get(i) instanceof Possibility.Possible ? absent.get(i) : present.get(i);
      if (last instanceof Possibility.Open open) {
        String question = "`" + name + "` is free";
        undecided.add(Finding.undecided(entries.get(i).place(), name, question, open.reason()));
      } else if (present.get(i) instanceof Possibility.Impossible) {
        never.add(name);
      } else {
        (last instanceof Possibility.Impossible ? always : free).add(name);
      }
    }
    return new Status(true, always, never, free, undecided);
  }

  private Stream<Entry> entries(LoweredRow row) {
    Prefixes rules = survey.prefixes(row);
    Span place = row.row().place();
    Goal absent =
        row.answer() == null
            ? new Goal(Guards.not(row.shown()), rules.above())
            : new Goal(Guards.not(row.filled()), rules.answered());
    Stream<Entry> choices =
        row.options().values().stream()
            .map(
                option -> {
                  Expr chosen = Conditions.selected(option, place);
                  return new Entry(
                      option.name(),
                      place,
                      new Goal(chosen, rules.answered()),
                      new Goal(Guards.not(chosen), rules.answered()));
                });
    Entry own = new Entry(row.name(), place, new Goal(row.shown(), rules.above()), absent);
    return Stream.concat(Stream.of(own), choices);
  }

  private List<Possibility> ask(List<Entry> entries, Function<Entry, Goal> goal) {
    return Ascent.fromTheLast(
        Ascent.fromTheLast(entries).stream().map(goal).map(this::can).toList());
  }

  private Possibility can(Goal goal) {
    return ascent.can(
        given.and(Question.holds(goal.condition())), Math.max(goal.rules(), answered));
  }
}
