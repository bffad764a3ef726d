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
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Scene scene) {
    return new Svg().write(scene);
  }

  private String write(Scene scene) {
    String width = number(Math.ceil(scene.width()));
    String height = number(Math.ceil(scene.height()));
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attribute("width", width);
    attribute("height", height);
    attribute("viewBox", "0 0 " + width + " " + height);
    attribute("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    out.append(" text-anchor=\"middle\" stroke-linejoin=\"round\">\n");
    title(scene.title());
    out.append("\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    scene.glyphs().forEach(this::glyph);
    return out.append("</svg>\n").toString();
  }

  private void glyph(Scene.Glyph glyph) {
    out.append("<g>");
    title(glyph.tooltip());
    for (Figure figure : glyph.figures()) {
      if (figure instanceof Figure.Text text) {
        text(text, glyph);
      } else {
        outline((Figure.Outline) figure, glyph);
      }
    }
    out.append("</g>\n");
  }

  private void title(String text) {
    if (!text.isEmpty()) {
      out.append("<title>").append(Xml.escape(text)).append("</title>");
    }
  }

  private void text(Figure.Text text, Scene.Glyph glyph) {
    out.append("<text");
    attribute("x", number(text.x()));
    // Not every renderer knows dominant-baseline, so the baseline is worked out here.
    attribute("y", number(text.y() + 0.35 * text.size()));
    attribute("font-size", number(text.size()));
    attribute("fill", Palette.hex(glyph.shade(text.colour())));
    out.append('>').append(Xml.escape(text.text())).append("</text>");
  }

  private void outline(Figure.Outline outline, Scene.Glyph glyph) {
    out.append("<path");
    attribute("d", path(outline.shape()));
    attribute(
        "fill", outline.fill() == Palette.NONE ? "none" : Palette.hex(glyph.shade(outline.fill())));
    if (outline.line() != Palette.NONE) {
      attribute("stroke", Palette.hex(glyph.shade(outline.line())));
      attribute("stroke-width", number(outline.thickness()));
    }
    if (outline.dash() != Figure.Dash.SOLID) {
      attribute(
          "stroke-dasharray",
          Arrays.stream(outline.dash().pattern())
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ")));
    }
    out.append("/>");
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

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    long whole = Math.abs(tenths) / 10;
    return (tenths < 0 ? "-" : "") + whole + (tenths % 10 == 0 ? "" : "." + Math.abs(tenths % 10));
  }
}
