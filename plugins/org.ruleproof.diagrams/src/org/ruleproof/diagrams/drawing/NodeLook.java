package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/** The shape of each kind of node. Within one diagram, no two kinds share a shape. */
public enum NodeLook {
  PILL,
  CIRCLE,
  BOX,
  HEAVY_BOX,
  DASHED_BOX,
  HEXAGON,
  NOTE,
  SQUARE,
  DIAMOND,
  TRIANGLE,
  BAR,
  CARD,
  DASHED_CARD,
  ROUND_CARD,
  QUOTATION,
  FRAME,
  STACK;

  private static final double PADDING = 9;
  private static final double CORNER = 9;

  /** The width and height of a node. */
  public record Size(double width, double height) {}

  public static NodeLook of(Node node) {
    return Graphs.isFolded(node) ? STACK : of(node.getKind());
  }

  public static NodeLook of(NodeKind kind) {
    return switch (kind) {
      case ACTION, VARIABLE, RELATION, PRIMITIVE, PLACE -> PILL;
      case BUBBLE -> CIRCLE;
      case INPUT, TERMINATOR -> BOX;
      case AND_NODE -> HEAVY_BOX;
      case COMPARISON, CALL -> DASHED_BOX;
      case OR_NODE, FUNCTION -> HEXAGON;
      case RESPONSE, TABLE -> NOTE;
      case AND -> SQUARE;
      case OR -> DIAMOND;
      case NOT -> TRIANGLE;
      case TRANSITION -> BAR;
      case FEATURE, QUESTION -> CARD;
      case NOTE -> DASHED_CARD;
      case CALCULATION -> ROUND_CARD;
      case RULE -> QUOTATION;
      case SECTION -> FRAME;
      case RANGE -> STACK;
    };
  }

  /** The room that a node needs for its text. */
  public static Size size(Node node) {
    double width = Math.ceil(LabelLayout.width(node)) + 2 * PADDING;
    if (Graphs.isStore(node)) {
      // There is room for longer values, so that stepping moves nothing.
      String values = "x".repeat(LabelLayout.storeLetters(node));
      width = Math.max(width, Math.ceil(LabelLayout.width(values, LabelLayout.SMALL)) + PADDING);
    }
    double height = LabelLayout.height(node) + 14;
    return switch (of(node)) {
      case PILL -> new Size(Math.max(height, width), height);
      case CARD, DASHED_CARD, ROUND_CARD, QUOTATION, FRAME, STACK -> new Size(width, height - 5);
      case CIRCLE -> new Size(Math.max(84, width + 16), Math.max(84, Math.min(120, width + 16)));
      case BOX, HEAVY_BOX, DASHED_BOX -> new Size(Math.max(height, width), height);
      case HEXAGON, NOTE -> new Size(width + 2 * CORNER, height);
      case SQUARE -> new Size(32, 32);
      case DIAMOND -> new Size(40, 40);
      case TRIANGLE -> new Size(48, 40);
      case BAR -> new Size(8, 30);
    };
  }

  /** Whether it is a connective, whose one word is set small. */
  boolean isSmall() {
    return this == SQUARE || this == DIAMOND || this == TRIANGLE;
  }

  double thickness() {
    return this == HEAVY_BOX ? 2.4 : 1.2;
  }

  Figure.Dash dash() {
    return this == DASHED_BOX || this == DASHED_CARD ? Figure.Dash.DASHED : Figure.Dash.SOLID;
  }

  /** The height at which its text is centred: a triangle has room only near its base. */
  double textY(Rectangle2D box) {
    return this == TRIANGLE ? box.getMaxY() - 10 : box.getCenterY();
  }

  Shape outline(Rectangle2D box) {
    double left = box.getMinX();
    double right = box.getMaxX();
    double top = box.getMinY();
    double bottom = box.getMaxY();
    double x = box.getCenterX();
    double y = box.getCenterY();
    double height = box.getHeight();
    double slant = CORNER + 4;
    return switch (this) {
      case PILL, ROUND_CARD -> rounded(box, Math.min(height, 36));
      case CARD, DASHED_CARD, FRAME, STACK -> rounded(box, 6);

      case CIRCLE -> new Ellipse2D.Double(left, top, box.getWidth(), height);
      case BOX, HEAVY_BOX, DASHED_BOX, SQUARE, BAR, QUOTATION -> box;
      case HEXAGON ->
          Shapes.polygon(
              left,
              y,
              left + slant,
              top,
              right - slant,
              top,
              right,
              y,
              right - slant,
              bottom,
              left + slant,
              bottom);
      case NOTE ->
          Shapes.polygon(
              left, top, right - slant, top, right, top + slant, right, bottom, left, bottom);
      case DIAMOND -> Shapes.polygon(left, y, x, top, right, y, x, bottom);
      case TRIANGLE -> Shapes.polygon(left, bottom, x, top, right, bottom);
    };
  }

  private static Shape rounded(Rectangle2D box, double arc) {
    return new RoundRectangle2D.Double(
        box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
  }
}
