package org.ruleproof.formats.xlsform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.findings.SurveyDiff;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.io.workbook.Sheet;
import org.ruleproof.io.workbook.Workbook;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Verdicts;

/** What {@code diff} says of a published workbook and a copy with one cell edited. */
class PlantedChangesTest {
  /** In the new cell, {@code @} stands for the old one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cht-pregnancy.xlsx; __edd; (@); same:
          cht-pregnancy.xlsx; __edd; (@) + 1; undecided: value __edd
          cht-delivery.xlsx; __woman_condition; ${delivery_date}; different: value __woman_condition
          who-verbal-autopsy.xlsx; Id10167; (@) + 1; different: value Id10167
          """)
  void anEditedCalculationIsNamed(String file, String row, String edit, String expected)
      throws IOException {
    byte[] bytes = Files.readAllBytes(Checkout.data("xlsform").resolve(file));
    Workbook workbook =
        Workbook.read(bytes, Set.of("survey", "choices", "settings"), Budget.STANDARD);
    Survey older = Survey.of(file, workbook, Budget.STANDARD);
    Span cell =
        older.rows().stream()
            .filter(each -> each.name().equals(row))
            .findFirst()
            .flatMap(each -> each.cell(SurveyColumn.CALCULATION))
            .orElseThrow();
    Survey newer =
        Survey.of(file, with(workbook, cell, edit.replace("@", cell.text())), Budget.STANDARD);
    assertThat(Verdicts.brief(SurveyDiff.between(older, newer, DiffOptions.STANDARD)))
        .isEqualTo(expected);
  }

  private static Workbook with(Workbook workbook, Span cell, String text) {
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet sheet : workbook.sheets()) {
      List<Sheet.Line> lines = new ArrayList<>();
      for (Sheet.Line line : sheet.lines()) {
        TreeMap<Integer, String> cells = new TreeMap<>(line.cells());
        if (sheet.name().equalsIgnoreCase("survey") && line.number() == cell.line()) {
          cells.put(cell.column(), text);
        }
        lines.add(new Sheet.Line(line.number(), cells));
      }
      sheets.add(new Sheet(sheet.name(), lines));
    }
    return new Workbook(workbook.sheetNames(), sheets);
  }
}
