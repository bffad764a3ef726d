package org.ruleproof.formats.xlsform.findings;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.survey.CellFormula;
import org.ruleproof.formats.xlsform.survey.RenamedSurvey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.ValueKind;
import org.ruleproof.formats.xlsform.xpath.XPath;

/**
 * A row's default: a text as it stands, unless it calls a function or reads a row.
 *
 * @param dynamic null for a text
 */
record DefaultCell(SurveyRow row, @Nullable CellFormula dynamic) {
  static DefaultCell of(SurveyRow row, Budget budget) {
    return new DefaultCell(
        row,
        row.cell(SurveyColumn.DEFAULT)
            .map(cell -> RenamedSurvey.parse(cell.source(), budget))
            .filter(cell -> has(cell, XPath.Invocation.class) || has(cell, XPath.Reference.class))
            .orElse(null));
  }

  /** It then sees them as they are when the form opens or an instance is added: not modelled. */
  boolean readsRows() {
    return dynamic != null
        && (has(dynamic, XPath.Reference.class) || has(dynamic, XPath.Location.class));
  }

  /**
   * Equal for two defaults that stand for one answer.
   *
   * @param choices gives the new name of each choice
   */
  Object key(UnaryOperator<String> choices) {
    String text = row.text(SurveyColumn.DEFAULT);
    if (dynamic != null) {
      return has(dynamic, XPath.Quoted.class) ? text : text.replaceAll("(?<!\\w) | (?!\\w)", "");
    } else if (row.kind().isSelect()) {
      return Stream.of(text.split(" ")).map(choices).collect(Collectors.toSet());
    }
    boolean numeric = row.kind() == ValueKind.INTEGER || row.kind() == ValueKind.DECIMAL;
    return numeric && text.matches("-?[0-9]+(\\.[0-9]+)?")
        ? new BigDecimal(text).stripTrailingZeros()
        : text;
  }

  private static boolean has(CellFormula cell, Class<? extends XPath> part) {
    return cell.expressions().stream().anyMatch(part::isInstance);
  }
}
