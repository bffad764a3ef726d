package org.ruleproof.benchmarks.growth;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An XLSForm of any size, in which each choice decides whether a number is asked for. */
public final class Questionnaire {
  private Questionnaire() {}

  /** With so many questions. */
  public static void write(Path file, int size) throws IOException {
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet survey = workbook.createSheet("survey");
      append(survey, "type", "name", "label", "relevant", "constraint");
      for (int i = 0; i < size / 2; i++) {
        append(survey, "select_one yes_no", "has" + i, "Any?");
        append(survey, "integer", "count" + i, "How many?", "${has" + i + "} = 'yes'", ". > 0");
      }
      Sheet choices = workbook.createSheet("choices");
      append(choices, "list_name", "name", "label");
      append(choices, "yes_no", "yes", "Yes");
      append(choices, "yes_no", "no", "No");
      workbook.write(out);
    }
  }

  private static void append(Sheet sheet, String... cells) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int column = 0; column < cells.length; column++) {
      row.createCell(column).setCellValue(cells[column]);
    }
  }
}
