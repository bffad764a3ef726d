package org.ruleproof.diagrams.folding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

/** A node in a {@link Hierarchy}, with what folds into it. */
final class Branch {
  final Node node;
  final List<Branch> children = new ArrayList<>();

  /** The edges of the graph that end in its node. */
  final List<Edge> arriving = new ArrayList<>(1);

  @Nullable Branch parent;

  /** Its number in preorder. Its descendants have those from the next up to {@link #end}. */
  int number;

  int end;

  Branch(Node node) {
    this.node = node;
  }

  boolean isLeaf() {
    return children.isEmpty();
  }

  /** A range has no node in the graph, and leaves no trace once it is unfolded. The root is one. */
  boolean isRange() {
    return node.getKind() == NodeKind.RANGE;
  }

  int size() {
    return end - number;
  }

  boolean holds(Branch other) {
    return number <= other.number && other.number < end;
  }

  /** The nearest that is no range, from itself upward; the root if there is none. */
  Branch owner() {
    Branch owner = this;
    while (owner.isRange() && owner.parent != null) {
      owner = owner.parent;
    }
    return owner;
  }
}
