package org.ruleproof.formats.xlsform;

import java.io.UncheckedIOException;
import java.util.List;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.io.workbook.BadWorkbook;
import org.ruleproof.testing.Uncached;
import org.ruleproof.testing.Workbooks;

/** Reads and checks workbooks that are written as in {@link Workbooks}. */
final class Surveys {
  private Surveys() {}

  static Document read(String text) {
    try {
      Survey survey = Survey.of("form.xlsx", Workbooks.inMemory(text), Budget.STANDARD);
      return XlsFormFormat.document(survey, Budget.STANDARD);
    } catch (BadWorkbook bad) {
      throw new UncheckedIOException(bad);
    }
  }

  static XlsForm form(String text) {
    return (XlsForm) read(text).parts().get(0).block();
  }

  static List<Finding> check(String text) {
    return Uncached.findings(read(text));
  }

  /** Each finding as {@code row code subject}, less the list of approximations. */
  static List<String> brief(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.code() != Code.APPROXIMATED)
        .map(each -> each.place().line() + " " + each.code().id() + " " + each.subject())
        .toList();
  }
}
