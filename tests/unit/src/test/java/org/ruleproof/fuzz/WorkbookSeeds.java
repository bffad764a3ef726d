package org.ruleproof.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.ruleproof.formats.xlsform.survey.Survey;

/** Writes the seeds of {@link WorkbookFuzzer} that are not text. */
public final class WorkbookSeeds {
  private WorkbookSeeds() {}

  /** Takes the seed that holds the parts of an {@code .xlsx} file, and the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    byte[] parts = Files.readAllBytes(Path.of(arguments[0]));
    byte[] records = records();
    write(folder.resolve("zip.workbook"), WorkbookFuzzer.file(parts));
    write(folder.resolve("records.workbook"), records);
    write(folder.resolve("compound-file.workbook"), WorkbookFuzzer.file(records));
  }

  /** A seed that is refused would leave the readers untried, so that fails here. */
  private static void write(Path file, byte[] seed) throws IOException {
    Survey survey = Survey.read(file.toString(), WorkbookFuzzer.file(seed), Fuzzing.BUDGET);
    Fuzzing.requireSame("a seed has two questions", 2, survey.rows().size());
    Files.write(file, seed);
  }

  /** A survey with a cell of each kind: a text, a number, a truth value, and formulas of these. */
  private static byte[] records() throws IOException {
    try (HSSFWorkbook file = new HSSFWorkbook()) {
      HSSFSheet sheet = file.createSheet("survey");
      addRow(sheet, "type", "name", "relevant", "required");
      HSSFRow plain = addRow(sheet, "integer", "q");
      plain.createCell(2).setCellValue(1.5);
      plain.createCell(3).setCellValue(true);
      HSSFRow computed = addRow(sheet, "note");
      for (String formula : List.of("\"q\"&1", "1+2", "1<2")) {
        computed.createCell(computed.getLastCellNum()).setCellFormula(formula);
      }
      file.getCreationHelper().createFormulaEvaluator().evaluateAll();
      return file.getBytes();
    }
  }

  private static HSSFRow addRow(HSSFSheet sheet, String... texts) {
    HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int column = 0; column < texts.length; column++) {
      row.createCell(column).setCellValue(texts[column]);
    }
    return row;
  }
}
