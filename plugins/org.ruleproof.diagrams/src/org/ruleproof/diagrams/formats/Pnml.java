package org.ruleproof.diagrams.formats;

import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;

/** Writes a Petri net as a place/transition net of ISO/IEC 15909-2. */
final class Pnml {
  private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";

  private final XmlWriter out = new XmlWriter();
  private int arcs;

  private Pnml() {}

  static String of(Graph net) {
    return new Pnml().write(net);
  }

  private String write(Graph net) {
    out.open("pnml", "xmlns", GRAMMAR + "pnml").line();
    out.open("net", "id", "net", "type", GRAMMAR + "ptnet").line();
    label("name", net.getBlock());
    out.line().open("page", "id", "page").line();
    net.getNodes().forEach(this::node);
    for (Edge edge : net.getEdges()) {
      arc(edge.getFrom(), edge.getTo());
      if (edge.getKind() == EdgeKind.TEST_ARC) {
        arc(edge.getTo(), edge.getFrom());
      }
    }
    return out.finish();
  }

  private void node(Node node) {
    out.open(node.getKind().getLiteral(), "id", node.getId());
    label("name", node.getLabel());
    if (node.getState() == State.MARKED) {
      label("initialMarking", "1");
    }
    out.close().line();
  }

  private void arc(Node from, Node to) {
    arcs++;
    out.empty("arc", "id", "arc" + arcs, "source", from.getId(), "target", to.getId()).line();
  }

  private void label(String tag, String text) {
    out.open(tag).element("text", text).close();
  }
}
