package org.ruleproof.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.io.workbook.BadWorkbook;

/**
 * Reads the bytes of a workbook. Few changes to a file leave its container whole, so an input may
 * be just the content: the parts of an {@code .xlsx} file, each under a line {@code # name}, or the
 * records of an {@code .xls} file.
 */
public final class WorkbookFuzzer {
  private static final String PART = "# ";
  private static final String FIRST_RECORD = "\t\b";

  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    try {
      SurveyFuzzer.lower(Survey.read("fuzz.xlsx", file(input), Fuzzing.BUDGET));
    } catch (BadWorkbook | LimitExceeded refusal) {
      // A refusal in the reader's own words is a right answer.
    }
  }

  /** The file that an input stands for. */
  static byte[] file(byte[] input) throws IOException {
    String text = new String(input, ISO_8859_1);
    if (text.startsWith(PART)) {
      return zip(text.substring(PART.length()).split("\n" + PART, -1));
    }
    return text.startsWith(FIRST_RECORD) ? compoundFile(input) : input;
  }

  private static byte[] zip(String[] parts) throws IOException {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String part : parts) {
      int end = part.indexOf('\n');
      byName.put(part.substring(0, Math.max(0, end)), part.substring(end + 1));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, String> part : byName.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] compoundFile(byte[] records) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(records), "Workbook");
      file.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }
}
