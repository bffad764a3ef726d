package org.ruleproof.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.SheetGrid;
import org.ruleproof.ui.editor.WorkbookEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.workbook.GridCanvas;

/** A workbook's editor as its user sees it. What gives a result is for the UI thread. */
public record OpenWorkbook(WorkbookEditor editor) {
  /** Opens a file as a double click would, and waits until it has been proved. */
  public static OpenWorkbook of(IFile file) throws Exception {
    return in(Ui.get(() -> IDE.openEditor(Ui.page(), file)));
  }

  public static OpenWorkbook in(IEditorPart part) throws Exception {
    WorkbookEditor editor = (WorkbookEditor) part;
    Ui.eventually(() -> assertThat(editor.current().map(Snapshot::proved)).contains(true));
    return new OpenWorkbook(editor);
  }

  /** The first widget of a type that is in sight. */
  public <T extends Control> T widget(Class<T> type) {
    Control root = (Control) editor.getSite().getService(MPart.class).getWidget();
    List<T> shown = Ui.widgets(root, type).stream().filter(Control::isVisible).toList();
    assertThat(shown).as("a %s in sight", type.getSimpleName()).isNotEmpty();
    return shown.get(0);
  }

  public GridCanvas grid() {
    return widget(GridCanvas.class);
  }

  public StyledText details() {
    return widget(StyledText.class);
  }

  public List<String> tabs() {
    return Stream.of(widget(CTabFolder.class).getItems()).map(CTabItem::getText).toList();
  }

  /** Waits until a cell, as in {@code survey D11}, is the current one and in sight. */
  public void awaitCell(String address) throws Exception {
    Ui.eventually(
        () -> {
          assertThat(address(grid().current())).isEqualTo(address);
          assertThat(grid().locate(grid().current())).isPresent();
        });
  }

  public static String address(Cell cell) {
    return cell.sheet() + " " + SheetGrid.letters(cell.column()) + cell.row();
  }

  public void select(int row, int column) throws Exception {
    Ui.run(() -> editor.select(new Cell("survey", row, column, "")));
  }

  public void press(int... keys) throws Exception {
    for (int key : keys) {
      Event event = new Event();
      event.keyCode = key & SWT.KEY_MASK;
      event.stateMask = key & SWT.MODIFIER_MASK;
      Ui.run(() -> grid().notifyListeners(SWT.KeyDown, event));
    }
  }
}
