package org.ruleproof.diagrams.drawing;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.model.Graphs;

/** A diagram as figures, in the order of painting. */
public record Scene(String title, double width, double height, List<Glyph> glyphs) {
  /** Figures that belong to one element. Its text and its line may be two glyphs. */
  public record Glyph(String tooltip, boolean faded, List<Figure> figures) {
    /** How opaque a faded glyph is. */
    public static final double FADED = 0.3;
  }

  public static Scene of(Graph graph, Layout layout, Emphasis emphasis) {
    Painter painter = new Painter(layout, emphasis);
    List<Glyph> glyphs = new ArrayList<>();
    graph.getEdges().forEach(edge -> glyphs.add(painter.line(edge)));
    graph.getEdges().forEach(edge -> painter.text(edge).ifPresent(glyphs::add));
    graph.getNodes().forEach(node -> glyphs.add(painter.node(node)));
    return new Scene(Graphs.title(graph), layout.width(), layout.height(), List.copyOf(glyphs));
  }

  /** This scene with a line of text under it, unless that is empty. */
  public Scene withFootnote(String note) {
    if (note.isEmpty()) {
      return this;
    }
    double wider = Math.max(width, Lettering.width(note, Lettering.SMALL) + 20);
    List<Glyph> all = new ArrayList<>(glyphs);
    Figure text = new Figure.Text(note, wider / 2, height + 4, Lettering.SMALL, Palette.SOFT_INK);
    all.add(new Glyph("", false, List.of(text)));
    return new Scene(title, wider, height + 20, List.copyOf(all));
  }
}
