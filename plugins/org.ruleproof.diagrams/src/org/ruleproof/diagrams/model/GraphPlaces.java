package org.ruleproof.diagrams.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.Place;

/** Turns spans into the places that the graph model keeps. */
public final class GraphPlaces {
  private static final int LONGEST_QUOTE = 160;
  private static final int MOST_QUOTES = 8;
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private static final Pattern CELL = Pattern.compile("(.*):\\d+:(\\d{1,9})");

  private GraphPlaces() {}

  /** Notes that an element is written, or acted on, at a span. */
  public static void add(Element element, Span span) {
    if (!span.file().isEmpty()) {
      element.getPlaces().add(of(span));
    }
  }

  /** Ties a rule to an element that it bears on, and quotes it in the tooltip. */
  public static void actOn(Element element, Span rule) {
    add(element, rule);
    if (element.getPlaces().size() <= MOST_QUOTES) {
      element.setTooltip((element.getTooltip() + "\n" + quote(rule)).strip());
    }
  }

  /** Quotes a rule in the tooltip of an element that it only mentions, if there is still room. */
  public static void mention(Element element, Span rule) {
    if (element.getTooltip().chars().filter(c -> c == '\n').count() < MOST_QUOTES) {
      element.setTooltip(element.getTooltip() + "\n" + quote(rule));
    }
  }

  public static String oneLine(String text) {
    // Large models quote tens of thousands of rules, and nearly all are on one line already.
    boolean isPlain = text.indexOf('\n') < 0 && text.indexOf('\r') < 0 && text.indexOf('\t') < 0;
    return (isPlain ? text : SPACE.matcher(text).replaceAll(" ")).strip();
  }

  /** The start of a span's text, on one line. */
  public static String excerpt(Span span) {
    int end = Math.min(span.end(), span.start() + LONGEST_QUOTE);
    String text = span.source().text().substring(span.start(), end);
    return oneLine(text) + (end < span.end() ? "…" : "");
  }

  /** The excerpt after its line number. */
  public static String quote(Span span) {
    return span.file().isEmpty() ? "" : where(span) + ": " + excerpt(span);
  }

  /** Its line, or in a workbook its row. */
  public static String where(Span span) {
    return (span.source().cell().isPresent() ? "row " : "line ") + span.line();
  }

  /** The cell of a place in a workbook, less its heading, which is not kept. */
  public static Optional<Source.Cell> cellOf(Place place) {
    Matcher cell = CELL.matcher(place.getCell());
    return cell.matches()
        ? Optional.of(
            new Source.Cell(cell.group(1), place.getLine(), Integer.parseInt(cell.group(2)), ""))
        : Optional.empty();
  }

  static Place of(Span span) {
    Place place = GraphFactory.eINSTANCE.createPlace();
    place.setFile(span.file());
    span.source()
        .cell()
        .ifPresent(cell -> place.setCell(cell.sheet() + ":" + cell.row() + ":" + cell.column()));
    place.setLine(span.line());
    place.setStart(span.start());
    place.setEnd(span.end());
    return place;
  }
}
