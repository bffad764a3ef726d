package org.ruleproof.readers.csv;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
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

  public void row(List<String> cells) throws IOException {
    line.setLength(0);
    boolean first = true;
    for (String cell : cells) {
      String text = Formulas.guard(cell);
      // Where a spreadsheet cuts at another separator, what follows must not start a cell.
      boolean cut = !Numbers.isSmallInteger(text) && OTHER_SEPARATOR.matcher(text).find();
      (cut ? QUOTED : FORMAT).print(text, line, first);
      first = false;
    }
    out.append(line.append('\n'));
  }
}
