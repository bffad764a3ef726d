package org.ruleproof.ui.presentation;

import java.util.List;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.ui.follow.Snapshot;

/** How a snapshot is to look. It is worked out away from the UI thread, which only applies it. */
public record SnapshotStyle(List<Highlight> highlights, List<Fold> folds, List<Outline> outline) {
  public static SnapshotStyle of(Snapshot snapshot) {
    EditedFile file = snapshot.edited();
    return file == null
        ? new SnapshotStyle(List.of(), List.of(), List.of())
        : new SnapshotStyle(file.highlights(), file.folds(), file.outline());
  }
}
