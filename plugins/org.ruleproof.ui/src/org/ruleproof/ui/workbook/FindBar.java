package org.ruleproof.ui.workbook;

import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.WorkbookGrid;

/** Finds text in every sheet as it is typed. It takes room only while it is open. */
final class FindBar extends Composite {
  private final Text sought = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH);
  private final Label count = new Label(this, SWT.NONE);
  private final GridCanvas canvas;

  FindBar(Composite parent, GridCanvas canvas) {
    super(parent, SWT.NONE);
    this.canvas = canvas;
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(this);
    GridDataFactory.fillDefaults().exclude(true).applyTo(this);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(sought);
    setVisible(false);
    sought.setMessage("Find in all sheets");
    sought.addListener(SWT.Modify, event -> find(0));
    sought.addListener(SWT.Traverse, this::traverse);
    ToolBar buttons = new ToolBar(this, SWT.FLAT);
    button(buttons, ISharedImages.IMG_TOOL_BACK, "Previous (Shift+Enter)", () -> find(-1));
    button(buttons, ISharedImages.IMG_TOOL_FORWARD, "Next (Enter)", () -> find(1));
    button(buttons, ISharedImages.IMG_ELCL_REMOVE, "Close (Esc)", this::close);
  }

  void open() {
    setOpen(true);
    sought.selectAll();
    sought.setFocus();
  }

  /** Goes to the next match, or the one before; with a step of 0, it stays on a match. */
  void find(int step) {
    String text = sought.getText();
    WorkbookGrid grid = canvas.findings().grid();
    Display display = getDisplay();
    Job.createSystem(
            "Finding cells",
            monitor -> {
              List<Cell> found = text.isEmpty() ? List.of() : grid.find(text);
              display.asyncExec(
                  () -> {
                    if (!isDisposed() && text.equals(sought.getText())) {
                      goTo(grid, found, step);
                    }
                  });
            })
        .schedule();
  }

  private void goTo(WorkbookGrid grid, List<Cell> found, int step) {
    if (found.isEmpty()) {
      count.setText(sought.getText().isEmpty() ? "" : "Not found");
    } else {
      int next = grid.next(found, canvas.current(), step);
      canvas.jumpTo(found.get(next));
      count.setText((next + 1) + " of " + found.size());
    }
    layout();
  }

  private void traverse(Event key) {
    if (key.detail == SWT.TRAVERSE_ESCAPE) {
      close();
    } else if (key.detail == SWT.TRAVERSE_RETURN) {
      find((key.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
    }
  }

  private void close() {
    canvas.setFocus();
    setOpen(false);
  }

  private void setOpen(boolean open) {
    setVisible(open);
    ((GridData) getLayoutData()).exclude = !open;
    getParent().layout();
  }

  private static void button(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
