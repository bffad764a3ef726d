package org.ruleproof.diagrams.formats;

import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;

/** Writes a Petri net as a place/transition net of ISO/IEC 15909-2. */
final class Pnml {
  private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";

  private final StringBuilder out = new StringBuilder(Xml.DECLARATION);
  private int arcs;

  private Pnml() {}

  static String of(Graph net) {
    return new Pnml().write(net);
  }

  private String write(Graph net) {
    out.append("<pnml xmlns=\"" + GRAMMAR + "pnml\">\n");
    out.append("  <net id=\"net\" type=\"" + GRAMMAR + "ptnet\">\n");
    out.append("    ").append(name(net.getBlock())).append("\n    <page id=\"page\">\n");
    net.getNodes().forEach(this::node);
    for (Edge edge : net.getEdges()) {
      arc(edge.getFrom(), edge.getTo());
      if (edge.getKind() == EdgeKind.TEST_ARC) {
        arc(edge.getTo(), edge.getFrom());
      }
    }
    return out.append("    </page>\n  </net>\n</pnml>\n").toString();
  }

  private void node(Node node) {
    String tag = node.getKind().getLiteral();
    String marking =
        node.getState() == State.MARKED ? "<initialMarking><text>1</text></initialMarking>" : "";
    out.append(
        "      <%s id=\"%s\">%s%s</%s>\n"
            .formatted(tag, node.getId(), name(node.getLabel()), marking, tag));
  }

  private void arc(Node from, Node to) {
    arcs++;
    out.append(
        "      <arc id=\"arc"
            + arcs
            + "\" source=\""
            + from.getId()
            + "\" target=\""
            + to.getId()
            + "\"/>\n");
  }

  private static String name(String text) {
    return "<name><text>" + Xml.escape(text) + "</text></name>";
  }
}
