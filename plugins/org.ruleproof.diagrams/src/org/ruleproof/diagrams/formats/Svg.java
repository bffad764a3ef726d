package org.ruleproof.diagrams.formats;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.drawing.Figure;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.drawing.Scene;

/** Writes a scene as one {@code svg} element with no IDs, styles or scripts, fit to embed. */
public final class Svg {
  private Svg() {}

  public static String of(Scene scene) {
    return write(scene, new XmlWriter()).finish();
  }

  /** The text of a file. */
  public static String file(Scene scene) {
    return XmlWriter.DECLARATION + of(scene);
  }

  public static XmlWriter write(Scene scene, XmlWriter out) {
    String width = number(Math.ceil(scene.width()));
    String height = number(Math.ceil(scene.height()));
    out.open("svg", "xmlns", "http://www.w3.org/2000/svg", "role", "img")
        .attributes("width", width, "height", height, "viewBox", "0 0 " + width + " " + height)
        .attributes("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif")
        .attributes("text-anchor", "middle", "stroke-linejoin", "round");
    title(scene.title(), out.line());
    out.line().empty("rect", "width", "100%", "height", "100%", "fill", "#ffffff").line();
    scene.glyphs().forEach(glyph -> glyph(glyph, out));
    return out.close();
  }

  private static void glyph(Scene.Glyph glyph, XmlWriter out) {
    title(glyph.tooltip(), out.open("g"));
    for (Figure figure : glyph.figures()) {
      if (figure instanceof Figure.Text text) {
        text(text, glyph, out);
      } else {
        outline((Figure.Outline) figure, glyph, out);
      }
    }
    out.close().line();
  }

  private static void title(String text, XmlWriter out) {
    if (!text.isEmpty()) {
      out.element("title", text);
    }
  }

  private static void text(Figure.Text text, Scene.Glyph glyph, XmlWriter out) {
    // Not every renderer knows dominant-baseline, so the baseline is worked out here.
    out.open("text", "x", number(text.x()), "y", number(text.y() + 0.35 * text.size()));
    out.attributes("font-size", number(text.size()), "fill", colour(text.colour(), glyph));
    if (!text.centred()) {
      out.attributes("text-anchor", "start");
    }
    out.text(text.text()).close();
  }

  private static void outline(Figure.Outline outline, Scene.Glyph glyph, XmlWriter out) {
    out.empty("path", "d", path(outline.shape()), "fill", colour(outline.fill(), glyph));
    if (outline.line() != Palette.NONE) {
      out.attributes("stroke", colour(outline.line(), glyph));
      out.attributes("stroke-width", number(outline.thickness()));
    }
    if (outline.dash() != Figure.Dash.SOLID) {
      out.attributes(
          "stroke-dasharray",
          Arrays.stream(outline.dash().pattern())
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ")));
    }
  }

  private static String colour(int colour, Scene.Glyph glyph) {
    return colour == Palette.NONE ? "none" : Palette.hex(glyph.shade(colour));
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
      // Both strings are indexed by the JDK's segment types: move, line, quadratic, cubic, close.
      int type = segments.currentSegment(at);
      path.append("MLQCZ".charAt(type));
      for (int i = 0; i < "22460".charAt(type) - '0'; i++) {
        path.append(i == 0 ? "" : " ").append(number(at[i]));
      }
    }
    return path.toString();
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    long whole = Math.abs(tenths) / 10;
    return (tenths < 0 ? "-" : "") + whole + (tenths % 10 == 0 ? "" : "." + Math.abs(tenths % 10));
  }
}
