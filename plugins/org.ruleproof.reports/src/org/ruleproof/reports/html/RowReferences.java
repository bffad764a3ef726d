package org.ruleproof.reports.html;

import java.util.List;
import org.ruleproof.core.findings.Span;

/**
 * Which rows each cell of a sheet reads, as it is written. The form cannot tell, since lowering
 * folds away a condition that is never true.
 */
public interface RowReferences {
  /** A row, which is an input if the user fills it. */
  record NamedRow(String name, String label, boolean input, Span place) {}

  /** The cell of {@code reader} under the heading {@code column} reads the row {@code read}. */
  record RowReference(NamedRow read, NamedRow reader, String column) {}

  /** Those of the cell that holds the place, to other rows than its own. */
  List<RowReference> referencesAt(Span place);
}
