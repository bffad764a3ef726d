package org.ruleproof.reports.html;

import java.util.regex.Pattern;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.reports.Plain;

/** Turns users' text into HTML that shows it as text. */
final class Markup {
  private static final Pattern QUOTED_NAME = Pattern.compile("`([^`]+)`");

  private Markup() {}

  /** For an element's content or a quoted attribute. Line breaks are kept. */
  static String escape(String text) {
    StringBuilder html = new StringBuilder(text.length() + 16);
    int last = 0;
    for (int i = 0; i < text.length(); last = text.charAt(i++)) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        case '\r', '\n' -> html.append(c == '\n' && last == '\r' ? "" : "\n");
        default -> Plain.appendHarmless(c, html);
      }
    }
    return html.toString();
  }

  /** A message, with what it puts in backticks set as code. */
  static String prose(String message) {
    return QUOTED_NAME.matcher(escape(message)).replaceAll("<code>$1</code>");
  }

  /** The lines that a place is on, or the whole of its cell, with the place marked. */
  static String excerpt(Span place, int reach) {
    Source source = place.source();
    String text = source.text();
    Span around =
        source.cell().isPresent()
            ? source.whole()
            : source
                .line(source.lineAt(place.start()))
                .through(source.line(source.lineAt(place.end())));
    int from = Plain.boundary(text, Math.max(around.start(), place.start() - reach));
    int marked = Plain.boundary(text, Math.min(place.end(), place.start() + reach));
    int to = Math.max(marked, Plain.boundary(text, Math.min(around.end(), marked + reach)));
    return (from > around.start() ? "…" : "")
        + escape(text.substring(Math.min(from, place.start()), place.start()))
        + "<mark>"
        + (marked == place.start() ? " " : escape(text.substring(place.start(), marked)))
        + "</mark>"
        + escape(text.substring(marked, to))
        + (to < around.end() ? "…" : "");
  }

  /** {@code Row 12} in a workbook, else {@code Line 12}. */
  static String line(Span place) {
    return (place.source().cell().isPresent() ? "Row " : "Line ") + place.line();
  }

  /** Where to look, in the words of the program that the author uses. */
  static String whereabouts(Span place) {
    return escape(
        place
            .source()
            .cell()
            .map(
                cell ->
                    "Sheet %s, row %s, column %s (%s)"
                        .formatted(cell.sheet(), cell.row(), letters(cell.column()), cell.header()))
            .orElseGet(() -> "Line " + place.line() + ", column " + place.column()));
  }

  private static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString();
  }
}
