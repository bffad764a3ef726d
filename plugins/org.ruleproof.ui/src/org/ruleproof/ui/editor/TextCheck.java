package org.ruleproof.ui.editor;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.workspace.FileKind;

/** Checks one editor's text in the background, and reports only on the latest. */
interface TextCheck {
  /** Returns at once. */
  void start(String text);

  /** After this returns, nothing more is reported until the next start. */
  void stop();

  void close();

  /** The check that suits the file. It reports on threads of its own. */
  static TextCheck of(Path file, Consumer<Snapshot> report) {
    return FileKind.FEATURE_MODEL.matches(file)
        ? new FeatureModelCheck(file, report)
        : new RulesCheck(file, report);
  }
}
