package org.ruleproof.core.blocks;

import java.util.List;
import org.ruleproof.core.findings.Span;

/**
 * A block that is written as a sheet: which rows each cell reads. Its form cannot tell, since
 * lowering folds away a condition that is never true.
 */
public interface RowReferences {
  /** A row, which is an input if the user fills it. */
  record NamedRow(String name, String label, boolean input, Span place) {}

  /** The cell of {@code reader} under the heading {@code column} reads the row {@code read}. */
  record RowReference(NamedRow read, NamedRow reader, String column) {}

  /** Those of the cell that holds the place, to other rows than its own. */
  List<RowReference> referencesAt(Span place);
}
