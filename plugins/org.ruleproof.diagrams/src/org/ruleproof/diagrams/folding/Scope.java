package org.ruleproof.diagrams.folding;

import java.util.HashMap;
import java.util.Map;

/**
 * Which part of a graph to show. It names nodes by ID, so it outlasts edits.
 *
 * @param inside the section, subtree or range; empty for the whole graph
 * @param folds whether a node is folded, where that is not left to the room
 */
public record Scope(String inside, Map<String, Boolean> folds) {
  public static final Scope TOP = new Scope("", Map.of());

  public Scope {
    folds = Map.copyOf(folds);
  }

  public static Scope inside(String node) {
    return new Scope(node, Map.of());
  }

  public Scope folding(String node, boolean folded) {
    Map<String, Boolean> changed = new HashMap<>(folds);
    changed.put(node, folded);
    return new Scope(inside, changed);
  }
}
