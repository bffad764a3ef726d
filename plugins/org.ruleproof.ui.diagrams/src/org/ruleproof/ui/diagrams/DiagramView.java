package org.ruleproof.ui.diagrams;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.EditorFollower;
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
    ITextEditor editor = Adapters.adapt(page.getActiveEditor(), ITextEditor.class);
    if (editor != null) {
      editor.selectAndReveal(span.start(), span.end() - span.start());
    }
  }

  private static void showMarker(ISelection selection, ViewState reading) {
    IMarker marker =
        selection instanceof IStructuredSelection rows
            ? Adapters.adapt(rows.getFirstElement(), IMarker.class)
            : null;
    if (marker != null) {
      int offset = marker.getAttribute(IMarker.CHAR_START, -1);
      int line = marker.getAttribute(IMarker.LINE_NUMBER, -1);
      String message = marker.getAttribute(IMarker.MESSAGE, "");
      WorkspaceFiles.pathOf(marker.getResource())
          .ifPresent(file -> reading.showFinding(file, offset, line, message));
    }
  }
}
