package org.ruleproof.diagrams.folding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Makes the graph of one scope with some of its branches unfolded. An edge of a node that is folded
 * away is lifted to the box that holds it, and such edges between two boxes become one.
 */
final class FoldedGraph {
  private static final int MOST_OUTSIDE = 8;
  private static final int MOST_PARALLEL = 5;
  private static final int MOST_QUOTES = 6;

  /**
   * What a picture spares room for.
   *
   * @param numbering the letters of links, and the numbers of equations and steps
   * @param neighbours the nodes outside the scope that its edges lead to, if they are few
   */
  record Extras(boolean numbering, boolean neighbours) {}

  private final Hierarchy hierarchy;
  private final Branch scope;
  private final Extras extras;
  private final Graph part;
  private final Map<Branch, Node> drawn = new HashMap<>();

  /** By number from the scope's own: the node that stands for each branch. */
  private final Node[] standing;

  private FoldedGraph(Hierarchy hierarchy, Branch scope, Extras extras) {
    this.hierarchy = hierarchy;
    this.scope = scope;
    this.extras = extras;
    part = Graphs.copy(hierarchy.graph(), List.of());
    standing = new Node[scope.size()];
  }

  static Graph of(Hierarchy hierarchy, Branch scope, Set<Branch> unfolded, Extras extras) {
    FoldedGraph folded = new FoldedGraph(hierarchy, scope, extras);
    folded.addNodes(unfolded);
    folded.addEdges();
    return folded.part;
  }

  private void addNodes(Set<Branch> unfolded) {
    if (scope.isRange() && !scope.owner().isRange()) {
      add(scope.owner());
    }
    List<Branch> all = hierarchy.subtree(scope);
    for (int i = 0; i < all.size(); ) {
      Branch branch = all.get(i);
      boolean isOpen = branch == scope || branch.isLeaf() || unfolded.contains(branch);
      int next = i + (isOpen ? 1 : branch.size());
      if (!isOpen || !branch.isRange()) {
        Node node = add(branch);
        Arrays.fill(standing, i, next, node);
        if (!isOpen) {
          BoxSummary.write(hierarchy.subtree(branch), hierarchy.graph().getKind(), node);
        }
      }
      i = next;
    }
  }

  private Node add(Branch branch) {
    Node node = EcoreUtil.copy(branch.node);
    Graphs.nest(node, branch.parent == null ? null : drawn.get(branch.parent.owner()));
    if (!extras.numbering && part.getKind() == GraphKind.DEPENDENCIES) {
      node.setDetail("");
    }
    drawn.put(branch, node);
    part.getNodes().add(node);
    return node;
  }

  private void addEdges() {
    Map<List<Node>, List<Edge>> bundles = new LinkedHashMap<>();
    List<Edge> leaving = new ArrayList<>();
    for (Edge edge : hierarchy.graph().getEdges()) {
      Node from = standingFor(edge.getFrom());
      Node to = standingFor(edge.getTo());
      if (from != null
          && to != null
          && (from != to || (edge.getFrom() == edge.getTo() && !Graphs.isFolded(from)))) {
        bundles.computeIfAbsent(List.of(from, to), ends -> new ArrayList<>()).add(edge);
      } else if ((from == null) != (to == null)
          && part.getKind() != GraphKind.FEATURES
          && scope.holds(hierarchy.branch(from == null ? edge.getTo() : edge.getFrom()))) {
        leaving.add(edge);
      }
    }
    addNeighbours(leaving, bundles);
    bundles.forEach(this::addBundle);
  }

  private @Nullable Node standingFor(Node node) {
    Branch branch = hierarchy.branch(node);
    return scope.holds(branch) ? standing[branch.number - scope.number] : drawn.get(branch);
  }

