package org.ruleproof.diagrams.atlas;

import java.util.Comparator;
import java.util.List;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.Sign;
import org.ruleproof.diagrams.model.Graphs;

/** Writes the links and the legend of a stored graph. */
final class Signs {
  private static final int LONGEST_CRUMB = 24;

  private final Graph graph;

  Signs(Graph graph) {
    this.graph = graph;
    graph.getLinks().clear();
    graph.getLegend().clear();
  }

  /** Adds the next level of the breadcrumb. */
  void crumb(Address target, String name) {
    boolean isHere = target.equals(Address.of(graph));
    String icon = target.kind() == GraphKind.FINDING ? IconNames.FINDING : IconNames.DIAGRAM;
    link(
        target,
        isHere ? icon : IconNames.UP,
        LabelLayout.shortened(name, LONGEST_CRUMB) + (isHere ? "" : " ›"));
  }

  void link(Address target, String icon, String text) {
    Sign link = sign("link." + graph.getLinks().size(), icon, text);
    link.setKind(target.kind());
    link.setFinding(target.finding());
    link.setScope(target.scope());
    graph.getLinks().add(link);
  }

  /** Lists what is in the graph, in the words of {@link Legend}. */
  void legend() {
    GraphKind kind = graph.getKind();
    List<Node> nodes = graph.getNodes();
    List<Node> open = nodes.stream().filter(node -> !Graphs.isFolded(node)).toList();
    if (open.stream().map(Node::getKind).distinct().count() > 1) {
      open.stream()
          .sorted(Comparator.comparing(Node::getKind))
          .forEach(node -> entry(IconNames.of(node), Legend.meaning(node.getKind(), kind)));
    }
    if (open.size() < nodes.size()) {
      entry(IconNames.FOLDED, "folded: double-click");
    }
    if (nodes.stream().anyMatch(Node::isOutside)) {
      entry(IconNames.OUTSIDE, "outside this part");
    }
    graph.getEdges().stream()
        .map(Edge::getKind)
        .sorted()
        .forEach(line -> entry(IconNames.of(line), Legend.meaning(line, kind)));
    nodes.stream()
        .map(Node::getState)
        .sorted()
        .forEach(state -> entry(IconNames.of(state), Legend.meaning(state, kind)));
    Graphs.elements(graph)
        .map(Element::getAlarm)
        .sorted()
        .forEach(alarm -> entry(IconNames.of(alarm), alarm.getLiteral()));
    if (nodes.stream().anyMatch(node -> node.getHidden() > 0)) {
      entry(IconNames.HIDDEN, "neighbours not shown");
    }
  }

  private void entry(String icon, String meaning) {
    if (!icon.isEmpty()
        && !meaning.isEmpty()
        && graph.getLegend().stream().noneMatch(each -> each.getText().equals(meaning))) {
      graph.getLegend().add(sign("legend." + graph.getLegend().size(), icon, meaning));
    }
  }

  private Sign sign(String key, String icon, String text) {
    Sign sign = GraphFactory.eINSTANCE.createSign();
    sign.setId(graph.getId() + "~" + key);
    sign.setIcon(icon);
    sign.setText(text);
    return sign;
  }
}
