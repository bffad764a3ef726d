package org.ruleproof.core.graphs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Tarjan's algorithm, with its own stack. */
final class StrongComponents {
  private static final int NONE = -1;

  private final Digraph graph;
  private final int[] entered;
  private final int[] lowest;
  private final int[] nextEdge;
  private final int[] component;
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList unassigned = new IntArrayList();
  private int clock;
  private int count;

  StrongComponents(Digraph graph) {
    this.graph = graph;
    entered = new int[graph.size()];
    lowest = new int[graph.size()];
    nextEdge = new int[graph.size()];
    component = new int[graph.size()];
    Arrays.fill(entered, NONE);
    Arrays.fill(component, NONE);
  }

  int[] find() {
    for (int root = 0; root < graph.size(); root++) {
      if (entered[root] == NONE) {
        enter(root);
      }
      while (!path.isEmpty()) {
        advance(path.topInt());
      }
    }
    return component;
  }

  private void enter(int node) {
    entered[node] = clock;
    lowest[node] = clock++;
    path.add(node);
    unassigned.add(node);
  }

  private void advance(int node) {
    IntList successors = graph.successors(node);
    if (nextEdge[node] == successors.size()) {
      leave(node);
      return;
    }
    int next = successors.getInt(nextEdge[node]++);
    if (entered[next] == NONE) {
      enter(next);
    } else if (component[next] == NONE) {
      lowest[node] = Math.min(lowest[node], entered[next]);
    }
  }

  private void leave(int node) {
    path.popInt();
    if (lowest[node] == entered[node]) {
      while (component[node] == NONE) {
        component[unassigned.popInt()] = count;
      }
      count++;
    } else {
      lowest[path.topInt()] = Math.min(lowest[path.topInt()], lowest[node]);
    }
  }
}
