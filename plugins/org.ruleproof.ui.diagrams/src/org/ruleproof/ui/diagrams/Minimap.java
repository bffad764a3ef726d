package org.ruleproof.ui.diagrams;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Node;

/**
 * The whole picture in small, in the top right corner, with a frame around the part that is in
 * sight.
 */
record Minimap(Picture picture, Viewport small) {
  private static final double LONGEST_SIDE = 96;
  private static final int MARGIN = 4;

  /** Nothing while the whole picture is in sight. */
  static Optional<Minimap> of(Picture picture, Viewport viewport, Rectangle area) {
    Rectangle2D all = page(picture);
    if (new Rectangle2D.Double(-2, -2, area.width + 4, area.height + 4)
        .contains(viewport.onCanvas(all))) {
      return Optional.empty();
    }
    double zoom = LONGEST_SIDE / Math.max(all.getWidth(), all.getHeight());
    return Optional.of(
        new Minimap(
            picture, new Viewport(zoom, area.width - MARGIN - zoom * all.getWidth(), MARGIN)));
  }

  /** The point of the picture that a point of the canvas stands for, if that is on the map. */
  Optional<Point2D> pointAt(int x, int y) {
    return Optional.of(small.inScene(x, y)).filter(page(picture)::contains);
  }

  void paint(Viewport viewport, Rectangle area, boolean isDark, GC gc) {
    gc.setLineAttributes(new LineAttributes(1));
    gc.setBackground(ScenePainter.colour(Palette.PAPER, isDark));
    gc.setForeground(ScenePainter.colour(Palette.FAINT_INK, isDark));
    gc.fillRectangle(onMap(page(picture)));
    gc.drawRectangle(onMap(page(picture)));
    for (Node node : picture.graph().getNodes()) {
      gc.setBackground(
          ScenePainter.colour(
              node.getAlarm() == Alarm.NONE ? Palette.FAINT_INK : Palette.of(node.getAlarm()),
              isDark));
      gc.fillRectangle(onMap(picture.layout().face(node)));
    }
    Rectangle2D inSight = new Rectangle2D.Double();
    inSight.setFrameFromDiagonal(viewport.inScene(0, 0), viewport.inScene(area.width, area.height));
    gc.setLineWidth(2);
    gc.setForeground(ScenePainter.colour(Palette.BLUE, isDark));
    gc.drawRectangle(onMap(inSight.createIntersection(page(picture))));
  }

  private Rectangle onMap(Rectangle2D box) {
    Rectangle2D at = small.onCanvas(box);
    return new Rectangle(
        (int) at.getX(),
        (int) at.getY(),
        Math.max(1, (int) at.getWidth()),
        Math.max(1, (int) at.getHeight()));
  }

  private static Rectangle2D page(Picture picture) {
    return new Rectangle2D.Double(0, 0, picture.layout().width(), picture.layout().height());
  }
}
