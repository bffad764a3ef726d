package org.ruleproof.ide.fixes;

import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.TextLines;

/** Adds and removes statements, leaving the lines around them tidy. */
final class StatementEdits {
  private StatementEdits() {}

  /** With its line and the comment that ends it, if nothing else is on that line. */
  static Edit remove(Span statement) {
    Source source = statement.source();
    Span last = TextLines.around(source, statement.end());
    String rest = source.span(statement.end(), last.end()).text();
    if (!TextLines.startsLine(source, statement.start())
        || !(rest.isBlank() || rest.strip().startsWith("//"))) {
      int spaces = rest.length() - rest.stripLeading().length();
      return new Edit(source.span(statement.start(), statement.end() + spaces), "");
    }
    int next = last.line() < source.lineCount() ? source.line(last.line() + 1).start() : last.end();
    return new Edit(source.span(TextLines.around(source, statement.start()).start(), next), "");
  }

  /** On a line of its own if the other statement has one. */
  static Edit addAfter(Span other, String statement) {
    Source source = other.source();
    Span last = TextLines.around(source, other.end());
    String rest = source.span(other.end(), last.end()).text().strip();
    if (rest.isEmpty() || rest.startsWith("//")) {
      String indentation = TextLines.indentation(source, other.start());
      return Edit.insert(
          source, last.end(), Edit.lineBreakOf(source.text()) + indentation + statement);
    }
    return Edit.insert(source, other.end(), " " + statement);
  }

  static Edit addBefore(Span other, String statement) {
    Source source = other.source();
    String gap =
        TextLines.startsLine(source, other.start())
            ? Edit.lineBreakOf(source.text()) + TextLines.indentation(source, other.start())
            : " ";
    return Edit.insert(source, other.start(), statement + gap);
  }
}
