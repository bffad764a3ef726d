package org.ruleproof.formats.xlsform.checks;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.translation.Unknown;

/** {@code approximated}: what was treated as an unknown value, where a condition depends on it. */
final class Approximations {
  private static final int ROWS_NAMED = 3;

  private Approximations() {}

  static Optional<Finding> of(LoweredSurvey survey) {
    Map<String, Set<Integer>> rows = new TreeMap<>();
    Stream<Expr> conditions = survey.rows().stream().flatMap(LoweredRow::conditions);
    Set<Variable> read = new Sources(survey).ofConditions(conditions);
    BiConsumer<String, Span> note =
        (construct, place) ->
            rows.computeIfAbsent(construct, x -> new TreeSet<>()).add(place.line());
    survey
        .unknowns()
        .forEach(
            (variable, unknown) -> {
              if (read.contains(variable) && !unknown.construct().equals(Unknown.TODAY)) {
                note.accept(unknown.construct(), unknown.place());
              }
            });
    survey.rows().stream()
        .filter(LoweredRow::hasUnknownChoices)
        .forEach(row -> note.accept("choices that are not in the workbook", row.row().place()));
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    StringJoiner list = new StringJoiner("; ", "treated as unknown values: ", "");
    rows.forEach(
        (construct, numbers) ->
            list.add(
                "%s (%s %s)"
                    .formatted(
                        construct,
                        numbers.size() == 1 ? "row" : "rows",
                        Wording.some(numbers, ROWS_NAMED, String::valueOf))));
    return Optional.of(
        Finding.of(
                Code.APPROXIMATED, survey.survey().place(), survey.form().name(), list.toString())
            .advising(
                "What is reported holds whatever these are; a fault that needs them is missed."));
  }
}
