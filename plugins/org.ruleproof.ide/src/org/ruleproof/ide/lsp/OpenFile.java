package org.ruleproof.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.syntax.Edit;

/** One version of a file that the client has open. It is read when a request first needs that. */
final class OpenFile {
  private final String uri;
  private final Path path;
  private final int version;
  private final Source source;
  private @Nullable RuleFile read;

  OpenFile(String uri, Path path, int version, String text) {
    this.uri = uri;
    this.path = path;
    this.version = version;
    this.source = Source.of(path.toString(), text);
  }

  OpenFile changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    Source now = source;
    for (TextDocumentContentChangeEvent change : changes) {
      Range range = change.getRange();
      int start = range == null ? 0 : Positions.offset(now, range.getStart());
      int end = range == null ? now.text().length() : Positions.offset(now, range.getEnd());
      Edit edit = new Edit(now.span(start, Math.max(start, end)), change.getText());
      now = Source.of(now.file(), Edit.apply(now.text(), List.of(edit)));
    }
    return new OpenFile(uri, path, newVersion, now.text());
  }

  synchronized RuleFile read(RuleReader reader) {
    if (read == null) {
      read = reader.open(path, source.text());
    }
    return read;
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
