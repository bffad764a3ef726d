package org.ruleproof.language.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** Text that is to replace a span. */
public record Edit(Span place, String text) {
  public static Edit insert(Source source, int offset, String text) {
    return new Edit(source.span(offset, offset), text);
  }

  /** The text after edits that do not overlap. Those at one offset keep their order. */
  public static String apply(String text, List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(edit -> edit.place().start()));
    StringBuilder result = new StringBuilder(text.length());
    int done = 0;
    for (Edit edit : sorted) {
      result.append(text, done, edit.place().start()).append(edit.text());
      done = edit.place().end();
    }
    return result.append(text, done, text.length()).toString();
  }

  /** The line break that the text uses, so that edits can use the same. */
  public static String lineBreakOf(String text) {
    int first = text.indexOf('\n');
    return first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
  }
}
