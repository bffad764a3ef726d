package org.ruleproof.io.csv;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.ruleproof.io.files.FileTrouble;

/** The rows of a text under one separator, cleaned, with the empty ones left out. */
final class CsvRecords {
  /** A row and the line that it starts on. */
  record Line(long number, List<String> cells) {
    /** How many cells there are, up to the last that is not empty. */
    int filled() {
      int count = cells.size();
      while (count > 0 && cells.get(count - 1).isEmpty()) {
        count--;
      }
      return count;
    }

    /** Whether it has so many cells, and after them only empty ones. */
    boolean hasWidth(int width) {
      return cells.size() >= width && filled() <= width;
    }
  }

  private static final int LONGEST_ROW = 16 << 20;
  private static final Pattern DECORATION = Pattern.compile("(?i)sep=.?|```\\w*");

  private final String file;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long line;
  private long readForRow;

  CsvRecords(String file, Reader text, char separator) throws IOException {
    this.file = file;
    this.parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(new RowGuard(text));
    this.records = parser.iterator();
  }

  /** The next row, or null after the last. */
  @Nullable Line next() {
    try {
      while (true) {
        line = parser.getCurrentLineNumber() + 1;
        readForRow = 0;
        if (!records.hasNext()) {
          return null;
        }
        String[] cells = records.next().values();
        Arrays.setAll(cells, i -> clean(cells[i]));
        Line row = new Line(line, Arrays.asList(cells));
        if (row.filled() > 1 || (row.filled() == 1 && !isDecoration(cells[0]))) {
          return row;
        }
      }
    } catch (UncheckedIOException e) {
      // The text is read ahead of the rows, so only a fault in a row has a line.
      throw e.getCause() instanceof CSVException
          ? new BadCsv(file, line, "a quote opens in this row and never closes")
          : new BadCsv(
              file, 0, "cannot be read: " + FileTrouble.reason(requireNonNull(e.getCause())));
    }
  }

  private static boolean isDecoration(String cell) {
    return cell.length() < 16 && DECORATION.matcher(cell).matches();
  }

  private static String clean(String cell) {
    String text = FormulaEscaping.unguard(cell);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        // macOS stores accents as separate characters.
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Keeps a quote that never closes from drawing the whole file into memory. */
  private final class RowGuard extends FilterReader {
    RowGuard(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      readForRow += count;
      if (readForRow > LONGEST_ROW) {
        throw new BadCsv(
            file, line, "this row has over 16 million characters; does a quote never close?");
      }
      return count;
    }
  }
}
