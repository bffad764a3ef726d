package org.ruleproof.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.syntax.Edit;

/** Between offsets and the protocol's lines and UTF-16 columns, which count from 0. */
final class Positions {
  private Positions() {}

  static Position of(Source source, int offset) {
    int line = source.lineAt(offset);
    return new Position(line - 1, offset - source.line(line).start());
  }

  /** In a workbook, a row is a line and a cell is a character. */
  static Range of(Span span) {
    if (span.source().cell().isPresent()) {
      int row = span.line() - 1;
      return new Range(new Position(row, span.column() - 1), new Position(row, span.column()));
    }
    return new Range(of(span.source(), span.start()), of(span.source(), span.end()));
  }

  static List<TextEdit> of(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(of(edit.place()), edit.text())).toList();
  }

  /** A position past the end of a line or of the text means that end. */
  static int offset(Source source, Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    Span line = source.line(Math.max(0, position.getLine()) + 1);
    return line.start() + Math.max(0, Math.min(position.getCharacter(), line.end() - line.start()));
  }
}
