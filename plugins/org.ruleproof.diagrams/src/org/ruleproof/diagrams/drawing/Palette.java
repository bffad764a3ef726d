package org.ruleproof.diagrams.drawing;

import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

/** The colours of every diagram, as {@code 0xRRGGBB}. No meaning rests on colour alone. */
public final class Palette {
  /** No paint at all. */
  public static final int NONE = -1;

  public static final int PAPER = 0xFFFFFF;
  public static final int INK = 0x1F2933;
  public static final int SOFT_INK = 0x52606D;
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
      case PLAIN, MARKED -> node.getKind() == NodeKind.TRANSITION ? INK : 0xF5F7FA;
    };
  }

  public static int line(Element element) {
    if (element.isCyclic()) {
      return RED;
    }
    if (element instanceof Edge edge) {
      return switch (edge.getKind()) {
        case IMPLICATION, CALL -> BLUE;
        case EXCLUSION, DELETION -> PURPLE;
        default -> SOFT_INK;
      };
    }
    return INK;
  }

  static int of(Alarm alarm) {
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
