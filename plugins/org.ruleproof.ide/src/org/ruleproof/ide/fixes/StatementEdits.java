package org.ruleproof.ide.fixes;

import java.util.List;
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

  /** A statement with a body, on lines of its own, after the members of a block. */
  static Edit addLast(Span block, List<Span> members, String head, List<String> body) {
    Source source = block.source();
    String lineBreak = Edit.lineBreakOf(source.text());
    String step =
        members.isEmpty() || !TextLines.startsLine(source, members.get(0).start())
            ? "  "
            : TextLines.indentation(source, members.get(0).start());
    StringBuilder text = new StringBuilder(members.isEmpty() ? "" : lineBreak);
    text.append(lineBreak).append(step).append(head).append(" {");
    body.forEach(line -> text.append(lineBreak).append(step).append(step).append(line));
    text.append(lineBreak).append(step).append('}');
    // A block whose brace is still to be typed ends with its last member.
    boolean isClosed = members.isEmpty() || members.get(members.size() - 1).end() < block.end();
    int brace = isClosed ? block.end() - 1 : block.end();
    int start = source.text().substring(0, brace).stripTrailing().length();
    return new Edit(source.span(start, brace), text + (isClosed ? lineBreak : ""));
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
