package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.diagrams.drawing.Figure.Outline;
import org.ruleproof.diagrams.drawing.Scene.Glyph;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

/** Turns each element into its figures. */
record Painter(Layout layout, Emphasis emphasis) {
  private static final double GLOW = 8;
  private static final double TEXT_INSET = 9;
  private static final double ARC_RADIUS = 22;

  /** The outline of a frame, which lies under all that it holds. */
  Glyph frame(Node frame) {
    return new Glyph(
        "",
        emphasis.fades(frame),
        shape(NodeLook.FRAME, layout.box(frame), Palette.fill(frame), Palette.line(frame), false));
  }

  /** A node; of a frame only the title, on a patch that hides the edges behind it. */
  Glyph node(Node node) {
    Rectangle2D box = layout.face(node);
    NodeLook look = NodeLook.of(node);
    List<Figure> figures = new ArrayList<>();
    if (look == NodeLook.FRAME) {
      Shape patch =
          new Rectangle2D.Double(
              box.getX() + TEXT_INSET - 2,
              box.getY() + 3,
              LabelLayout.width(node) + 4,
              box.getHeight() - 6);
      figures.add(Outline.filled(patch, Palette.fill(node)));
    } else {
      figures.addAll(shape(look, box, Palette.fill(node), Palette.line(node), node.isCyclic()));
    }
    boolean centred =
        look != NodeLook.FRAME && node.getKind() != NodeKind.RULE && !LabelLayout.isInFlow(node);
    figures.addAll(
        LabelLayout.write(
            node, centred ? box.getCenterX() : box.getX() + TEXT_INSET, look.textY(box), centred));
    figures.addAll(Badges.of(node, look.outline(box)));
    return glyph(node, figures);
  }

  static List<Figure> shape(NodeLook look, Rectangle2D box, int fill, int line, boolean heavy) {
    Figure front =
        new Outline(look.outline(box), fill, line, heavy ? 2.4 : look.thickness(), look.dash());
    return look == NodeLook.STACK ? List.of(front.moved(3, 3), front) : List.of(front);
  }

  Glyph line(Edge edge) {
    return glyph(
        edge, line(edge.getKind(), layout.route(edge), Palette.line(edge), edge.isCyclic()));
  }

  static List<Figure> line(EdgeKind kind, List<Point2D> route, int colour, boolean heavy) {
    int last = route.size() - 1;
    EdgeLook look = EdgeLook.of(kind);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Outline(Shapes.curve(route), Palette.NONE, colour, heavy ? 2.4 : 1.2, look.dash()));
    figures.addAll(look.tail().at(route.get(1), route.get(0), colour));
    figures.addAll(look.head().at(route.get(last - 1), route.get(last), colour));
    return figures;
  }

  /** The arc across the edges to the members of one group of features. */
  Glyph arc(List<Edge> group) {
    Edge first = group.get(0);
    List<Point2D> one = layout.route(first);
    Point2D other = layout.route(group.get(group.size() - 1)).get(1);
    return glyph(first, List.of(arc(first.getKind(), one.get(0), one.get(1), other, ARC_RADIUS)));
  }

  static Figure arc(EdgeKind kind, Point2D corner, Point2D one, Point2D other, double radius) {
    int fill = kind == EdgeKind.OR_GROUP ? Palette.SOFT_INK : Palette.PAPER;
    return new Outline(
        Shapes.sector(corner, one, other, radius), fill, Palette.SOFT_INK, 1.2, Figure.Dash.SOLID);
  }

  /** An edge's text, on a patch of paper that hides the line behind it. */
  Optional<Glyph> text(Edge edge) {
    if (!layout.boxes().containsKey(edge.getId())) {
      return Optional.empty();
    }
    Rectangle2D box = layout.box(edge);
    double width = LabelLayout.width(edge) + 6;
    double height = LabelLayout.height(edge);
    double left = box.getCenterX() - width / 2;
    double top = box.getCenterY() - height / 2;
    List<Figure> figures = new ArrayList<>();
    figures.add(Outline.filled(new Rectangle2D.Double(left, top, width, height), Palette.PAPER));
    figures.addAll(LabelLayout.write(edge, box.getCenterX(), box.getCenterY(), true));
    figures.addAll(Badges.alarm(edge.getAlarm(), new Point2D.Double(left - 5, top)));
    return Optional.of(glyph(edge, figures));
  }

  /** The glow around an element that stands out. */
  Optional<Glyph> glow(Element element) {
    if (emphasis.glow(element) == Palette.NONE) {
      return Optional.empty();
    }
    Shape shape =
        element instanceof Node node
            ? NodeLook.of(node).outline(layout.face(node))
            : Shapes.curve(layout.route((Edge) element));
    return Optional.of(
        glyph(element, List.of(Outline.stroked(shape, emphasis.glow(element), GLOW))));
  }

  private Glyph glyph(Element element, List<Figure> figures) {
    return new Glyph(element.getTooltip(), emphasis.fades(element), List.copyOf(figures));
  }
}