  /** Draws the far ends of the edges that leave the scope, or else counts them at the near ends. */
  private void addNeighbours(List<Edge> leaving, Map<List<Node>, List<Edge>> bundles) {
    Map<Node, Set<Node>> farEnds = new LinkedHashMap<>();
    for (Edge edge : leaving) {
      Node from = standingFor(edge.getFrom());
      Node near = from != null ? from : standingFor(edge.getTo());
      farEnds
          .computeIfAbsent(near, key -> new LinkedHashSet<>())
          .add(from != null ? edge.getTo() : edge.getFrom());
    }
    List<Node> outside = farEnds.values().stream().flatMap(Set::stream).distinct().toList();
    if (!extras.neighbours || outside.size() > MOST_OUTSIDE || part.getKind() == GraphKind.FLOW) {
      farEnds.forEach((near, far) -> near.setHidden(near.getHidden() + far.size()));
      return;
    }
    for (Node neighbour : outside) {
      Node node = add(hierarchy.branch(neighbour));
      Graphs.nest(node, null);
      node.setOutside(true);
    }
    for (Edge edge : leaving) {
      List<Node> ends =
          Stream.of(edge.getFrom(), edge.getTo())
              .map(end -> Objects.requireNonNull(standingFor(end)))
              .toList();
      bundles.computeIfAbsent(ends, key -> new ArrayList<>()).add(edge);
    }
  }

  private void addBundle(List<Node> ends, List<Edge> edges) {
    boolean isAsWritten =
        edges.stream()
            .allMatch(
                edge ->
                    edge.getFrom().getId().equals(ends.get(0).getId())
                        && edge.getTo().getId().equals(ends.get(1).getId()));
    boolean keepsCaptions =
        extras.numbering
            || part.getKind() == GraphKind.TREE
            || part.getKind() == GraphKind.DATAFLOW;
    boolean staysApart = isAsWritten && edges.size() <= MOST_PARALLEL;
    for (Edge edge :
        staysApart ? edges.stream().map(EcoreUtil::copy).toList() : List.of(merged(ends, edges))) {
      edge.setFrom(ends.get(0));
      edge.setTo(ends.get(1));
      edge.setCaption(keepsCaptions ? edge.getCaption() : "");
      part.getEdges().add(edge);
    }
  }

  private Edge merged(List<Node> ends, List<Edge> edges) {
    Edge first = edges.get(0);
    Edge edge = GraphFactory.eINSTANCE.createEdge();
    edge.setId("lifted." + ends.get(0).getId() + "." + ends.get(1).getId());
    boolean areAlike =
        edges.stream()
            .allMatch(
                each ->
                    each.getKind() == first.getKind() && each.getGroup().equals(first.getGroup()));
    edge.setKind(
        areAlike
            ? first.getKind()
            : part.getKind() == GraphKind.DEPENDENCIES || part.getKind() == GraphKind.DATAFLOW
                ? EdgeKind.DEPENDENCY
                : part.getKind() == GraphKind.FEATURES ? EdgeKind.CHILD : EdgeKind.MENTION);
    if (Graphs.isFlow(edge)) {
      edge.setCaption(
          edges.stream()
              .map(each -> each.getLabel().replaceAll("\\[.*]$", "[…]"))
              .distinct()
              .limit(MOST_QUOTES)
              .collect(Collectors.joining(", ")));
    }
    edge.setGroup(areAlike ? first.getGroup() : "");
    edge.setCyclic(edges.stream().anyMatch(Edge::isCyclic));
    edge.setCited(edges.stream().anyMatch(Edge::isCited));
    first.getPlaces().stream().findFirst().map(EcoreUtil::copy).ifPresent(edge.getPlaces()::add);
    String more =
        edges.size() > MOST_QUOTES
            ? String.format(Locale.ROOT, "\nand %,d more", edges.size() - MOST_QUOTES)
            : "";
    edge.setTooltip(
        edges.stream()
                .limit(MOST_QUOTES)
                .map(each -> each.getFrom().getLabel() + " → " + each.getTo().getLabel())
                .collect(Collectors.joining("\n"))
            + more);
    return edge;
  }
}
