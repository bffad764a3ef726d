package org.ruleproof.ui.diagrams;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.EditorFollower;
import org.ruleproof.ui.follow.MarkedFinding;
import org.ruleproof.ui.follow.TriedAnswers;

/** Draws the block at the editor's caret, and links the selection both ways. */
public final class DiagramView extends ViewPart {
  public static final String ID = "org.ruleproof.ui.diagrams.view";

  private @Nullable DiagramPane pane;

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    DiagramPane created = new DiagramPane(parent, span -> select(page, span));
    pane = created;
    ViewState reading = created.reading();
    created.actions().install(getViewSite().getActionBars().getToolBarManager());
    EditorFollower.follow(
        page, parent, (snapshot, caret) -> reading.follow(snapshot, caret, !created.isAt(caret)));
    TriedAnswers.follow(parent, reading::tried);
    ISelectionListener problems = (part, selection) -> showMarker(selection, reading);
    page.addSelectionListener(problems);
    parent.addDisposeListener(event -> page.removeSelectionListener(problems));
  }

  @Override
  public void setFocus() {
    if (pane != null) {
      pane.canvas().setFocus();
    }
  }

  /** Selects text without taking the focus from the diagram. */
  private static void select(IWorkbenchPage page, Span span) {
    Optional.ofNullable(page.getActiveEditor())
        .ifPresent(editor -> WorkspaceFiles.select(editor, span));
  }

  /**
   * While the view is in sight, the marker's file comes to the front, and the focus stays where it
   * is.
   */
  private void showMarker(ISelection selection, ViewState reading) {
    IMarker marker =
        selection instanceof IStructuredSelection rows
            ? Adapters.adapt(rows.getFirstElement(), IMarker.class)
            : null;
    Optional<MarkedFinding> marked = Optional.ofNullable(marker).flatMap(MarkedFinding::of);
    IWorkbenchPage page = getSite().getPage();
    if (marker != null
        && marked.isPresent()
        && marker.getResource() instanceof IFile file
        && page.isPartVisible(this)) {
      try {
        IDE.openEditor(page, file, WorkspaceFiles.editorOf(marked.get().file()), false);
      } catch (PartInitException failure) {
        Plugin.log("Could not open " + file.getFullPath(), failure);
      }
    }
    marked.ifPresent(reading::show);
  }
}
