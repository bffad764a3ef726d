package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ruleproof.diagrams.drawing.Figure.Outline;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;

/** The small signs on the rim of a node. They take no room, so a change of state moves nothing. */
final class Badges {
  private static final double RADIUS = 6.5;

  private Badges() {}

  /** A node's alarm at the top left, its state at the top right, and what it hides below that. */
  static List<Figure> of(Node node, Shape outline) {
    Rectangle2D box = outline.getBounds2D();
    List<Figure> figures = new ArrayList<>();
    figures.addAll(alarm(node.getAlarm(), corner(outline, box.getMinX(), box.getMinY())));
    figures.addAll(state(node.getState(), corner(outline, box.getMaxX(), box.getMinY())));
    if (node.getHidden() > 0) {
      figures.addAll(count("+" + node.getHidden(), corner(outline, box.getMaxX(), box.getMaxY())));
    }
    return figures;
  }

  static List<Figure> alarm(Alarm alarm, Point2D at) {
    return alarm == Alarm.NONE
        ? List.of()
        : lettered(alarm == Alarm.INFO ? "i" : "!", at, Palette.of(alarm));
  }

  static List<Figure> state(State state, Point2D at) {
    double x = at.getX();
    double y = at.getY();
    return switch (state) {
      case ALWAYS, PROVED ->
          List.of(disc(at, Palette.GREEN), mark(x - 3.2, y, x - 1, y + 2.6, x + 3.2, y - 2.6));
      case NEVER, FAILED ->
          List.of(
              disc(at, Palette.RED),
              mark(x - 2.6, y - 2.6, x + 2.6, y + 2.6),
              mark(x - 2.6, y + 2.6, x + 2.6, y - 2.6));
      case UNDECIDED -> lettered("?", at, Palette.AMBER);
      case MARKED -> List.of(disc(at, Palette.INK));
      case PLAIN, WORKING -> List.of();
    };
  }

  static List<Figure> count(String text, Point2D at) {
    double width = LabelLayout.width(text, LabelLayout.SMALL) + 6;
    Shape pill =
        new RoundRectangle2D.Double(at.getX() - width / 2, at.getY() - 4, width, 13, 13, 13);
    return List.of(
        Outline.filled(pill, Palette.SOFT_INK),
        new Figure.Text(text, at.getX(), at.getY() + 2.5, LabelLayout.SMALL, Palette.PAPER));
  }

  private static List<Figure> lettered(String letter, Point2D at, int colour) {
    return List.of(
        disc(at, colour), new Figure.Text(letter, at.getX(), at.getY(), 11, Palette.PAPER));
  }

  private static Figure disc(Point2D at, int colour) {
    return Outline.filled(Shapes.circle(at.getX(), at.getY(), RADIUS), colour);
  }

  private static Figure mark(double... coordinates) {
    return Outline.stroked(Shapes.polyline(coordinates), Palette.PAPER, 1.6);
  }

  private static Point2D corner(Shape outline, double x, double y) {
    return Shapes.entry(outline, new Point2D.Double(x, y));
  }
}
