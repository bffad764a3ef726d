package org.ruleproof.core.programs.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * The textual complexity of a tree (section 6 of the paper).
 *
 * @param size its nodes
 * @param depth the edges on its longest path from the root to a leaf
 * @param width the most nodes on one level
 * @param andOrDepth the most changes between and and or on such a path
 */
public record Measures(int size, int depth, int width, int andOrDepth) {
  public static Measures of(Node root) {
    record Reached(Node node, int changes) {}
    int size = 0;
    int depth = -1;
    int width = 0;
    int andOrDepth = 0;
    for (List<Reached> level = List.of(new Reached(root, 0)); !level.isEmpty(); depth++) {
      size += level.size();
      width = Math.max(width, level.size());
      List<Reached> next = new ArrayList<>();
      for (Reached parent : level) {
        andOrDepth = Math.max(andOrDepth, parent.changes());
        for (Node child : parent.node().children()) {
          boolean changes = !child.isLeaf() && child.kind() != parent.node().kind();
          next.add(new Reached(child, parent.changes() + (changes ? 1 : 0)));
        }
      }
      level = next;
    }
    return new Measures(size, depth, width, andOrDepth);
  }
}
