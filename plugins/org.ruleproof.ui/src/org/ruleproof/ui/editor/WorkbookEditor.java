package org.ruleproof.ui.editor;

import java.nio.file.Files;
import java.util.Objects;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.ide.IGotoMarker;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.presentation.SnapshotStyle;

/**
 * Shows a file that is not text as read-only rules, with all that the editor and the views offer
 * for those.
 */
public final class WorkbookEditor extends RulesEditor {
  public WorkbookEditor() {
    setDocumentProvider(new WorkbookDocuments());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  /** A marker names a row of the workbook, so it leads to where its finding is shown. */
  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == IGotoMarker.class
        ? adapter.cast((IGotoMarker) marker -> goTo(marker.getAttribute(Markers.SUBJECT, "")))
        : super.getAdapter(adapter);
  }

  @Override
  protected void show(Snapshot snapshot, SnapshotStyle look) {
    if (Files.notExists(file())) {
      close(false);
      return;
    }
    IDocument document = viewer().getDocument();
    String text = snapshot.document().source().text();
    if (!document.get().equals(text)) {
      document.set(text);
    }
    super.show(snapshot, look);
  }

  private void goTo(String subject) {
    whenRead(
        snapshot -> {
          Span place = Objects.requireNonNull(snapshot.rendering()).placeOf(subject);
          selectAndReveal(place.start(), place.end() - place.start());
        });
  }
}
