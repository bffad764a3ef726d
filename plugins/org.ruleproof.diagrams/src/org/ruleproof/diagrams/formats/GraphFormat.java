package org.ruleproof.diagrams.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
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

  /** The text of a file. Only SVG asks for the graph's scene, which takes a layout. */
  public String write(Graph graph, Supplier<Scene> scene) {
    return switch (this) {
      case SVG -> XmlWriter.DECLARATION + Svg.of(scene.get());
      case DOT -> Dot.of(graph);
      case JSON -> GraphJson.of(graph);
      case PNML -> XmlWriter.DECLARATION + Pnml.of(graph);
    };
  }
}
