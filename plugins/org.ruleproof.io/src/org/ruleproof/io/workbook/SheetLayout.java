package org.ruleproof.io.workbook;

import java.util.List;
import java.util.Set;

/**
 * A sheet, with what its rows and columns mean. Both count from 1, and 0 stands for none.
 *
 * @param header the row of the headings
 * @param names the column that names each row
 * @param captions the columns that tell what a row is, that of the names included
 * @param rules the columns that hold conditions and calculations
 * @param sections by their first rows
 * @param trouble why its cells could not be read, or empty
 */
public record SheetLayout(
    Sheet sheet,
    int header,
    int names,
    Set<Integer> captions,
    Set<Integer> rules,
    List<RowGroup> sections,
    String trouble) {
  /** The rows of a group, with those that begin and end it. The outermost have depth 0. */
  public record RowGroup(int first, int last, int depth, boolean repeats) {}

  /** A sheet of which nothing more is known. */
  public static SheetLayout plain(Sheet sheet) {
    int header = sheet.lines().isEmpty() ? 0 : sheet.lines().get(0).number();
    return new SheetLayout(sheet, header, 0, Set.of(), Set.of(), List.of(), "");
  }

  public static SheetLayout unreadable(String name, String trouble) {
    return new SheetLayout(
        new Sheet(name, List.of()), 0, 0, Set.of(), Set.of(), List.of(), trouble);
  }
}
