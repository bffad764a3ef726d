package org.ruleproof.io.workbook;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.LimitExceeded;
import org.xml.sax.SAXException;

/**
 * The sheets of a workbook that a reader asked for.
 *
 * @param sheetNames the names of all its sheets
 */
public record Workbook(List<String> sheetNames, List<Sheet> sheets) {
  static final String LOCKED =
      "the workbook is protected by a password; save a copy without one, and check that";

  private static final byte[] ZIP = {'P', 'K'};
  private static final byte[] COMPOUND_FILE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

  public Workbook {
    sheetNames = List.copyOf(sheetNames);
    sheets = List.copyOf(sheets);
  }

  /** Reads the sheets whose names, in lower case, are wanted. */
  public static Workbook read(byte[] bytes, Set<String> wanted, Budget budget) throws BadWorkbook {
    return read(bytes, name -> wanted.contains(normal(name)), budget);
  }

  /**
   * Reads the sheets whose names, as they are written, pass a test. The format is told from the
   * first bytes, since files are often renamed.
   *
   * @throws LimitExceeded if it unpacks to too much
   */
  public static Workbook read(byte[] bytes, Predicate<String> isWanted, Budget budget)
      throws BadWorkbook {
    try {
      if (startsWith(bytes, ZIP)) {
        return XlsxReader.read(bytes, isWanted, budget);
      }
      if (startsWith(bytes, COMPOUND_FILE)) {
        return XlsReader.read(bytes, isWanted, budget);
      }
    } catch (BadWorkbook | LimitExceeded | Cancelled stop) {
      throw stop;
    } catch (EncryptedDocumentException locked) {
      throw new BadWorkbook(LOCKED, locked);
    } catch (OldFileFormatException old) {
      throw new BadWorkbook("the workbook is older than Excel 97; save it again as .xlsx", old);
    } catch (IOException | SAXException | OpenXML4JException | RuntimeException damage) {
      // POI meets damaged bytes with unchecked exceptions of every kind.
      throw new BadWorkbook(
          "the workbook is damaged or cut short; open it in a spreadsheet program and save it"
              + " again",
          damage);
    }
    throw new BadWorkbook(
        bytes.length == 0
            ? "the file is empty, not an Excel workbook"
            : "the file is not an Excel workbook, whatever its name; save it as .xlsx");
  }

  /** The sheet of a lower-case name, however the workbook capitalizes it. */
  public Optional<Sheet> sheet(String name) {
    return sheets.stream().filter(sheet -> normal(sheet.name()).equals(name)).findFirst();
  }

  private static String normal(String sheetName) {
    return sheetName.strip().toLowerCase(Locale.ROOT);
  }

  private static boolean startsWith(byte[] bytes, byte[] magic) {
    return bytes.length >= magic.length
        && Arrays.equals(bytes, 0, magic.length, magic, 0, magic.length);
  }
}
