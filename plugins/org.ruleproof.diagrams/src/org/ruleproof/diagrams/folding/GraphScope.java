package org.ruleproof.diagrams.folding;

import java.util.HashMap;
import java.util.Map;

/**
 * Which part of a graph to show. It names nodes by ID, so it outlasts edits.
 *
 * @param inside the section, subtree or range; empty for the whole graph
 * @param folds whether a node is folded, where that is not left to the room
 */
public record GraphScope(String inside, Map<String, Boolean> folds) {
  public static final GraphScope TOP = new GraphScope("", Map.of());

  public GraphScope {
    folds = Map.copyOf(folds);
  }

  public static GraphScope inside(String node) {
    return new GraphScope(node, Map.of());
  }

  public GraphScope folding(String node, boolean folded) {
    Map<String, Boolean> changed = new HashMap<>(folds);
    changed.put(node, folded);
    return new GraphScope(inside, changed);
  }
}
