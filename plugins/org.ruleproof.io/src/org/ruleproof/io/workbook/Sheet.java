package org.ruleproof.io.workbook;

import java.util.List;
import java.util.SortedMap;

/** The rows of a worksheet that hold anything, in order. */
public record Sheet(String name, List<Line> lines) {

  /**
   * A row. Rows and columns count from 1.
   *
   * @param cells the text of each cell that is not blank, by column
   */
  public record Line(int number, SortedMap<Integer, String> cells) {
    public String text(int column) {
      return cells.getOrDefault(column, "");
    }
  }

  public Sheet {
    lines = List.copyOf(lines);
  }
}
