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
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;

/** Turns each element into its figures. */
record Painter(Layout layout, Emphasis emphasis) {
  private static final double GLOW = 8;

  Glyph node(Node node) {
    Rectangle2D box = layout.box(node);
    NodeLook look = NodeLook.of(node.getKind());
    Shape outline = look.outline(box);
    List<Figure> figures = new ArrayList<>();
    double thickness = node.isCyclic() ? 2.4 : look.thickness();
    figures.add(
        new Outline(outline, Palette.fill(node), Palette.line(node), thickness, look.dash()));
    figures.addAll(
        LabelLayout.write(node, box.getCenterX(), look.textY(box), Palette.INK, Palette.SOFT_INK));
    figures.addAll(Badges.of(node, outline));
    return glyph(node, figures);
  }

  Glyph line(Edge edge) {
    List<Point2D> route = layout.route(edge);
    int last = route.size() - 1;
    EdgeLook look = EdgeLook.of(edge.getKind());
    int colour = Palette.line(edge);
    Shape curve = Shapes.curve(route);
    List<Figure> figures = new ArrayList<>();
    figures.add(new Outline(curve, Palette.NONE, colour, edge.isCyclic() ? 2.4 : 1.2, look.dash()));
    figures.addAll(look.tail().at(route.get(1), route.get(0), colour));
    figures.addAll(look.head().at(route.get(last - 1), route.get(last), colour));
    return glyph(edge, figures);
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
    int ink = Palette.line(edge) == Palette.SOFT_INK ? Palette.INK : Palette.line(edge);
    figures.addAll(LabelLayout.write(edge, box.getCenterX(), box.getCenterY(), ink, Palette.BLUE));
    figures.addAll(Badges.alarm(edge, new Point2D.Double(left - 5, top)));
    return Optional.of(glyph(edge, figures));
  }

  /** The glow around an element that stands out. */
  Optional<Glyph> glow(Element element) {
    if (emphasis.glow(element) == Palette.NONE) {
      return Optional.empty();
    }
    Shape shape =
        element instanceof Node node
            ? NodeLook.of(node.getKind()).outline(layout.box(node))
            : Shapes.curve(layout.route((Edge) element));
    return Optional.of(
        glyph(element, List.of(Outline.stroked(shape, emphasis.glow(element), GLOW))));
  }

  private Glyph glyph(Element element, List<Figure> figures) {
    return new Glyph(element.getTooltip(), emphasis.fades(element), List.copyOf(figures));
  }
}
