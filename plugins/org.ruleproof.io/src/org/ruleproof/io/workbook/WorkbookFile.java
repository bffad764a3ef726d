package org.ruleproof.io.workbook;

import java.util.List;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.loading.LoadedFile;

/** A file that was read from a workbook, and can be shown as its sheets. */
public interface WorkbookFile extends LoadedFile {
  /** A name in a cell, and the cell that declares it. */
  record CellReference(Span name, Source.Cell target) {}

  /** Every sheet, in order. Those that hold no rules are read only now. */
  List<SheetLayout> sheets(Budget budget);

  /** The names in a cell that lead somewhere, from left to right. */
  List<CellReference> references(Source cell);
}
