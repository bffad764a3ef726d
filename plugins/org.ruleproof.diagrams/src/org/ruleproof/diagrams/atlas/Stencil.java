package org.ruleproof.diagrams.atlas;

import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/** The shapes of nodes in Sirius, which has fewer than {@link NodeLook}. */
public enum Stencil {
  ELLIPSE,
  BOX,
  HEAVY_BOX,
  DASHED_BOX,
  LOZENGE,
  TRIANGLE,
  /** A box whose text starts at the left, after an icon that tells what it is. */
  CARD,
  FRAME;

  public static Stencil of(Node node) {
    return switch (NodeLook.of(node)) {
      case PILL, CIRCLE -> Graphs.isStore(node) ? HEAVY_BOX : ELLIPSE;
      case BOX, SQUARE, BAR -> BOX;
      case HEAVY_BOX, NOTE -> HEAVY_BOX;
      case DASHED_BOX -> DASHED_BOX;
      case HEXAGON, DIAMOND -> LOZENGE;
      case TRIANGLE -> TRIANGLE;
      case CARD -> node.getKind() == NodeKind.FEATURE ? BOX : CARD;
      case DASHED_CARD, ROUND_CARD, QUOTATION, STACK -> CARD;
      case FRAME -> FRAME;
    };
  }
}
