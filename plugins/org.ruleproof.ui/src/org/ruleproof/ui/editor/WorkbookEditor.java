package org.ruleproof.ui.editor;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.INavigationLocation;
import org.eclipse.ui.INavigationLocationProvider;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.workbook.CellFindings;
import org.ruleproof.ide.workbook.WorkbookGrid;
import org.ruleproof.io.workbook.WorkbookFile;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.MarkedFinding;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.follow.SnapshotPublisher;
import org.ruleproof.ui.preferences.CheckPreferences;
import org.ruleproof.ui.presentation.OutlinePage;
import org.ruleproof.ui.workbook.CellLocation;
import org.ruleproof.ui.workbook.SheetsPane;
import org.ruleproof.ui.workbook.WorkbookNotice;

/** Shows a workbook as its sheets, and follows it as it is saved elsewhere. It never writes. */
public final class WorkbookEditor extends EditorPart
    implements IGotoMarker, INavigationLocationProvider {
  private final SnapshotPublisher feed = new SnapshotPublisher();
  private final OutlinePage.Model outline = new OutlinePage.Model();
  private final StackLayout stack = new StackLayout();
  private volatile @Nullable WorkbookGrid lastRead;
  private @Nullable Reconciliation reconciliation;
  private @Nullable InputTracker tracker;
  private @Nullable SheetsPane sheets;
  private @Nullable Cell awaitedCell;
  private @Nullable MarkedFinding awaitedFinding;
  private int row;

  @SuppressWarnings("NullAway.Init") // The workbench calls createPartControl first.
  private WorkbookNotice notice;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    area.setLayout(stack);
    notice = new WorkbookNotice(area);
    stack.topControl = notice;
    getSite().getService(IContextService.class).activateContext(Plugin.ID + ".editing");
    tracker = new InputTracker(this, this::followTo);
    reconcile();
  }

  /** The snapshot of the file as it is saved, if it has been read since it changed. */
  public Optional<Snapshot> current() {
    return Optional.ofNullable(reconciliation).flatMap(Reconciliation::current);
  }

  /** Goes to a cell, as soon as the workbook has been read. */
  public void select(Cell cell) {
    awaitedFinding = null;
    awaitedCell = sheets == null ? cell : null;
    if (sheets != null) {
      sheets.select(cell);
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    awaitedFinding = MarkedFinding.of(marker).orElse(null);
    current().ifPresent(this::goToAwaited);
  }

  @Override
  public INavigationLocation createEmptyNavigationLocation() {
    return new CellLocation(this);
  }

  @Override
  public INavigationLocation createNavigationLocation() {
    INavigationLocation here = new CellLocation(this);
    here.update();
    return here;
  }

  @Override
  public void setFocus() {
    stack.topControl.setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == SnapshotPublisher.class) {
      return adapter.cast(feed);
    }
    if (adapter == SheetsPane.class && sheets != null) {
      return adapter.cast(sheets);
    }
    return adapter == IContentOutlinePage.class
        ? adapter.cast(new OutlinePage(this::select, outline))
        : super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    Optional.ofNullable(tracker).ifPresent(InputTracker::close);
    Optional.ofNullable(reconciliation).ifPresent(Reconciliation::close);
    reconciliation = null;
    super.dispose();
  }

  private void select(Span place) {
    WorkspaceFiles.select(this, place);
  }

  private void reconcile() {
    Optional.ofNullable(reconciliation).ifPresent(Reconciliation::close);
    IEditorInput input = getEditorInput();
    reconciliation =
        new Reconciliation(
            WorkspaceFiles.pathOf(input), ResourceUtil.getFile(input), this::prepare);
  }

  /** Away from the UI thread. The solver's findings come later, for the same grid. */
  private Runnable prepare(Snapshot snapshot) {
    if (!(snapshot.loaded() instanceof WorkbookFile file)) {
      boolean exists = Files.exists(snapshot.file());
      return () -> refuse(snapshot, exists);
    }
    WorkbookGrid grid = lastRead;
    if (grid == null || grid.file() != file) {
      grid = new WorkbookGrid(file, CheckPreferences.budget(Cancellation.NEVER));
      lastRead = grid;
    }
    CellFindings findings = new CellFindings(grid, snapshot.findings());
    return () -> show(snapshot, findings);
  }

  private void refuse(Snapshot snapshot, boolean exists) {
    notice.explain(snapshot, exists);
    bringUp(notice);
    outline.show(List.of());
    feed.publish(snapshot, row);
  }

  private void show(Snapshot snapshot, CellFindings findings) {
    if (sheets == null) {
      sheets = new SheetsPane(notice.getParent(), this, snapshot, findings, this::moved);
    }
    outline.show(findings.grid().outline());
    feed.publish(snapshot, row);
    sheets.show(snapshot, findings);
    bringUp(sheets);
    Optional.ofNullable(awaitedCell).ifPresent(this::select);
    goToAwaited(snapshot);
  }

  private void bringUp(Control control) {
    if (stack.topControl != control) {
      stack.topControl = control;
      notice.getParent().layout();
      if (getSite().getPage().getActivePart() == this) {
        control.setFocus();
      }
    }
  }

  private void moved(Cell cell) {
    WorkbookGrid grid = lastRead;
    if (grid != null && cell.sheet().equals(grid.home().sheet()) && cell.row() != row) {
      if (awaitedFinding != null && awaitedFinding.caret() == row) {
        // The reader has gone on, and is not to be taken back.
        awaitedFinding = null;
      }
      row = cell.row();
      feed.moveCaret(row);
    }
  }

  /** A marker names only its row. Its cell is known once the solver has found it again. */
  private void goToAwaited(Snapshot snapshot) {
    MarkedFinding marked = awaitedFinding;
    WorkbookGrid grid = lastRead;
    if (marked != null && grid != null) {
      Optional<Cell> found = marked.in(snapshot).flatMap(each -> each.place().source().cell());
      select(found.orElseGet(() -> grid.sheetOf(grid.home()).cell(marked.caret(), 0)));
      awaitedFinding = found.isEmpty() && !snapshot.proved() ? marked : null;
    }
  }

  private void followTo(IFile file) {
    setInputWithNotify(new FileEditorInput(file));
    setPartName(file.getName());
    reconcile();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
