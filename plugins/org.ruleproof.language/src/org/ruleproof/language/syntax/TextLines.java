package org.ruleproof.language.syntax;

import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** Questions about the line that an offset is on. */
public final class TextLines {
  private TextLines() {}

  public static Span around(Source source, int offset) {
    return source.line(source.lineAt(offset));
  }

  /** The white space that the line starts with. */
  public static String indentation(Source source, int offset) {
    Span line = around(source, offset);
    int end = line.start();
    while (end < line.end() && Scanner.isSpace(source.text().charAt(end))) {
      end++;
    }
    return source.text().substring(line.start(), end);
  }

  /** Whether only white space comes before the offset on its line. */
  public static boolean startsLine(Source source, int offset) {
    return around(source, offset).start() + indentation(source, offset).length() >= offset;
  }
}
