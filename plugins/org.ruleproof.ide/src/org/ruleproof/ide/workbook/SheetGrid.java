package org.ruleproof.ide.workbook;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.io.workbook.Sheet;
import org.ruleproof.io.workbook.SheetLayout;
import org.ruleproof.io.workbook.SheetLayout.RowGroup;

/** A sheet as it is shown. Rows and columns have the numbers that they have in a spreadsheet. */
public final class SheetGrid {
  /** Beyond this many characters, no cell makes its column wider. */
  private static final int LONGEST = 80;

  private final SheetLayout layout;
  private final Map<Integer, Sheet.Line> lines = new HashMap<>();
  private final Map<Integer, String> longest = new TreeMap<>();
  private final List<Integer> columns;

  SheetGrid(SheetLayout layout) {
    this.layout = layout;
    for (Sheet.Line line : layout.sheet().lines()) {
      lines.put(line.number(), line);
      line.cells()
          .forEach(
              (column, text) ->
                  longest.merge(column, text, (a, b) -> b.length() > a.length() ? b : a));
    }
    columns =
        longest.isEmpty()
            ? List.of(1)
            : longest.keySet().stream().sorted(Comparator.comparing(this::rank)).toList();
  }

  public String name() {
    return layout.sheet().name();
  }

  public SheetLayout layout() {
    return layout;
  }

  /** The last row that holds anything. An empty sheet has one cell. */
  public int lastRow() {
    List<Sheet.Line> all = layout.sheet().lines();
    return all.isEmpty() ? 1 : all.get(all.size() - 1).number();
  }

  /**
   * The columns that hold anything, from left to right as they are shown: those that tell what a
   * row is, then its rules, then the rest. In real forms, translations would hide the rules.
   */
  public List<Integer> columns() {
    return columns;
  }

  public String text(int row, int column) {
    Sheet.Line line = lines.get(row);
    return line == null ? "" : line.text(column);
  }

  /** As much of a cell as a grid can show, on one line. */
  public String excerpt(int row, int column) {
    return oneLine(text(row, column), 4 * LONGEST);
  }

  /** The text that a column should be wide enough for. */
  public String widest(int column) {
    return oneLine(longest.getOrDefault(column, ""), LONGEST);
  }

  /** The cell there; where the sheet has none, as after a change, the nearest that it has. */
  public Cell cell(int row, int column) {
    int shown = columns.contains(column) ? column : columns.get(0);
    return new Cell(
        name(), Math.max(1, Math.min(row, lastRow())), shown, text(layout.header(), shown));
  }

  /** The groups and repeats that a row belongs to, the outermost first. */
  public List<RowGroup> groupsAround(int row) {
    return layout.sections().stream()
        .takeWhile(group -> group.first() <= row)
        .filter(group -> row <= group.last())
        .toList();
  }

  /** A column as a spreadsheet heads it: A to Z, then AA. */
  public static String letters(int column) {
    return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
  }

  private int rank(int column) {
    return layout.captions().contains(column) ? 0 : layout.rules().contains(column) ? 1 : 2;
  }

  private static String oneLine(String text, int most) {
    return text.substring(0, Math.min(text.length(), most)).replaceAll("\\s+", " ");
  }
}
