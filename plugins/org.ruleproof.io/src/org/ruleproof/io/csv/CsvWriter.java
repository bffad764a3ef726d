package org.ruleproof.io.csv;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Writes comma-separated rows in which no text can become a spreadsheet's formula. */
public final class CsvWriter {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;
  private static final CSVFormat QUOTED = FORMAT.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\t|]");

  private final Appendable out;
  private final StringBuilder line = new StringBuilder();

  /** Writes to a stream that the caller closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** The text of a value's cell: empty for {@link Value#ABSENT}. */
  public static String cell(Value value) {
    return value == Value.ABSENT ? "" : value.display();
  }

  /**
   * A cell that was read, in the spelling of the output. A number keeps the zeros that it was
   * written with.
   */
  public static String respelled(String cell, Value value) {
    String plain = cell(value);
    if (cell.length() <= plain.length() || !(value instanceof Num)) {
      return plain;
    }
    if (cell.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return cell;
    }
    String dotted = cell.replace(',', '.');
    String zeros =
        (plain.contains(".") ? "0" : ".") + "0".repeat(cell.length() - plain.length() - 1);
    return dotted.equals(plain + zeros) ? dotted : plain;
  }

  public void row(List<String> cells) throws IOException {
    line.setLength(0);
    boolean first = true;
    for (String cell : cells) {
      if (isPlain(cell)) {
        line.append(first ? "" : ",").append(cell);
      } else {
        String text = FormulaEscaping.guard(cell);
        // Where a spreadsheet cuts at another separator, what follows must not start a cell.
        (OTHER_SEPARATOR.matcher(text).find() ? QUOTED : FORMAT).print(text, line, first);
      }
      first = false;
    }
    out.append(line.append('\n'));
  }

  /** Most cells are numbers or words, which need neither quotes nor a guard. */
  private static boolean isPlain(String cell) {
    boolean negative = cell.startsWith("-");
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean numeric = c == '.' || (c >= '0' && c <= '9');
      if (!numeric && (negative || !Character.isLetter(c))) {
        return false;
      }
    }
    return cell.length() > (negative ? 1 : 0);
  }
}
