package org.ruleproof.core.blocks;

import java.util.List;
import org.ruleproof.core.findings.Span;

/**
 * A block that is written as the rows of a sheet. Its form cannot tell which rows a cell reads,
 * since lowering folds away a condition that is never true.
 */
public interface SheetRows {
  /** What a row is to the person who fills the form. */
  enum RowKind {
    QUESTION,
    NOTE,
    /** A calculation, or a field that the device fills. */
    COMPUTED,
    GROUP,
    REPEAT
  }

  /**
   * A cell that is not blank.
   *
   * @param reads the indexes of the other rows that it refers to
   * @param isCondition whether it decides if its row is shown
   */
  record RowCell(Span place, List<Integer> reads, boolean isCondition) {}

  /**
   * One row.
   *
   * @param parent the index of the group or repeat that holds it, or -1
   */
  record SheetRow(
      String name, String label, RowKind kind, int parent, Span place, List<RowCell> cells) {}

  /** From the top. */
  List<SheetRow> rows();
}
