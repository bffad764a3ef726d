package org.ruleproof.diagrams.builders;

import static org.ruleproof.core.forms.ar.EdgeKind.AND;
import static org.ruleproof.core.forms.ar.EdgeKind.I_LINK;
import static org.ruleproof.core.forms.ar.EdgeKind.OR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.ar.ArGraph;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;

/**
 * The Petri net of an A/R graph (Lafuente, section 5): two places for each node, one for each of
 * its statuses, and an error place. A transition tests the statuses that it reasons from and marks
 * the one that follows, so the error place can be marked exactly when Algorithm A fails.
 */
public final class PetriNet {
  private final GraphBuilder builder;
  private final Budget budget;

  /** At {@code 2 * node + status}, as in {@link ArGraph#fixed}. */
  private final List<Node> places = new ArrayList<>();

  private int transitions;

  private PetriNet(String block, Budget budget) {
    this.builder = new GraphBuilder(GraphKind.PETRI, block);
    this.budget = budget;
  }

  /** The net of a graph, whose nodes are named and placed as those of its diagram are. */
  public static Graph of(ArGraph graph, Graph diagram, Budget budget) {
    return new PetriNet(diagram.getBlock(), budget).build(graph, diagram.getNodes());
  }

  private Graph build(ArGraph graph, List<Node> drawn) {
    drawn.subList(0, graph.size()).forEach(this::addPlaces);
    Arrays.stream(graph.fixed()).forEach(place -> places.get(place).setState(State.MARKED));
    Map<Integer, List<ArGraph.Edge>> connectives = new TreeMap<>();
    graph
        .edges()
        .forEach(
            edge -> {
              if (edge.kind().isConnective()) {
                connectives.computeIfAbsent(edge.to(), node -> new ArrayList<>()).add(edge);
              } else {
                addLink(edge);
              }
            });
    connectives.values().forEach(this::addConnective);
    Node error = builder.node(NodeKind.PLACE, "error", "error", Span.NONE);
    for (int node = 0; node < graph.size(); node++) {
      Node clash = transition(error);
      arc(EdgeKind.ARC, places.get(place(node, false)), clash);
      arc(EdgeKind.ARC, places.get(place(node, true)), clash);
    }
    return builder.graph();
  }

  private void addPlaces(Node node) {
    boolean isNamed = node.getKind() == NodeKind.ACTION || node.getKind() == NodeKind.COMPARISON;
    String name = isNamed ? node.getLabel() : node.getLabel() + "#" + (places.size() / 2 + 1);
    for (int status = 0; status < 2; status++) {
      Node place =
          builder.node(
              NodeKind.PLACE, node.getId() + "." + status, name + " = " + status, Span.NONE);
      place.setTooltip(node.getTooltip());
      node.getPlaces().stream().limit(1).map(EcoreUtil::copy).forEach(place.getPlaces()::add);
      places.add(place);
    }
  }

  /** Figs. 12 and 13: each link is one implication and its contrapositive. */
  private void addLink(ArGraph.Edge link) {
    boolean selects = link.kind() == I_LINK;
    implies(place(link.from(), true), place(link.to(), selects));
  }

  /** A connective has its decided status just when some predecessor has the deciding one. */
  private void addConnective(List<ArGraph.Edge> edges) {
    int node = edges.get(0).to();
    boolean deciding = edges.get(0).kind() != AND;
    int decided = place(node, edges.get(0).kind() == OR);
    List<Integer> oneHolds = new ArrayList<>(List.of(opposite(decided)));
    for (ArGraph.Edge edge : edges) {
      implies(place(edge.from(), deciding), decided);
      oneHolds.add(place(edge.from(), deciding));
    }
    oneOf(oneHolds);
  }

  private void implies(int cause, int effect) {
    oneOf(List.of(opposite(cause), effect));
  }

  /** For each of the places, a transition that marks it once all the others are ruled out. */
  private void oneOf(List<Integer> alternatives) {
    for (int i = 0; i < alternatives.size(); i++) {
      Node step = transition(places.get(alternatives.get(i)));
      for (int other = 0; other < alternatives.size(); other++) {
        if (other != i) {
          arc(EdgeKind.TEST_ARC, places.get(opposite(alternatives.get(other))), step);
        }
      }
    }
  }

  private Node transition(Node output) {
    budget.check();
    String name = "t" + ++transitions;
    Node transition = builder.node(NodeKind.TRANSITION, name, name, Span.NONE);
    transition.setCaption("");
    transition.setTooltip(name + " marks " + output.getLabel());
    arc(EdgeKind.ARC, transition, output);
    return transition;
  }

  private void arc(EdgeKind kind, Node from, Node to) {
    budget.require(Limit.ARCS, builder.graph().getEdges().size() + 1L);
    builder.edge(kind, from, to, "", Span.NONE);
  }

  private static int place(int node, boolean selected) {
    return 2 * node + (selected ? ArGraph.SELECTED : ArGraph.UNSELECTED);
  }

  private static int opposite(int place) {
    return place ^ 1;
  }
}
