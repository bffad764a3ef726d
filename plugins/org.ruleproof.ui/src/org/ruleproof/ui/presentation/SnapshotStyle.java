package org.ruleproof.ui.presentation;

import java.util.List;
import org.ruleproof.ide.presentation.Colours;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.language.RuleFile;
import org.ruleproof.ui.follow.Snapshot;

/** How a snapshot is to look. It is worked out away from the UI thread, which only applies it. */
public record SnapshotStyle(List<Highlight> highlights, List<Fold> folds, List<Outline> outline) {
  public static SnapshotStyle of(Snapshot snapshot) {
    RuleFile rules = snapshot.rules();
    return rules == null
        ? new SnapshotStyle(
            Colours.lexical(snapshot.document().source().text()), List.of(), List.of())
        : new SnapshotStyle(Colours.semantic(rules), Fold.of(rules.tree()), Outline.of(rules));
  }
}
