package org.ruleproof.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.workspace.Workspace;

/**
 * One version of a file that the client has open. It is read once, for the checker and for all
 * requests.
 */
final class OpenFile {
  private final String uri;
  private final Path path;
  private final int version;
  private final Source source;
  private @Nullable LoadedFile read;
  private @Nullable EditedFile edited;

  OpenFile(String uri, Path path, int version, String text) {
    this.uri = uri;
    this.path = path;
    this.version = version;
    this.source = Source.of(path.toString(), text);
  }

  OpenFile changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    GapBuffer now = new GapBuffer(source.text());
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        now = new GapBuffer(change.getText());
      } else {
        now.replace(change.getRange(), change.getText());
      }
    }
    return new OpenFile(uri, path, newVersion, now.text());
  }

  /** The same text, to be read again since something that it depends on has changed. */
  OpenFile unread() {
    return new OpenFile(uri, path, version, source.text());
  }

  synchronized LoadedFile read(Workspace workspace) {
    if (read == null) {
      read = workspace.open(path, source.text());
    }
    return read;
  }

  /** Empty unless it is text that could be read. */
  synchronized Optional<EditedFile> edited(Workspace workspace) {
    if (edited == null) {
      edited = EditedFile.of(read(workspace), workspace).orElse(null);
    }
    return Optional.ofNullable(edited);
  }

  int offset(Position position) {
    return Positions.offset(source, position);
  }

  String uri() {
    return uri;
  }

  Path path() {
    return path;
  }

  int version() {
    return version;
  }

  Source source() {
    return source;
  }
}
