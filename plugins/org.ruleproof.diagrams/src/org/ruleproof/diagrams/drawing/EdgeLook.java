package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import org.ruleproof.diagrams.graph.EdgeKind;

/**
 * The line and the two ends of each kind of edge. Within one diagram, no two kinds share them, but
 * for the groups of features, which an arc tells apart.
 */
public record EdgeLook(Figure.Dash dash, End tail, End head) {
  /** What an edge ends in. */
  public enum End {
    NOTHING,
    ARROW,
    OPEN_ARROW,
    HOLLOW_ARROW,
    DOUBLE_ARROW,
    RING,
    DOT,
    BAR,
    DIAMOND;

    /** This end with its tip on a point, coming from another. */
    List<Figure> at(Point2D from, Point2D tip, int colour) {
      AffineTransform place = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
      place.rotate(tip.getX() - from.getX(), tip.getY() - from.getY());
      int fill =
          switch (this) {
            case OPEN_ARROW -> Palette.NONE;
            case HOLLOW_ARROW, RING -> Palette.PAPER;
            default -> colour;
          };
      return shapes().stream()
          .map(place::createTransformedShape)
          .<Figure>map(shape -> new Figure.Outline(shape, fill, colour, 1.2, Figure.Dash.SOLID))
          .toList();
    }

    /** The end of an edge that arrives at the origin from the left. */
    private List<Shape> shapes() {
      return switch (this) {
        case NOTHING -> List.of();
        case ARROW, HOLLOW_ARROW -> List.of(arrow(-1));
        case OPEN_ARROW -> List.of(Shapes.polyline(-10, -4.5, -1, 0, -10, 4.5));
        case DOUBLE_ARROW -> List.of(arrow(-1), arrow(-10));
        case RING, DOT -> List.of(Shapes.circle(-4.5, 0, 4));
        case BAR -> List.of(Shapes.polygon(-3, -6, -5, -6, -5, 6, -3, 6));
        case DIAMOND -> List.of(Shapes.polygon(-1, 0, -6, -3.5, -11, 0, -6, 3.5));
      };
    }

    private static Shape arrow(double tip) {
      return Shapes.polygon(tip, 0, tip - 9, -3.8, tip - 9, 3.8);
    }
  }

  public static EdgeLook of(EdgeKind kind) {
    return switch (kind) {
      case AND, DEPENDENCY, CONSUMABLE, ARC -> solid(End.ARROW);
      case OR -> solid(End.HOLLOW_ARROW);
      case NOT, ABSENCE, OPTIONAL -> solid(End.RING);
      case MANDATORY -> solid(End.DOT);
      case CHILD, OR_GROUP, ALTERNATIVE, MENTION -> solid(End.NOTHING);
      case CONDITION, REQUIRES -> solid(End.OPEN_ARROW);
      case EXCLUDES -> solid(End.BAR);
      case PERSISTENT -> solid(End.DOUBLE_ARROW);
      case TEST_ARC -> new EdgeLook(Figure.Dash.SOLID, End.ARROW, End.ARROW);
      case EXCLUSION -> new EdgeLook(Figure.Dash.DOTTED, End.DIAMOND, End.DIAMOND);
      case IMPLICATION, CALL, DELETION ->
          new EdgeLook(Figure.Dash.DASHED, End.NOTHING, End.OPEN_ARROW);
    };
  }

  private static EdgeLook solid(End head) {
    return new EdgeLook(Figure.Dash.SOLID, End.NOTHING, head);
  }
}
