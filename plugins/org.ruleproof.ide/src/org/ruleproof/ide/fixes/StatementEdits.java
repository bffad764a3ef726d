package org.ruleproof.ide.fixes;

import java.util.List;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.TextLines;

/** Adds and removes statements, leaving the lines around them tidy. */
public final class StatementEdits {
  private StatementEdits() {}

  /** With its line and the comment that ends it, if nothing else is on that line. */
  public static Edit remove(Span statement) {
    Source source = statement.source();
    Span last = TextLines.around(source, statement.end());
    String rest = source.span(statement.end(), last.end()).text();
    if (!TextLines.startsLine(source, statement.start()) || !endsLine(statement)) {
      int spaces = rest.length() - rest.stripLeading().length();
      return new Edit(source.span(statement.start(), statement.end() + spaces), "");
    }
    int next = last.line() < source.lineCount() ? source.line(last.line() + 1).start() : last.end();
    return new Edit(source.span(TextLines.around(source, statement.start()).start(), next), "");
  }

  public static Edit addAfter(Span other, String statement) {
    return addAfter(other, List.of(statement));
  }

  /** Each on a line of its own if the other statement ends one. */
  public static Edit addAfter(Span other, List<String> statements) {
    Source source = other.source();
    boolean ownLine = endsLine(other);
    String gap = ownLine ? newLineAt(other) : " ";
    int at = ownLine ? TextLines.around(source, other.end()).end() : other.end();
    return Edit.insert(source, at, gap + String.join(gap, statements));
  }

  public static Edit addBefore(Span other, List<String> statements) {
    String gap = TextLines.startsLine(other.source(), other.start()) ? newLineAt(other) : " ";
    return Edit.insert(other.source(), other.start(), String.join(gap, statements) + gap);
  }

  /**
   * Lines at the end of a block or a table, set off from its members. A tab that starts a line
   * stands for one more level of indentation.
   */
  public static Edit addLast(Span whole, List<Span> members, List<String> lines) {
    Source source = whole.source();
    String outer = newLineAt(whole);
    String step =
        members.isEmpty() || !TextLines.startsLine(source, members.get(0).start())
            ? "  "
            : TextLines.indentation(source, members.get(0).start());
    StringBuilder text =
        new StringBuilder(members.isEmpty() ? "" : Edit.lineBreakOf(source.text()));
    lines.forEach(line -> text.append(outer).append(step).append(line.replaceFirst("^\t", step)));
    // A block whose brace is still to be typed ends with its last member.
    boolean isClosed = members.isEmpty() || members.get(members.size() - 1).end() < whole.end();
    int brace = isClosed ? source.text().lastIndexOf('}', whole.end() - 1) : whole.end();
    brace = brace < whole.start() ? whole.end() : brace;
    int start = source.text().substring(0, brace).stripTrailing().length();
    return new Edit(source.span(start, brace), text + (isClosed ? outer : ""));
  }

  /** Whether at most a comment follows it on its line. */
  public static boolean endsLine(Span statement) {
    Source source = statement.source();
    int end = TextLines.around(source, statement.end()).end();
    String rest = source.span(statement.end(), end).text().strip();
    return rest.isEmpty() || rest.startsWith("//");
  }

  private static String newLineAt(Span statement) {
    Source source = statement.source();
    return Edit.lineBreakOf(source.text()) + TextLines.indentation(source, statement.start());
  }
}
