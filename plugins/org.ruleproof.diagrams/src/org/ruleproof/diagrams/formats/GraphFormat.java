package org.ruleproof.diagrams.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.drawing.Page;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;

/** The formats that a graph can be written in. */
public enum GraphFormat {
  SVG,
  DOT,
  JSON,
  PNML;

  /** The name on the command line, which is also the file extension. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The format that a file's extension stands for. */
  public static Optional<GraphFormat> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gv$", ".dot");
    return Arrays.stream(values()).filter(format -> lower.endsWith("." + format.id())).findFirst();
  }

  /** Whether it can hold that kind of graph: PNML is for Petri nets alone. */
  public boolean holds(GraphKind kind) {
    return this != PNML || kind == GraphKind.PETRI;
  }

  /**
   * The text of a file. An SVG has the whole graph on a page; {@link Svg#file} writes any other.
   */
  public String write(Graph graph) {
    return switch (this) {
      case SVG -> {
        Scene scene =
            Scene.of(
                graph,
                new Layouter(Room.UNBOUNDED, Cancellation.NEVER).layOut(graph),
                Emphasis.NONE);
        yield Svg.file(Page.of(graph.getHeading(), scene, Legend.of(graph), graph.getNote()));
      }

      case DOT -> Dot.of(graph);
      case JSON -> GraphJson.of(graph);
      case PNML -> XmlWriter.DECLARATION + Pnml.of(graph);
    };
  }
}
