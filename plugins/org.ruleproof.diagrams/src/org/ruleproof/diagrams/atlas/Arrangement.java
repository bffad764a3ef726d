package org.ruleproof.diagrams.atlas;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.graph.Graph;

/**
 * Where the figures of a stored graph go, by ID. All coordinates are those of the diagram.
 *
 * @param boxes of the nodes, the margins and their signs, and the texts of some edges
 * @param routes of the edges that are to be routed; any other stays as it is
 */
public record Arrangement(Map<String, Rectangle2D> boxes, Map<String, List<Point2D>> routes) {
  private static final double BORDER = 6;

  /** A layout of the graph that a stored one was made of, with its margins, from the top left. */
  static Arrangement of(Graph graph, Layout layout, Captions captions, double width) {
    Map<String, Rectangle2D> boxes = new HashMap<>();
    Map<String, List<Point2D>> routes = new HashMap<>();
    layout.boxes().forEach((id, box) -> boxes.put(graph.getId() + "." + id, box));
    layout.routes().forEach((id, route) -> routes.put(graph.getId() + "." + id, route));
    // Edges may run around all the nodes.
    boxes.put("", new Rectangle2D.Double(0, BORDER, layout.width(), layout.height() - 4 * BORDER));
    new Margins(graph, captions).addTo(boxes, Map.of(), width - 2 * BORDER);
    boxes.remove("");
    double down = BORDER - Margins.extent(boxes.values()).getY();
    boxes.replaceAll(
        (id, box) ->
            new Rectangle2D.Double(
                box.getX() + BORDER, box.getY() + down, box.getWidth(), box.getHeight()));
    routes.replaceAll(
        (id, route) ->
            route.stream()
                .<Point2D>map(at -> new Point2D.Double(at.getX() + BORDER, at.getY() + down))
                .toList());
    return new Arrangement(boxes, routes);
  }
}
