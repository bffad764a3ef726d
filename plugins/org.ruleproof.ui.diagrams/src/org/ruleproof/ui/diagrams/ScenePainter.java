package org.ruleproof.ui.diagrams;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.ruleproof.diagrams.drawing.Figure;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.drawing.Scene;

/** Paints the figures of a scene with SWT. */
final class ScenePainter {
  /** Text is set at this size in points and then scaled, so that zooming does not reflow it. */
  private static final int POINTS = 24;

  private final Font font;
  private final double fontPixels;

  ScenePainter(Device device) {
    font = new Font(device, "Arial", POINTS, SWT.NORMAL);
    fontPixels = POINTS * device.getDPI().y / 72.0;
  }

  void dispose() {
    font.dispose();
  }

  void paint(Scene scene, Viewport viewport, boolean isDark, GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setFont(font);
    Transform transform = new Transform(gc.getDevice());
    try {
      for (Scene.Glyph glyph : scene.glyphs()) {
        IntFunction<Color> paints = rgb -> colour(glyph.shade(rgb), isDark);
        for (Figure figure : glyph.figures()) {
          transform.setElements(
              (float) viewport.zoom(),
              0,
              0,
              (float) viewport.zoom(),
              (float) viewport.x(),
              (float) viewport.y());
          if (figure instanceof Figure.Text text) {
            write(text, paints, transform, gc);
          } else {
            gc.setTransform(transform);
            draw((Figure.Outline) figure, paints, gc);
          }
        }
      }
    } finally {
      gc.setTransform(null);
      transform.dispose();
    }
  }

  private void write(Figure.Text text, IntFunction<Color> paints, Transform transform, GC gc) {
    gc.setTransform(null);
    Point extent = gc.stringExtent(text.text());
    double scale = text.size() / fontPixels;
    transform.translate((float) text.x(), (float) text.y());
    // Where the font is wider than the layout reckoned, the text is narrowed to its room.
    transform.scale((float) Math.min(scale, text.width() / Math.max(1, extent.x)), (float) scale);
    gc.setTransform(transform);
    gc.setForeground(paints.apply(text.colour()));
    gc.drawString(text.text(), text.centred() ? -extent.x / 2 : 0, -extent.y / 2, true);
  }

  private static void draw(Figure.Outline outline, IntFunction<Color> paints, GC gc) {
    Path path = path(outline.shape(), gc.getDevice());
    try {
      if (outline.fill() != Palette.NONE) {
        gc.setBackground(paints.apply(outline.fill()));
        gc.fillPath(path);
      }
      if (outline.line() != Palette.NONE) {
        gc.setForeground(paints.apply(outline.line()));
        gc.setLineAttributes(line(outline));
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private static LineAttributes line(Figure.Outline outline) {
    LineAttributes line =
        new LineAttributes((float) outline.thickness(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    int[] pattern = outline.dash().pattern();
    if (pattern.length > 0) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {pattern[0], pattern[1]};
    }
    return line;
  }

  private static Path path(Shape shape, Device device) {
    Path path = new Path(device);
    float[] at = new float[6];
    for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
      switch (segments.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> path.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> path.lineTo(at[0], at[1]);
        case PathIterator.SEG_QUADTO -> path.quadTo(at[0], at[1], at[2], at[3]);
        case PathIterator.SEG_CUBICTO -> path.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> path.close();
      }
    }
    return path;
  }

  static Color colour(int onWhite, boolean isDark) {
    int rgb = isDark ? Palette.onDark(onWhite) : onWhite;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
