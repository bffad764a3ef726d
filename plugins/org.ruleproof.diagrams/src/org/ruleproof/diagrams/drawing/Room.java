package org.ruleproof.diagrams.drawing;

/**
 * The space that a picture is to fit, in pixels.
 *
 * @param scrolls whether the reader can pan, so that a picture may overflow it if need be
 */
public record Room(double width, double height, boolean scrolls) {
  public static final Room UNBOUNDED =
      new Room(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  /** How far a layout would have to shrink to fit: 1 or more if it does. */
  public double scale(Layout layout) {
    return Math.min(width / Math.max(1, layout.width()), height / Math.max(1, layout.height()));
  }

  public boolean holds(Layout layout) {
    return scale(layout) >= 1;
  }
}
