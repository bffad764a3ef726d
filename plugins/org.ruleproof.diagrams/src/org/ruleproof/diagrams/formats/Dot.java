package org.ruleproof.diagrams.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    Map<Optional<Node>, List<Node>> members =
        graph.getNodes().stream()
            .collect(Collectors.groupingBy(node -> Optional.ofNullable(Graphs.frameOf(node))));
    nodes(Optional.empty(), members, out);
    graph.getEdges().forEach(edge -> out.append(edge(edge)));
    return out.append("}\n").toString();
  }

  /** A frame is a cluster, in which a node of its own takes the edges. */
  private static void nodes(
      Optional<Node> frame, Map<Optional<Node>, List<Node>> members, StringBuilder out) {
    for (Node node : members.getOrDefault(frame, List.of())) {
      if (Graphs.isFrame(node)) {
        out.append("  subgraph ")
            .append(quote("cluster." + node.getId()))
            .append(" {\n  label=\"\";\n")
            .append(node(node));
        nodes(Optional.of(node), members, out);
        out.append("  }\n");
      } else {
        out.append(node(node));
      }
    }
  }

  private static String node(Node node) {
    String fill = "fillcolor=" + quote(Palette.hex(Palette.fill(node)));
    String state =
        node.getState() == State.PLAIN ? "" : ", xlabel=" + quote(node.getState().getLiteral());
    return "  %s [%s, %s, %s%s];\n"
        .formatted(quote(node.getId()), common(node), shape(NodeLook.of(node)), fill, state);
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
    Stream<String> more =
        element instanceof Node node
            ? Stream.of(
                node.getValue().isEmpty() ? "" : "= " + node.getValue(),
                node.getDetail(),
                node.getSummary())
            : Stream.of(
                element.getDetail(),
                ((Edge) element).getGroup().isEmpty() ? "" : element.getLabel());
    String detail =
        more.filter(line -> !line.isEmpty()).map(line -> "\n" + line).collect(Collectors.joining());
    return "label="
        + quote(element.getCaption() + detail)
        + (element.getTooltip().isEmpty() ? "" : ", tooltip=" + quote(element.getTooltip()))
        + ", color="
        + quote(Palette.hex(Palette.line(element)));
  }

  private static String shape(NodeLook look) {
    return switch (look) {
      case PILL, ROUND_CARD -> "shape=box, style=\"filled,rounded\"";
      case CIRCLE -> "shape=circle, style=filled";
      case BOX, CARD, QUOTATION -> "shape=box, style=filled";
      case FRAME -> "shape=folder, style=filled";
      case STACK -> "shape=box3d, style=filled";
      case HEAVY_BOX -> "shape=box, style=\"filled,bold\"";
      case DASHED_BOX, DASHED_CARD -> "shape=box, style=\"filled,dashed\"";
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
      case DOT -> "dot";
      case BAR -> "tee";
      case DIAMOND -> "diamond";
    };
  }

  /** Graphviz reads backslash escapes and character entities even in a quoted string. */
  private static String quote(String text) {
    String escaped = XmlWriter.allowed(text).replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("&", "&amp;").replace("\n", "\\n") + '"';
  }
}
