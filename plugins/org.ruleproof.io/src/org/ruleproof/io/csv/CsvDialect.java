package org.ruleproof.io.csv;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.io.csv.CsvRecords.Line;

/**
 * How a file is laid out, judged from its first rows.
 *
 * @param headerLine the line of the header; what stands above it is a title
 * @param matched how many of the expected names the header holds
 * @param regular how many of the rows that were seen have the header's width
 */
record CsvDialect(char separator, long headerLine, int matched, int width, int regular) {
  private static final int ROWS_SEEN = 50;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)");
  private static final Pattern JOINERS = Pattern.compile("[\\s\\h_-]+");
  private static final Comparator<CsvDialect> PLAUSIBILITY =
      Comparator.comparingInt(CsvDialect::matched)
          .thenComparing(layout -> layout.width > 1)
          .thenComparingInt(CsvDialect::regular)
          .thenComparingInt(CsvDialect::width);

  static CsvDialect of(String head, Collection<String> expected) throws IOException {
    Matcher declared = DECLARED.matcher(head);
    String separators = declared.lookingAt() ? declared.group(1) : ",;\t|";
    Set<String> keys = expected.stream().map(CsvDialect::key).collect(Collectors.toSet());
    List<CsvDialect> candidates = new ArrayList<>();
    for (char separator : separators.replace('"', ',').toCharArray()) {
      candidates.add(under(separator, firstRows(head, separator), keys));
    }
    CsvDialect best = Collections.max(candidates, PLAUSIBILITY);
    // One column of numbers with decimal commas must not be cut at its commas.
    boolean oneColumn = best.width == 1 && best.separator == ',' && keys.size() == 1;
    return oneColumn ? new CsvDialect('\t', best.headerLine, best.matched, 1, best.regular) : best;
  }

  /** A column's name without what people vary: letter case, spaces, hyphens and underscores. */
  static String key(String name) {
    return JOINERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static CsvDialect under(char separator, List<Line> rows, Set<String> keys) {
    if (rows.isEmpty()) {
      return new CsvDialect(separator, 0, 0, 0, 0);
    }
    Line header = Collections.max(rows, Comparator.comparingInt(row -> matches(row, keys)));
    if (matches(header, keys) < Math.max(1, Math.min(2, keys.size()))) {
      Line byShape = firstOfUsualWidth(rows);
      // A lone match below the first full row may be a value that is spelled like a column.
      boolean isValue = header.number() > byShape.number() && keys.size() > 1;
      header = isValue || matches(header, keys) == 0 ? byShape : header;
    }
    int cells = header.cells().size();
    int regular = (int) rows.stream().filter(row -> row.cells().size() == cells).count();
    return new CsvDialect(
        separator, header.number(), matches(header, keys), header.filled(), regular);
  }

  private static int matches(Line row, Set<String> keys) {
    return (int)
        row.cells().stream().map(CsvDialect::key).distinct().filter(keys::contains).count();
  }

  /** A title fills fewer cells than most rows of the table do. */
  private static Line firstOfUsualWidth(List<Line> rows) {
    long[] widths = rows.stream().mapToLong(CsvDialect::nonEmpty).sorted().toArray();
    long usual = widths[widths.length / 2];
    return rows.stream()
        .filter(row -> nonEmpty(row) >= usual || (row.filled() >= usual && hasNoGap(row)))
        .findFirst()
        .orElseThrow();
  }

  /** Only the first cell of a header may be empty, above the labels of the rows. */
  private static boolean hasNoGap(Line row) {
    return !row.cells().subList(1, row.filled()).contains("");
  }

  private static long nonEmpty(Line row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static List<Line> firstRows(String head, char separator) throws IOException {
    CsvRecords lines = new CsvRecords("", new StringReader(head), separator);
    List<Line> rows = new ArrayList<>();
    try {
      for (Line row = lines.next(); row != null && rows.size() < ROWS_SEEN; row = lines.next()) {
        rows.add(row);
      }
      return rows;
    } catch (BadCsv cutInsideQuotes) {
      return rows;
    }
  }
}
