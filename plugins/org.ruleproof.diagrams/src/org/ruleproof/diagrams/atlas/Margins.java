package org.ruleproof.diagrams.atlas;

import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Sign;

/** Places the note and the links above a picture, and the legend below it. */
public record Margins(Graph graph, Captions captions) {
  private static final double GAP = 6;

  /** Between a container and what it holds. Sirius adds scroll bars where there is less. */
  private static final double INSET = 7;

  /** The ID of the box that a mapping of that name gives an object, which has another already. */
  public static String id(String owner, String mapping) {
    return owner + "~" + mapping;
  }

  /** What is left of a room for the picture, if the links take one row and the legend two. */
  Room within(Room room) {
    double taken = noteHeight(room.width()) + 3 * row() + 2 * INSET;
    return new Room(room.width(), room.height() - taken, room.scrolls());
  }

  /**
   * Adds the margins to the boxes of the picture. One that was there before keeps its width and the
   * edge that faces the picture, so that it grows away from it.
   *
   * @param width for a margin that is new
   */
  void addTo(Map<String, Rectangle2D> boxes, Map<String, Rectangle2D> before, double width) {
    Rectangle2D picture = extent(boxes.values());
    Rectangle2D above = new Rectangle2D.Double(picture.getX(), picture.getY(), width, 0);
    Rectangle2D below = new Rectangle2D.Double(picture.getX(), picture.getMaxY(), width, 0);

    Rectangle2D old = before.getOrDefault(id("Links"), above);
    double height = rows(graph.getLinks(), old.getX(), 0, old.getWidth(), new HashMap<>());
    double top = old.getMaxY() - height;
    rows(graph.getLinks(), old.getX(), top, old.getWidth(), boxes);
    Rectangle2D links = new Rectangle2D.Double(old.getX(), top, old.getWidth(), height);
    boxes.put(id("Links"), links);

    if (!Captions.of(graph).isEmpty()) {
      above.setRect(links.getX(), Math.min(top, picture.getY()), width, 0);
      old = before.getOrDefault(id("Note"), above);
      height = noteHeight(old.getWidth());
      double bottom = old.intersects(links) ? top : old.getMaxY();
      boxes.put(
          id("Note"), new Rectangle2D.Double(old.getX(), bottom - height, old.getWidth(), height));
    }

    if (!graph.getLegend().isEmpty()) {
      old = before.getOrDefault(id("Legend"), below);
      boolean isCovered = old != below && boxes.values().stream().anyMatch(old::intersects);
      top = isCovered || old == below ? picture.getMaxY() + 2 * GAP : old.getY();
      height = rows(graph.getLegend(), old.getX(), top, old.getWidth(), boxes);
      boxes.put(id("Legend"), new Rectangle2D.Double(old.getX(), top, old.getWidth(), height));
    }
  }

  static Rectangle2D extent(Collection<Rectangle2D> boxes) {
    return boxes.stream()
        .reduce(Rectangle2D::createUnion)
        .orElseGet(() -> new Rectangle2D.Double(2 * GAP, 0, 0, 0));
  }

  /** Sets signs side by side in a container, and gives its height. */
  private double rows(
      List<Sign> signs, double left, double top, double width, Map<String, Rectangle2D> boxes) {
    double x = INSET;
    double y = INSET;
    for (Sign sign : signs) {
      double needed =
          Math.ceil(Captions.ICON + GAP + captions.widths().applyAsDouble(sign.getText()));
      if (x > INSET && x + needed > width - INSET) {
        x = INSET;
        y += row();
      }
      boxes.put(sign.getId(), new Rectangle2D.Double(left + x, top + y, needed, row()));
      x += needed + GAP;
    }
    return y + row() + INSET;
  }

  private double row() {
    return Math.max(20, captions.lineHeight() + 4);
  }

  private double noteHeight(double width) {
    String text = Captions.of(graph);
    return text.isEmpty()
        ? 0
        : captions.height(text, Math.max(40, width - Captions.ICON - GAP)) + 2 * GAP;
  }

  private String id(String mapping) {
    return id(graph.getId(), mapping);
  }
}
