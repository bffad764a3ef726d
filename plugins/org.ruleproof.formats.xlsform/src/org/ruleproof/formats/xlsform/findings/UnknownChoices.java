package org.ruleproof.formats.xlsform.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.translation.ChoiceTest;
import org.ruleproof.formats.xlsform.translation.XPathContext;

/** {@code unknown-choice}: a select question is tested for a value that its list lacks. */
final class UnknownChoices {
  private static final int CHOICES_NAMED = 8;

  private final Survey survey;

  UnknownChoices(Survey survey) {
    this.survey = survey;
  }

  /** Those in the cells of a row, each once for a cell. */
  List<Finding> in(SurveyRow row) {
    List<Finding> findings = new ArrayList<>();
    row.formulas()
        .forEach(
            (column, formula) -> {
              XPathContext scope = new XPathContext(survey.names(), row, column, null);
              Set<String> said = new HashSet<>();
              formula.expressions().stream()
                  .flatMap(part -> ChoiceTest.of(part, scope).stream())
                  .filter(test -> !test.canMatch())
                  .map(test -> finding(test, row))
                  .filter(finding -> said.add(finding.message()))
                  .forEach(findings::add);
            });
    return findings;
  }

  private static Finding finding(ChoiceTest test, SurveyRow reader) {
    Set<String> names = test.list().names();
    Optional<String> nearest = nearest(test.value(), names);
    String message =
        "`%s` tests `%s` for `%s`, which is not one of its choices%s"
            .formatted(
                reader,
                test.question(),
                test.value(),
                nearest.map(name -> "; did you mean `" + name + "`?").orElse(""));
    return Finding.of(Code.UNKNOWN_CHOICE, test.literal().place(), reader.name(), message)
        .because(List.of(test.question().cause(SurveyColumn.TYPE)))
        .advising(
            "The list `%s` has %s."
                .formatted(test.list().name(), RowWording.quoted(names, CHOICES_NAMED)))
        .suggesting(nearest.map(name -> "'" + name + "'").orElse(""));
  }

  private static Optional<String> nearest(String value, Set<String> names) {
    return NearestName.among(value, names)
        .or(() -> names.stream().filter(name -> name.equalsIgnoreCase(value)).findFirst());
  }
}
