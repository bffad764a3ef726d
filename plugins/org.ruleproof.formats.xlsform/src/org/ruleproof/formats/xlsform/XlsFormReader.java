package org.ruleproof.formats.xlsform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Survey;

/** Reads an XLSForm workbook as a document with one block. */
public final class XlsFormReader {
  private XlsFormReader() {}

  /**
   * Reads a file, of either Excel format.
   *
   * @throws BadWorkbook if it is no workbook, or no form
   * @throws LimitExceeded if it unpacks to too much
   */
  public static Document read(Path file, Budget budget) throws IOException {
    return document(Survey.read(file.toString(), Files.readAllBytes(file), budget), budget);
  }

  static Document document(Survey survey, Budget budget) {
    XlsForm block = new XlsForm(LoweredSurvey.of(survey, budget));
    Source file = Source.of(survey.place().file(), "");
    Document.Part part = new Document.Part(block.name(), survey.place(), block, List.of());
    return new Document(file, List.of(part), List.of(), survey.suppressions());
  }
}
