package org.ruleproof.ui.workbook;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.CellFindings;
import org.ruleproof.ide.workbook.SheetGrid;
import org.ruleproof.io.workbook.SheetLayout;
import org.ruleproof.io.workbook.WorkbookFile.CellReference;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.hover.FindingText;
import org.ruleproof.ui.hover.RichText;
import org.ruleproof.ui.tryit.TryItView;

/** Writes what there is to say of a cell. Each name and cause that leads elsewhere is a link. */
record CellText(
    IWorkbenchPage page, Snapshot snapshot, CellFindings findings, Consumer<Cell> goTo) {
  private static final int MOST_FINDINGS = 20;

  /** Its whole text and its findings. */
  RichText of(Cell cell) {
    RichText text = new RichText();
    content(cell, text);
    evidence(cell, text);
    return text;
  }

  /**
   * The same; for a cell without findings, also the way to some.
   *
   * @param explained the cell whose findings were last read, if this one is among their causes
   */
  RichText inPane(Cell cell, @Nullable Cell explained) {
    RichText text = of(cell);
    if (explained != null && !explained.equals(cell)) {
      text.line().line().plain("It is a cause of what was found in ");
      text.link(explained.inWords(), () -> goTo.accept(explained)).plain(":");
      evidence(explained, text);
    } else if (explained == null) {
      elsewhere(cell, text.line().line());
    }
    return text;
  }

  void tryIt(Finding finding) {
    TryItView.load(page, snapshot, finding);
  }

  private void content(Cell cell, RichText text) {
    SheetGrid sheet = findings.grid().sheetOf(cell);
    SheetLayout layout = sheet.layout();
    if (!layout.trouble().isEmpty()) {
      text.message("This sheet cannot be read: " + layout.trouble() + ".");
      return;
    }
    boolean inBody = cell.row() > layout.header() && !cell.header().isEmpty();
    text.heading(SheetGrid.letters(cell.column()) + cell.row());
    text.plain(inBody ? "  " + sheet.excerpt(layout.header(), cell.column()) + ":  " : "  ");
    String whole = findings.grid().text(cell);
    Consumer<String> writer = layout.rules().contains(cell.column()) ? text::code : text::plain;
    int done = 0;
    for (CellReference reference : findings.grid().references(cell)) {
      writer.accept(whole.substring(done, reference.name().start()));
      text.link(reference.name().text(), () -> goTo.accept(reference.target()));
      done = reference.name().end();
    }
    writer.accept(whole.substring(done));
  }

  private void evidence(Cell cell, RichText text) {
    FindingText writer = new FindingText(page, snapshot, text, this::tryIt);
    List<Finding> found = findings.at(cell);
    found.stream().limit(MOST_FINDINGS).forEach(writer::write);
    if (found.size() > MOST_FINDINGS) {
      text.line().line().plain("and " + (found.size() - MOST_FINDINGS) + " more");
    }
  }

  private void elsewhere(Cell cell, RichText text) {
    List<Finding> inRow = findings.inRow(cell.sheet(), cell.row());
    for (Finding finding : inRow.subList(0, Math.min(inRow.size(), MOST_FINDINGS))) {
      Cell other = findings.cellOf(finding);
      text.link(other.header(), () -> goTo.accept(other)).plain(": ");
      text.message(finding.message()).line();
    }
    if (!snapshot.proved()) {
      text.plain("Checking…");
    } else if (inRow.isEmpty()) {
      findings
          .next(cell, 1)
          .ifPresentOrElse(
              next -> text.link("Go to the next finding", () -> goTo.accept(next)),
              () -> text.plain("Nothing was found in this workbook."));
    }
  }
}
