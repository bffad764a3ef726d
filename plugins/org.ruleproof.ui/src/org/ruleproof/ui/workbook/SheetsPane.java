package org.ruleproof.ui.workbook;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.CellFindings;
import org.ruleproof.ide.workbook.SheetGrid;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.hover.RichText;

/** The grid with a tab for each sheet, and under it all about the current cell. */
public final class SheetsPane extends SashForm {
  private final IEditorPart editor;
  private final IWorkbenchPage page;
  private final Consumer<Cell> moved;
  private final CTabFolder tabs;
  private final Composite body;
  private final GridCanvas canvas;
  private final FindBar findBar;
  private final StyledText details;
  private final CellHover hover;
  private Snapshot snapshot;

  /** The cell whose findings are shown. They stay while the reader goes through their causes. */
  private @Nullable Cell explained;

  /** Makes the widgets, and gives the editor its commands. {@code moved} hears of each new cell. */
  public SheetsPane(
      Composite parent,
      IEditorPart editor,
      Snapshot first,
      CellFindings findings,
      Consumer<Cell> moved) {
    super(parent, SWT.VERTICAL);
    this.editor = editor;
    this.page = editor.getSite().getPage();
    this.snapshot = first;
    this.moved = moved;
    tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    tabs.setData("org.eclipse.e4.ui.css.id", "org-ruleproof-ui-sheets");
    body = new Composite(tabs, SWT.NONE);
    canvas = new GridCanvas(body, findings, this::follow);
    findBar = new FindBar(body, canvas);
    findBar.moveAbove(canvas);
    details = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    hover = new CellHover(canvas, cell -> text().of(cell), this::markCauses);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    setWeights(66, 34);
    details.setMargins(8, 4, 8, 4);
    details.setTabStops(new int[] {128});
    details.setFont(JFaceResources.getDialogFont());
    RichText.followLinks(details, canvas::setFocus);
    tabs.addListener(SWT.Selection, event -> turnTo(tabs.getSelectionIndex()));
    tabs.addListener(SWT.MouseUp, event -> canvas.setFocus());
    tabs.setTopRight(SpreadsheetProgram.link(tabs, () -> snapshot.file()), SWT.RIGHT);
    new GridActions(editor.getEditorSite(), this, canvas, findBar).install();
  }

  /** Keeps the sheet, the cell and what is in sight. */
  public void show(Snapshot latest, CellFindings findings) {
    snapshot = latest;
    hover.close();
    canvas.show(findings);
    List<SheetGrid> sheets = findings.grid().sheets();
    while (tabs.getItemCount() > sheets.size()) {
      tabs.getItem(sheets.size()).dispose();
    }
    for (int i = 0; i < sheets.size(); i++) {
      CTabItem tab = i < tabs.getItemCount() ? tabs.getItem(i) : new CTabItem(tabs, SWT.NONE);
      String name = sheets.get(i).name();
      List<Finding> found = findings.inSheet(name);
      tab.setText(name.replace("&", "&&") + (found.isEmpty() ? "" : " (" + found.size() + ")"));
      tab.setImage(GridPainter.icon(found).orElse(null));
    }
    follow();
  }

  /** Goes to a cell of any sheet. The workbench's Back leads back. */
  public void select(Cell cell) {
    page.getNavigationHistory().markLocation(editor);
    canvas.jumpTo(cell);
    page.getNavigationHistory().markLocation(editor);
  }

  @Override
  public boolean setFocus() {
    return canvas.setFocus();
  }

  Cell current() {
    return canvas.current();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  void nextFinding(int step) {
    canvas.findings().next(canvas.current(), step).ifPresent(this::select);
  }

  /** Turns to the next sheet, or with a step of -1 to the one before. */
  void turn(int step) {
    turnTo(Math.floorMod(tabs.getSelectionIndex() + step, tabs.getItemCount()));
  }

  private void turnTo(int index) {
    canvas.show(canvas.findings().grid().sheets().get(index));
  }

  private void follow() {
    Cell cell = canvas.current();
    CellFindings findings = canvas.findings();
    CTabItem tab = tabs.getItem(findings.grid().sheets().indexOf(findings.grid().sheetOf(cell)));
    if (tab.getControl() == null) {
      // The tabs share one control, which a tab hides as it is left unless the next has it too.
      Stream.of(tabs.getItems()).forEach(each -> each.setControl(body));
    }
    tabs.setSelection(tab);
    body.setVisible(true);
    if (!findings.at(cell).isEmpty()) {
      explained = cell;
    } else if (explained != null && !findings.citedBy(explained).contains(cell)) {
      explained = null;
    }
    markCauses();
    text().inPane(cell, explained).showIn(details);
    moved.accept(cell);
  }

  private void markCauses() {
    canvas.cite(explained == null ? Set.of() : canvas.findings().citedBy(explained));
  }

  CellText text() {
    return new CellText(page, snapshot, canvas.findings(), this::select);
  }
}
