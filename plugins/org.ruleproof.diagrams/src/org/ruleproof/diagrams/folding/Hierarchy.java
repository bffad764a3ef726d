package org.ruleproof.diagrams.folding;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/**
 * What folds into what in one graph. Where more nodes share a parent than can be read together,
 * runs of them are gathered into ranges. These do not depend on the room, so their names hold
 * anywhere.
 */
public final class Hierarchy {
  static final int MOST_CHILDREN = 10;

  private final Graph graph;
  private final Branch root = new Branch(range("", ""));
  private final List<Branch> preorder = new ArrayList<>();
  private final Map<String, Branch> byId = new HashMap<>();

  public Hierarchy(Graph graph) {
    this.graph = graph;
    root.node.setCaption(graph.getKind() == GraphKind.FINDING ? "Finding" : graph.getBlock());
    graph.getNodes().forEach(node -> byId.put(node.getId(), new Branch(node)));
    for (Node node : graph.getNodes()) {
      (node.getParent() == null ? root : branch(node.getParent())).children.add(branch(node));
    }
    graph.getEdges().forEach(edge -> branch(edge.getTo()).arriving.add(edge));
    Deque<Branch> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Branch next = open.pop();
      next.number = preorder.size();
      preorder.add(next);
      gather(next);
      for (Branch child : Lists.reverse(next.children)) {
        child.parent = next;
        open.push(child);
      }
    }
    for (Branch each : Lists.reverse(preorder)) {
      each.end = each.isLeaf() ? each.number + 1 : each.children.get(each.children.size() - 1).end;
    }
  }

  public Graph graph() {
    return graph;
  }

  /** Its nodes and its ranges, from the top down. */
  public List<Node> nodes() {
    return preorder.stream().skip(1).map(branch -> branch.node).toList();
  }

  public boolean isRange(String id) {
    return !id.isEmpty() && branch(id).isRange();
  }

  /** Whether anything folds into the node of that ID. */
  public boolean canFold(String id) {
    return byId.containsKey(id) && !branch(id).isLeaf();
  }

  /** Whether any of some nodes folds into one, all by ID. */
  public boolean holdsAny(String box, Set<String> ids) {
    return !ids.isEmpty()
        && subtree(branch(box)).stream().anyMatch(each -> ids.contains(each.node.getId()));
  }

  /** The keys of the findings about the node of that ID, and about all that folds into it. */
  public List<String> findingsIn(String id) {
    return subtree(branch(id)).stream()
        .flatMap(each -> Stream.concat(Stream.of(each.node), each.arriving.stream()))
        .flatMap(element -> element.getFindings().stream())
        .distinct()
        .toList();
  }

  /** The smallest scope that has the node of that ID in it, and not merely as its head. */
  public GraphScope around(String id) {
    return GraphScope.inside(Objects.requireNonNullElse(branch(id).parent, root).node.getId());
  }

  /** The same, but never a range. */
  public GraphScope sectionAround(String id) {
    return GraphScope.inside(
        Objects.requireNonNullElse(branch(id).parent, root).owner().node.getId());
  }

  /** The branch that a scope is inside of. An edit may have left its node with no members. */
  Branch top(GraphScope scope) {
    Branch named = branch(scope.inside());
    Branch top = named.isLeaf() && named.parent != null ? named.parent : named;
    return top == root && root.children.size() == 1 && !root.children.get(0).isLeaf()
        ? root.children.get(0)
        : top;
  }

  /**
   * Whether a branch is all that the graph has, as the root of a tree is. It is then no level of
   * its own.
   */
  boolean isEverything(Branch branch) {
    return branch.parent == root && root.children.size() == 1;
  }

  public boolean isEverything(String id) {
    return isEverything(branch(id));
  }

  /** The root, for an ID that is no longer there. */
  Branch branch(String id) {
    return byId.getOrDefault(id, root);
  }

  Branch branch(Node node) {
    return branch(node.getId());
  }

  /** A branch and all below it. */
  List<Branch> subtree(Branch top) {
    return preorder.subList(top.number, top.end);
  }

  private void gather(Branch crowded) {
    if (crowded.children.size() <= MOST_CHILDREN) {
      return;
    }
    // The one condition that all the options of a menu meet in belongs to none of their ranges.
    List<Branch> conditions =
        crowded.children.stream()
            .filter(child -> child.node.getKind() == NodeKind.COMPARISON)
            .limit(2)
            .toList();
    List<Branch> apart = conditions.size() == 1 && !crowded.isRange() ? conditions : List.of();
    List<Branch> members =
        crowded.children.stream().filter(child -> !apart.contains(child)).toList();
    int count = members.size();
    int ranges = Math.max(2, Math.min(MOST_CHILDREN, (count + MOST_CHILDREN - 1) / MOST_CHILDREN));
    crowded.children.clear();
    crowded.children.addAll(apart);

    for (long i = 0; i < ranges; i++) {
      crowded.children.add(
          rangeOf(members.subList((int) (i * count / ranges), (int) ((i + 1) * count / ranges))));
    }
  }

  private Branch rangeOf(List<Branch> members) {
    List<Node> all = members.stream().map(member -> member.node).toList();
    List<Node> named = all.stream().filter(node -> !Graphs.isConnective(node)).toList();
    List<Node> ends = named.isEmpty() ? all : named;
    String first = ends.get(0).getLabel();
    String last = ends.get(ends.size() - 1).getLabel();
    Branch range =
        new Branch(range("range." + all.get(0).getId() + "." + all.size(), first + ".." + last));
    range.node.setCaption(LabelLayout.shortened(first) + " … " + LabelLayout.shortened(last));
    range.node.setTooltip("from " + first + " to " + last);
    all.get(0).getPlaces().stream()
        .findFirst()
        .map(EcoreUtil::copy)
        .ifPresent(range.node.getPlaces()::add);
    range.children.addAll(members);
    byId.put(range.node.getId(), range);
    return range;
  }

  private static Node range(String id, String label) {
    Node node = GraphFactory.eINSTANCE.createNode();
    node.setKind(NodeKind.RANGE);
    node.setId(id);
    node.setLabel(label);
    return node;
  }
}
