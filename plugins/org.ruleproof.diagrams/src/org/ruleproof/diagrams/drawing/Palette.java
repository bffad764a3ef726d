package org.ruleproof.diagrams.drawing;

import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;

/** The colours of every diagram, as {@code 0xRRGGBB}. No meaning rests on colour alone. */
public final class Palette {
  /** No paint at all. */
  public static final int NONE = -1;

  public static final int PAPER = 0xFFFFFF;
  public static final int INK = 0x1F2933;
  public static final int SOFT_INK = 0x52606D;
  public static final int FAINT_INK = 0x9AA5B1;
  public static final int RED = 0xC62828;
  public static final int GREEN = 0x2E7D32;
  public static final int AMBER = 0xB26A00;
  public static final int BLUE = 0x1565C0;
  public static final int PURPLE = 0x7B3FA0;
  public static final int HIGHLIGHT = 0xFFE066;

  private Palette() {}

  public static int fill(Node node) {
    return switch (node.getState()) {
      case ALWAYS, PROVED -> 0xCDEBCF;
      case NEVER, FAILED -> 0xF8D0D0;
      case UNDECIDED -> 0xFFE9BF;
      case WORKING -> 0xCFE3FB;
      case PLAIN, MARKED -> node.isOutside() ? PAPER : fill(NodeLook.of(node));
    };
  }

  static int fill(NodeLook look) {
    return switch (look) {
      case BAR -> INK;
      case QUOTATION -> 0xFFF9E0;
      case STACK -> 0xE3ECF7;
      case FRAME -> PAPER;
      default -> 0xF5F7FA;
    };
  }

  public static int line(Element element) {
    if (element.isCyclic()) {
      return RED;
    }
    if (element instanceof Edge edge) {
      return line(edge.getKind());
    }
    return ((Node) element).isOutside() ? FAINT_INK : line(NodeLook.of((Node) element));
  }

  static int line(NodeLook look) {
    return look == NodeLook.QUOTATION || look == NodeLook.FRAME ? FAINT_INK : INK;
  }

  static int line(EdgeKind kind) {
    return switch (kind) {
      case IMPLICATION, CALL, CONDITION -> BLUE;
      case EXCLUSION, DELETION, EXCLUDES -> PURPLE;
      default -> SOFT_INK;
    };
  }

  /** What a colour becomes on dark paper: of the same hue, and as light as it was dark. */
  public static int onDark(int colour) {
    int[] parts = {colour >> 16, colour >> 8 & 0xFF, colour & 0xFF};
    double brightness = (0.3 * parts[0] + 0.59 * parts[1] + 0.11 * parts[2]) / 255;
    double wanted = 36 + 214 * Math.pow(1 - brightness, brightness > 0.7 ? 1 : 0.8);
    int dark = 0;
    for (int part : parts) {
      dark =
          dark << 8 | (int) Math.max(0, Math.min(255, wanted + 0.75 * (part - 255 * brightness)));
    }
    return dark;
  }

  public static int of(Alarm alarm) {
    return switch (alarm) {
      case ERROR -> RED;
      case WARNING -> AMBER;
      case INFO, NONE -> BLUE;
    };
  }

  /** A quarter of the colour, and three quarters of white. */
  static int faded(int colour) {
    return (colour >> 2 & 0x3F3F3F) + 0xC0C0C0;
  }

  /** The colour as CSS and DOT write it. */
  public static String hex(int colour) {
    return "#" + Integer.toHexString(colour | 0x1000000).substring(1);
  }
}
