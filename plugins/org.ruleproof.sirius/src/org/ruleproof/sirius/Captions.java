package org.ruleproof.sirius;

import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

/**
 * The text of an element in Sirius, where signs stand in for badges, and the room that it needs.
 */
final class Captions {
  private Captions() {}

  static String of(Element element) {
    String alarm =
        switch (element.getAlarm()) {
          case NONE -> "";
          case INFO -> "(info) ";
          case WARNING, ERROR -> "⚠ ";
        };
    String detail =
        element.getDetail().isEmpty() ? "" : "\n" + LabelLayout.shortened(element.getDetail());
    // Sirius centres the text, and a triangle has room only near its base.
    String drop = element instanceof Node node && node.getKind() == NodeKind.NOT ? " \n" : "";
    return drop
        + alarm
        + LabelLayout.shortened(element.getCaption())
        + (element instanceof Node node ? signs(node) : "")
        + detail;
  }

  /**
   * The size of a node. It allows for the system's font, for signs that may come later, and for the
   * ellipses and lozenges that Sirius has in place of pills and hexagons.
   */
  static NodeLook.Size room(Node node) {
    double width = 1.1 * LabelLayout.width(node) + (node.getHidden() > 0 ? 70 : 44);
    double height = LabelLayout.height(node) + 24;
    return switch (NodeLook.of(node.getKind())) {
      case PILL -> new NodeLook.Size(1.1 * width, height);
      case CIRCLE -> new NodeLook.Size(Math.max(90, width), 90);
      case HEXAGON -> new NodeLook.Size(1.4 * width, 1.6 * height);
      case DIAMOND, TRIANGLE -> new NodeLook.Size(80, 60);
      case SQUARE -> new NodeLook.Size(50, 50);
      default -> new NodeLook.Size(width, height);
    };
  }

  private static String signs(Node node) {
    String state =
        switch (node.getState()) {
          case ALWAYS, PROVED -> " ✓";
          case NEVER, FAILED -> " ✗";
          case UNDECIDED -> " ?";
          case PLAIN, WORKING, MARKED -> "";
        };
    return state + (node.getHidden() > 0 ? " +" + node.getHidden() : "");
  }
}
