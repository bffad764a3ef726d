package org.ruleproof.diagrams.formats;

import java.util.Locale;
import org.ruleproof.diagrams.drawing.EdgeLook;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;

/** Writes a graph for Graphviz, in the shapes of Graphviz that are nearest to ours. */
final class Dot {
  private Dot() {}

  static String of(Graph graph) {
    StringBuilder out = new StringBuilder("digraph " + quote(Graphs.title(graph)) + " {\n");
    out.append(graph.getKind() == GraphKind.TREE ? "  ordering=out;\n" : "  rankdir=LR;\n");
    if (!graph.getNote().isEmpty()) {
      out.append("  label=").append(quote(graph.getNote())).append(";\n");
    }
    out.append("  node [fontname=Helvetica, fontsize=11];\n");
    out.append("  edge [fontname=Helvetica, fontsize=9, dir=both];\n");
    graph.getNodes().forEach(node -> out.append(node(node)));
    graph.getEdges().forEach(edge -> out.append(edge(edge)));
    return out.append("}\n").toString();
  }

  private static String node(Node node) {
    String fill = "fillcolor=" + quote(Palette.hex(Palette.fill(node)));
    String state =
        node.getState() == State.PLAIN ? "" : ", xlabel=" + quote(node.getState().getLiteral());
    return "  %s [%s, %s, %s%s];\n"
        .formatted(
            quote(node.getId()), common(node), shape(NodeLook.of(node.getKind())), fill, state);
  }

  private static String edge(Edge edge) {
    EdgeLook look = EdgeLook.of(edge.getKind());
    return "  %s -> %s [%s, style=%s, arrowtail=%s, arrowhead=%s%s];\n"
        .formatted(
            quote(edge.getFrom().getId()),
            quote(edge.getTo().getId()),
            common(edge),
            look.dash().name().toLowerCase(Locale.ROOT),
            end(look.tail()),
            end(look.head()),
            edge.getKind() == EdgeKind.CALL ? ", constraint=false" : "");
  }

  private static String common(Element element) {
    String detail = element.getDetail().isEmpty() ? "" : "\n" + element.getDetail();
    return "label="
        + quote(element.getCaption() + detail)
        + (element.getTooltip().isEmpty() ? "" : ", tooltip=" + quote(element.getTooltip()))
        + ", color="
        + quote(Palette.hex(Palette.line(element)));
  }

  private static String shape(NodeLook look) {
    return switch (look) {
      case PILL -> "shape=box, style=\"filled,rounded\"";
      case CIRCLE -> "shape=circle, style=filled";
      case BOX -> "shape=box, style=filled";
      case HEAVY_BOX -> "shape=box, style=\"filled,bold\"";
      case DASHED_BOX -> "shape=box, style=\"filled,dashed\"";
      case HEXAGON -> "shape=hexagon, style=filled";
      case NOTE -> "shape=note, style=filled";
      case SQUARE -> "shape=square, style=filled, margin=0";
      case DIAMOND -> "shape=diamond, style=filled, margin=0, width=0.5";
      case TRIANGLE -> "shape=triangle, style=filled, margin=0, width=0.5";
      case BAR -> "shape=box, style=filled, width=0.1, height=0.4";
    };
  }

  private static String end(EdgeLook.End end) {
    return switch (end) {
      case NOTHING -> "none";
      case ARROW -> "normal";
      case OPEN_ARROW -> "vee";
      case HOLLOW_ARROW -> "onormal";
      case DOUBLE_ARROW -> "normalnormal";
      case RING -> "odot";
      case DIAMOND -> "diamond";
    };
  }

  /** Graphviz reads backslash escapes and character entities even in a quoted string. */
  private static String quote(String text) {
    String escaped = XmlWriter.allowed(text).replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("&", "&amp;").replace("\n", "\\n") + '"';
  }
}
