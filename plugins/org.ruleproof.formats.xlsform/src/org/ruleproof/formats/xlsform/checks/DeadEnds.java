package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Analysis;
import org.ruleproof.core.forms.encoding.DeadEnd;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.Question;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.lowering.Answer;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.Guards;

/**
 * {@code dead-end}: answers above a required question leave it no acceptable answer.
 *
 * <p>The example must not rest on an unknown. So the unknowns, like the later answers, are chosen
 * along with the question's own answer and no value of them may rescue it; and the answers that
 * lead there must keep their own rules whatever the unknowns are.
 */
final class DeadEnds {
  /** A longer example gives only the answers that bear on the question. */
  private static final int LONGEST_WHOLE_EXAMPLE = 20;

  private final LoweredSurvey survey;
  private final Form form;
  private final Analysis analysis;
  private final Ascent ascent;
  private final Consumer<Finding> findings;
  private final Sources sources;

  DeadEnds(LoweredSurvey survey, Analysis analysis, Ascent ascent, Consumer<Finding> findings) {
    this.survey = survey;
    this.form = survey.form();
    this.analysis = analysis;
    this.ascent = ascent;
    this.findings = findings;
    this.sources = new Sources(survey);
  }

  void check(LoweredRow row) {
    if (row.answer() == null || Guards.isFalse(row.required()) || !mayRefuseAll(row)) {
      return;
    }
    Set<Variable> read = sources.of(survey.rules(row));
    List<Variable> open =
        read.stream().filter(variable -> !sources.isAbove(variable, row)).toList();
    List<Rule> demands = new ArrayList<>(survey.rules(row));
    open.forEach(variable -> demands.addAll(sources.definitionsOf(variable)));
    Expr where = Guards.TRUE;
    while (!Guards.isFalse(where)) {
      DeadEnd end = analysis.deadEnd(open, survey.prefixes(row).above(), demands, where);
      if (end instanceof DeadEnd.Open undecided) {
        String question = "`" + row.row() + "` always has an acceptable answer";
        findings.accept(
            Finding.undecided(row.row().place(), row.row().name(), question, undecided.reason()));
      }
      if (!(end instanceof DeadEnd.Found found)) {
        return;
      }
      Set<Variable> leading = sources.leadingTo(row);
      Expr doubt = doubtAbout(found.state(), leading, row);
      if (Guards.isFalse(doubt)) {
        findings.accept(finding(row, found, leading));
        return;
      }
      where = Guards.and(where, Guards.not(doubt));
    }
  }

  /** Where one question shows that it cannot, the search is spared. */
  private boolean mayRefuseAll(LoweredRow row) {
    if (row.offered().isEmpty()) {
      return !Guards.isTrue(row.constraint()) && !hasAnAnswerThatAlwaysServes(row);
    }
    if (!Guards.isTrue(row.constraint())) {
      return true;
    }
    Expr empty =
        Guards.and(row.shown(), Guards.not(Guards.or(List.copyOf(row.offered().values()))));
    return !(analysis.can(empty, survey.prefixes(row).above()) instanceof Possibility.Impossible);
  }

  /** What a constraint accepts once, it always accepts if it reads no other row. */
  private boolean hasAnAnswerThatAlwaysServes(LoweredRow row) {
    return Exprs.reads(row.constraint()).stream()
            .allMatch(read -> form.isUnknown(read) || sources.isAnswerTo(row, read))
        && ascent.can(row.filled(), survey.prefixes(row).answered())
            instanceof Possibility.Possible;
  }

  /** A condition that holds in the example and makes it rest on an unknown; else false. */
  private Expr doubtAbout(State example, Set<Variable> leading, LoweredRow end) {
    for (LoweredRow row : survey.rows().subList(0, end.row().index())) {
      Answer answer = row.answer();
      if (answer != null && !leading.contains(answer.variable())) {
        continue;
      }
      boolean given = answer != null && example.isSelected(answer.variable());
      if (given && row.hasUnknownChoices()) {
        return row.filled();
      }
      for (Rule rule : survey.rules(row)) {
        Set<Variable> read = sources.of(List.of(rule));
        boolean onTheWay =
            read.stream().allMatch(each -> form.isUnknown(each) || leading.contains(each));
        if (onTheWay && read.stream().anyMatch(form::isUnknown) && mayBreak(rule, example)) {
          return given ? row.filled() : Guards.TRUE;
        }
      }
    }
    return Guards.FALSE;
  }

  private boolean mayBreak(Rule rule, State example) {
    Question broken =
        any ->
            any.with(
                    form,
                    variable ->
                        form.isUnknown(variable)
                            ? any.answer(variable)
                            : Encoded.constant(
                                any.terms(), example.value(variable), variable.type()))
                .keeps(rule)
                .not();
    return !(analysis.can(broken, survey.definitions()) instanceof Possibility.Impossible);
  }

  private Finding finding(LoweredRow lowered, DeadEnd.Found found, Set<Variable> leading) {
    Row row = lowered.row();
    Map<String, Value> example = new LinkedHashMap<>();
    Map<String, Value> essential = new LinkedHashMap<>();
    for (LoweredRow above : survey.rows().subList(0, row.index())) {
      Answer answer = above.answer();
      if (answer != null && leading.contains(answer.variable())) {
        essential.putAll(answer.in(found.state()));
        example.putAll(answer.in(found.state()));
      } else if (answer != null
          && example.size() <= LONGEST_WHOLE_EXAMPLE
          && !above.hasUnknownChoices()
          && !isConstrainedByUnknown(above)) {
        example.putAll(answer.in(found.state()));
      }
    }
    Span place =
        row.cell(Column.CONSTRAINT).or(() -> row.cell(Column.CHOICE_FILTER)).orElseGet(row::place);
    String message = "`" + row + "` is required, but can be left with no acceptable answer";
    return Finding.of(Code.DEAD_END, place, row.name(), message)
        .because(found.because())
        .withExample(example.size() <= LONGEST_WHOLE_EXAMPLE ? example : essential)
        .advising(
            calculated(lowered, found.state()) + "Allow some answer there, or skip the question.");
  }

  /** The values of the calculations that the constraint reads, as a sentence. */
  private String calculated(LoweredRow row, State example) {
    StringJoiner values = new StringJoiner(" and ", "Then ", ". ").setEmptyValue("");
    for (Variable read : Exprs.reads(row.constraint())) {
      boolean certain =
          sources.ofConditions(Stream.of(new Expr.Read(read, read.place()))).stream()
              .noneMatch(form::isUnknown);
      if (certain && !form.lets(read).isEmpty()) {
        Value value = example.value(read);
        values.add("`" + read + "` is " + (value == Value.ABSENT ? "empty" : value.display()));
      }
    }
    return values.toString();
  }

  private boolean isConstrainedByUnknown(LoweredRow row) {
    return Exprs.reads(row.constraint()).stream().anyMatch(form::isUnknown);
  }
}
