package org.ruleproof.diagrams.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;

/** The part of a graph near some nodes, small enough to read. */
public final class Neighbourhood {
  /**
   * How far it reaches. A step onto a connective is free, so a rule is one step, however nested.
   */
  private static final int STEPS = 2;

  private static final int LARGEST_WHOLE = 600;

  /** The centre's own neighbours may fill this many nodes and edges. */
  private static final int MOST_NEAR = 200;

  /** What lies further out is added only while the picture has fewer than this. */
  private static final int MOST_FAR = 90;

  /** How many edges from one node to another are kept, where all would be too many. */
  private static final int MOST_PARALLEL = 5;

  private record Visit(Node node, int steps) {}

  private final IncidentEdges adjacency;
  private final Set<Node> kept = new LinkedHashSet<>();
  private int size;

  private Neighbourhood(IncidentEdges adjacency) {
    this.adjacency = adjacency;
  }

  /** Whether a graph is too large to be browsed whole. */
  public static boolean isNeeded(Graph graph) {
    return Graphs.size(graph) > LARGEST_WHOLE;
  }

  /** Where to begin when no centre is asked for: the first node that has an edge. */
  public static List<Node> start(Graph graph) {
    Set<Element> linked = Graphs.withEnds(graph.getEdges());
    return graph.getNodes().stream()
        .filter(node -> linked.isEmpty() || linked.contains(node))
        .limit(linked.isEmpty() ? MOST_FAR : 1)
        .toList();
  }

  /** A copy of the part around a centre, whose note says how much of the whole it is. */
  public static Graph of(Graph whole, Collection<Node> centre) {
    Set<Node> nodes = new Neighbourhood(new IncidentEdges(whole)).grow(centre);

    Graph part = Graphs.part(whole, nodes);
    int all = whole.getNodes().size();
    if (nodes.size() < all) {
      Graphs.remark(
          part, String.format(Locale.ROOT, "Showing %,d of %,d nodes.", nodes.size(), all));
    }
    if (isNeeded(part)) {
      thinParallelEdges(part);
    }
    return part;
  }

  /** Few nodes can still have any number of edges, and laying those out takes quadratic room. */
  private static void thinParallelEdges(Graph part) {
    Map<List<Node>, Integer> counts = new HashMap<>();
    int all = part.getEdges().size();
    List<Edge> few =
        part.getEdges().stream()
            .filter(
                edge ->
                    counts.merge(List.of(edge.getFrom(), edge.getTo()), 1, Integer::sum)
                        <= MOST_PARALLEL)
            .toList();
    if (few.size() < all) {
      part.getEdges().clear();
      part.getEdges().addAll(few);
      Graphs.remark(
          part, String.format(Locale.ROOT, "Leaving out %,d parallel edges.", all - few.size()));
    }
  }

  private Set<Node> grow(Collection<Node> centre) {
    Deque<Visit> open = new ArrayDeque<>();
    for (Node node : centre) {
      if (size < MOST_NEAR && keep(node)) {
        open.add(new Visit(node, 0));
      }
    }
    Set<Node> middle = Set.copyOf(kept);
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      List<Node> fresh =
          adjacency.neighbours(visit.node).stream().filter(node -> !kept.contains(node)).toList();
      // Further out, a node shows all of its neighbours or none: a hub must not fill the picture.
      if (!middle.contains(visit.node) && size + 2 * fresh.size() > MOST_FAR) {
        continue;
      }
      for (Node next : fresh) {
        int steps = visit.steps + (Graphs.isConnective(next) ? 0 : 1);
        if (size < MOST_NEAR && keep(next) && steps < STEPS) {
          open.add(new Visit(next, steps));
        }
      }
    }
    return kept;
  }

  private boolean keep(Node node) {
    if (!kept.add(node)) {
      return false;
    }
    size++;
    for (Edge edge : adjacency.edges(node)) {
      size += kept.contains(edge.getFrom()) && kept.contains(edge.getTo()) ? 1 : 0;
    }
    return true;
  }
}
