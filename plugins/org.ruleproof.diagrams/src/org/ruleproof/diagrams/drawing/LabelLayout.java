package org.ruleproof.diagrams.drawing;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;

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

  private static final int LONGEST = 48;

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

  /** The width of an element's caption and detail. */
  public static double width(Element element) {
    return Math.max(
        width(shortened(element.getCaption()), size(element)),
        width(shortened(element.getDetail()), SMALL));
  }

  /** The height of an element's caption and detail. */
  public static double height(Element element) {
    return element.getDetail().isEmpty() ? LINE : 2 * LINE;
  }

  /** An element's caption above its detail, centred on a point. */
  static List<Figure> write(Element element, double x, double y, int ink, int detailInk) {
    List<Figure> lines = new ArrayList<>();
    double top = y - (height(element) - LINE) / 2;
    if (!element.getCaption().isEmpty()) {
      lines.add(new Figure.Text(shortened(element.getCaption()), x, top, size(element), ink));
    }
    if (!element.getDetail().isEmpty()) {
      lines.add(new Figure.Text(shortened(element.getDetail()), x, top + LINE, SMALL, detailInk));
    }
    return lines;
  }

  private static int size(Element element) {
    return element instanceof Node node && !NodeLook.of(node.getKind()).isSmall() ? NORMAL : SMALL;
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
