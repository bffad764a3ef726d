package org.ruleproof.diagrams.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Sizes and places the text of an element. Widths are estimated for Helvetica and its relatives, a
 * little generously, so that a layout needs no fonts and is the same on every machine.
 */
public final class LabelLayout {
  /** How many letters of a flow's tokens the layout keeps room for. */
  public static final int TOKEN_LETTERS = 18;

  static final int NORMAL = 13;
  static final int SMALL = 11;
  static final int LINE = 15;

  private static final int LONGEST = 64;
  private static final int LABEL_LETTERS = 48;

  private static final int RULE_LETTERS = 25;
  private static final int CONDITION_LETTERS = 56;

  /** One line of an element's text. */
  public record Line(String text, int size, int colour) {}

  private LabelLayout() {}

  /** As much of a text as is written on a diagram. Tooltips have the rest. */
  public static String shortened(String text) {
    return shortened(text, LONGEST);
  }

  public static String shortened(String text, int letters) {
    String line = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    return line.codePointCount(0, line.length()) <= letters
        ? line
        : line.substring(0, line.offsetByCodePoints(0, letters - 1)) + "…";
  }

  static double width(String text, int size) {
    return size * text.codePoints().mapToDouble(LabelLayout::ems).sum();
  }

  /** The width of all that is written on an element. */
  public static double width(Element element) {
    return lines(element).stream().mapToDouble(line -> width(line.text, line.size)).max().orElse(0);
  }

  public static double height(Element element) {
    return LINE * Math.max(1, lines(element).size());
  }

  /** All that is written on an element: its caption, its value, its detail and what it holds. */
  public static List<Line> lines(Element element) {
    List<Line> lines = new ArrayList<>();
    if (!(element instanceof Node node)) {
      int ink = Palette.line(element) == Palette.SOFT_INK ? Palette.INK : Palette.line(element);
      add(List.of(shortened(element.getCaption())), SMALL, ink, lines);
      add(List.of(shortened(element.getDetail())), SMALL, Palette.BLUE, lines);
      return lines;
    }
    int ink = node.isOutside() ? Palette.SOFT_INK : Palette.INK;
    switch (node.getKind()) {
      case RULE -> add(wrapped(node.getCaption(), RULE_LETTERS, 10), NORMAL - 1, ink, lines);
      case RANGE -> add(ends(node), NORMAL, ink, lines);
      case QUESTION, NOTE, SECTION ->
          add(wrapped(node.getCaption(), LABEL_LETTERS, 2), NORMAL, ink, lines);

      default ->
          add(
              List.of(shortened(node.getCaption())),
              NodeLook.of(node).isSmall() ? SMALL : NORMAL,
              ink,
              lines);
    }
    if (!node.getValue().isEmpty()) {
      add(wrapped("= " + node.getValue(), RULE_LETTERS, 3), NORMAL - 1, Palette.BLUE, lines);
    }
    add(
        wrapped(node.getDetail(), CONDITION_LETTERS, 2),
        SMALL,
        isInFlow(node) || Graphs.isStore(node) ? Palette.BLUE : Palette.SOFT_INK,
        lines);
    add(List.of(node.getSummary()), SMALL, Palette.SOFT_INK, lines);
    return lines;
  }

  /**
   * A text broken between words, into lines of so many letters or one long name, the last cut
   * short.
   */
  public static List<String> wrapped(String text, int letters, int mostLines) {
    if (text.length() <= letters) {
      return List.of(shortened(text, letters));
    }
    Matcher line =
        Pattern.compile(
                "\\S.{0,%d}(?= |$)|\\S{1,%d}".formatted(letters - 1, Math.max(letters, LONGEST)),
                Pattern.DOTALL)
            .matcher(shortened(text, 2 * letters * mostLines));
    List<String> lines = new ArrayList<>(line.results().map(MatchResult::group).toList());
    if (lines.size() > mostLines) {
      lines.set(
          mostLines - 1, shortened(lines.get(mostLines - 1) + " " + lines.get(mostLines), letters));
    }
    return lines.subList(0, Math.min(lines.size(), mostLines));
  }

  /** An element's lines around a height: centred on {@code x}, or starting there. */
  static List<Figure> write(Element element, double x, double y, boolean centred) {
    List<Figure> figures = new ArrayList<>();
    double top = y - (height(element) - LINE) / 2;
    for (Line line : lines(element)) {
      figures.add(
          new Figure.Text(
              line.text, x, top + LINE * figures.size(), line.size, line.colour, centred));
    }
    return figures;
  }

  /** How many letters the layout keeps room for in a store, going by the values that it has. */
  public static int storeLetters(Node store) {
    return Math.min(CONDITION_LETTERS, 8 + store.getDetail().length());
  }

  static boolean isInFlow(Node node) {
    return node.eContainer() instanceof Graph graph && graph.getKind() == GraphKind.FLOW;
  }

  /** The two names of a range, each on a line of its own unless they are short. */
  private static List<String> ends(Node range) {
    String both = range.getCaption();
    return both.length() <= (isInFlow(range) ? LABEL_LETTERS : RULE_LETTERS)
        ? List.of(both)
        : List.of(both.split("(?<= …) ", 2));
  }

  private static void add(List<String> texts, int size, int colour, List<Line> lines) {
    for (String text : texts) {
      if (!text.isEmpty()) {
        lines.add(new Line(text, size, colour));
      }
    }
  }

  private static double ems(int c) {
    if (c >= 0x1100 || "mwMW@%".indexOf(c) >= 0) {
      return 1;
    }
    if (" !'(),-./:;I[]fijlrt|".indexOf(c) >= 0) {
      return 0.34;
    }
    return Character.isUpperCase(c) ? 0.74 : c < 128 ? 0.58 : 0.68;
  }
}
