package org.ruleproof.diagrams.drawing;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.limits.Cancellation;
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
    Graphs.elements(graph).forEach(element -> painter.glow(element).ifPresent(glyphs::add));
    graph.getEdges().forEach(edge -> glyphs.add(painter.line(edge)));
    graph.getEdges().forEach(edge -> painter.text(edge).ifPresent(glyphs::add));
    graph.getNodes().forEach(node -> glyphs.add(painter.node(node)));
    return new Scene(Graphs.title(graph), layout.width(), layout.height(), List.copyOf(glyphs));
  }

  /** The plain scene of a graph, laid out afresh, with its note under it. */
  public static Scene of(Graph graph, Cancellation cancellation) {
    return of(graph, Layout.of(graph, cancellation), Emphasis.NONE).withFootnote(graph.getNote());
  }

  /** This scene with a line of text under it, unless that is empty. */
  private Scene withFootnote(String note) {
    if (note.isEmpty()) {
      return this;
    }
    double wider = Math.max(width, LabelLayout.width(note, LabelLayout.SMALL) + 20);
    List<Glyph> all = new ArrayList<>(glyphs);
    Figure text = new Figure.Text(note, wider / 2, height + 4, LabelLayout.SMALL, Palette.SOFT_INK);
    all.add(new Glyph("", false, List.of(text)));
    return new Scene(title, wider, height + 20, List.copyOf(all));
  }
}
