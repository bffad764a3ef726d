package org.ruleproof.formats.xlsform.findings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;

/** {@code approximated}: what was treated as an unknown value, where a condition depends on it. */
final class Approximations {
  private static final int ROWS_NAMED = 3;

  private Approximations() {}

  static Optional<Finding> of(LoweredSurvey survey) {
    Map<String, Set<Integer>> rows = new TreeMap<>();
    List<Stage> stages = survey.ordered().stages();
    Set<Variable> read =
        survey.form().dependencies().answersRead(stages.stream().flatMap(Stage::conditions));
    BiConsumer<String, Span> note =
        (construct, place) ->
            rows.computeIfAbsent(construct, x -> new TreeSet<>()).add(place.line());
    survey
        .unknowns()
        .forEach(
            (variable, unknown) -> {
              if (read.contains(variable)
                  && survey.ordered().approximations().containsKey(variable)) {
                note.accept(unknown.construct(), unknown.place());
              }
            });
    stages.stream()
        .filter(stage -> stage.has(Stage.Trait.UNKNOWN_CHOICES))
        .forEach(stage -> note.accept("choices that are not in the workbook", stage.place()));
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
                        RowWording.some(numbers, ROWS_NAMED, String::valueOf))));
    return Optional.of(
        Finding.of(
                Code.APPROXIMATED, survey.survey().place(), survey.form().name(), list.toString())
            .advising(
                "What is reported holds whatever these are; a fault that needs them is missed."));
  }
}
