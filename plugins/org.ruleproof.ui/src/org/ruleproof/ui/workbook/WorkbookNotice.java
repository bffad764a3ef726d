package org.ruleproof.ui.workbook;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ui.follow.Snapshot;

/** What stands in place of the sheets while there are none to show. */
public final class WorkbookNotice extends Composite {
  private final Label words = new Label(this, SWT.WRAP);
  private final Link open = SpreadsheetProgram.link(this, () -> this.file);
  private Path file = Path.of("");

  public WorkbookNotice(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 16).spacing(0, 12).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(words);
    words.setText("Reading the workbook…");
    open.setVisible(false);
  }

  /** Says why a file could not be read. */
  public void explain(Snapshot refused, boolean exists) {
    file = refused.file();
    String message =
        exists
            ? refused.document().problems().stream()
                    .map(problem -> Backticks.toQuotes(problem.message()))
                    .collect(Collectors.joining("; ", file.getFileName() + ": ", "."))
                + "\n\nIt is read again as soon as it changes."
            : file.getFileName()
                + " has been deleted, renamed or moved.\n\nIt is shown again if it comes back.";
    words.setText(message.replace("&", "&&"));
    open.setVisible(exists);
    layout();
  }
}
