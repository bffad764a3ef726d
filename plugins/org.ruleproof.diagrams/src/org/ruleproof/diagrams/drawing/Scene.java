package org.ruleproof.diagrams.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.model.Graphs;

/** A diagram as figures, in the order of painting. */
public record Scene(String title, double width, double height, List<Glyph> glyphs) {
  /** Figures that belong to one element. Its glow, its line and its text are each a glyph. */
  public record Glyph(String tooltip, boolean faded, List<Figure> figures) {
    /** One of its colours as it is painted: a faded glyph is mixed with the paper. */
    public int shade(int colour) {
      return faded ? Palette.faded(colour) : colour;
    }
  }

  public static Scene of(Graph graph, Layout layout, Emphasis emphasis) {
    Painter painter = new Painter(layout, emphasis);
    List<Glyph> glyphs = new ArrayList<>();
    graph.getNodes().stream()
        .filter(Graphs::isFrame)
        .forEach(frame -> glyphs.add(painter.frame(frame)));
    Graphs.elements(graph).forEach(element -> painter.glow(element).ifPresent(glyphs::add));
    graph.getEdges().stream()
        .filter(edge -> !edge.getGroup().isEmpty())
        .collect(Collectors.groupingBy(Edge::getGroup, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(group -> glyphs.add(painter.arc(group)));
    graph.getEdges().forEach(edge -> glyphs.add(painter.line(edge)));
    graph.getEdges().forEach(edge -> painter.text(edge).ifPresent(glyphs::add));
    graph.getNodes().forEach(node -> glyphs.add(painter.node(node)));
    return new Scene(Graphs.title(graph), layout.width(), layout.height(), List.copyOf(glyphs));
  }

  /** A text in at most so many lines; an empty one takes no room. */
  static Scene paragraph(String text, int size, int colour, double width, int mostLines) {
    int letters =
        (int) ((width - 28) / Math.max(1, LabelLayout.width(text, size)) * text.length() * 0.95);
    List<Figure> lines = new ArrayList<>();
    for (String line :
        text.isEmpty() ? List.<String>of() : LabelLayout.wrapped(text, letters, mostLines)) {
      lines.add(new Figure.Text(line, 14, 14 + lines.size() * (size + 4), size, colour, false));
    }
    double height = lines.isEmpty() ? 0 : 8 + lines.size() * (size + 4);
    return new Scene("", width, height, List.of(new Glyph("", false, lines)));
  }

  /** Scenes from top to bottom. */
  static Scene stack(String title, Scene... parts) {
    List<Glyph> glyphs = new ArrayList<>();
    double width = 0;
    double height = 0;
    for (Scene part : parts) {
      double top = height;
      for (Glyph glyph : part.glyphs) {
        glyphs.add(
            new Glyph(
                glyph.tooltip,
                glyph.faded,
                glyph.figures.stream().map(figure -> figure.moved(0, top)).toList()));
      }
      width = Math.max(width, part.width);
      height += part.height;
    }
    return new Scene(title, width, height, List.copyOf(glyphs));
  }
}
