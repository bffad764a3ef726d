package org.ruleproof.core.programs.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.graphs.Digraph;

/** The order that the flow of data puts on the children of an and node. */
public final class SiblingOrder {
  private final List<Node> children;
  private final Digraph feeds;

  public SiblingOrder(Node parent) {
    children = parent.children();
    feeds = new Digraph(children.size());
    Map<String, Integer> producers = new HashMap<>();
    for (int child = 0; child < children.size(); child++) {
      for (Variable output : children.get(child).outputs()) {
        producers.putIfAbsent(output.name(), child);
      }
    }
    parent.inputs().forEach(input -> producers.remove(input.name()));
    for (int child = 0; child < children.size(); child++) {
      for (Variable input : children.get(child).inputs()) {
        Integer producer = producers.get(input.name());
        if (producer != null && producer != child) {
          feeds.addEdge(producer, child);
        }
      }
    }
  }

  /** Each after those that it needs, and otherwise as written. */
  public List<Node> inOrder() {
    return at(feeds.topologicalOrder());
  }

  /** The rings of children that each wait for the one before. */
  List<List<Node>> loops() {
    return feeds.loops().stream().map(this::at).toList();
  }

  private List<Node> at(int[] indices) {
    return Arrays.stream(indices).mapToObj(children::get).toList();
  }
}
