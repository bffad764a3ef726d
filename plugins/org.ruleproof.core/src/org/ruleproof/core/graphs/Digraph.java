package org.ruleproof.core.graphs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A directed graph over the nodes {@code 0..size-1}, in adjacency lists. */
public final class Digraph {
  private final IntArrayList[] successors;

  public Digraph(int size) {
    successors = new IntArrayList[size];
    Arrays.setAll(successors, node -> new IntArrayList(0));
  }

  public int size() {
    return successors.length;
  }

  public void addEdge(int from, int to) {
    successors[from].add(to);
  }

  public IntList successors(int node) {
    return successors[node];
  }

  public Digraph reversed() {
    Digraph reversed = new Digraph(size());
    for (int from = 0; from < size(); from++) {
      for (int i = 0; i < successors[from].size(); i++) {
        reversed.addEdge(successors[from].getInt(i), from);
      }
    }
    return reversed;
  }

  /** The nodes at the end of a path of one or more edges from any of {@code starts}. */
  public BitSet reachableFrom(int... starts) {
    BitSet reached = new BitSet();
    IntArrayList open = new IntArrayList(starts);
    while (!open.isEmpty()) {
      IntList next = successors[open.popInt()];
      for (int i = 0; i < next.size(); i++) {
        int node = next.getInt(i);
        if (!reached.get(node)) {
          reached.set(node);
          open.add(node);
        }
      }
    }
    return reached;
  }

  /**
   * The nodes, each before its successors, and otherwise by number. What lies on or behind a loop
   * is left out.
   */
  public int[] topologicalOrder() {
    int[] waitingFor = new int[size()];
    for (IntList next : successors) {
      next.forEach((int node) -> waitingFor[node]++);
    }
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    IntStream.range(0, size()).filter(node -> waitingFor[node] == 0).forEach(ready::add);
    IntList order = new IntArrayList(size());
    while (!ready.isEmpty()) {
      int node = ready.remove();
      order.add(node);
      for (int i = 0; i < successors[node].size(); i++) {
        int next = successors[node].getInt(i);
        if (--waitingFor[next] == 0) {
          ready.add(next);
        }
      }
    }
    return order.toIntArray();
  }

  /** The number of each node's strongly connected component. No edge leads to a higher number. */
  public int[] components() {
    return new StrongComponents(this).find();
  }

  /**
   * One loop for each tangle of nodes that reach each other: the shortest through its lowest node,
   * starting there and not repeating it.
   */
  public List<int[]> loops() {
    int[] component = components();
    int[] cameFrom = new int[size()];
    Arrays.fill(cameFrom, -1);
    BitSet seen = new BitSet();
    List<int[]> loops = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      if (!seen.get(component[node])) {
        seen.set(component[node]);
        shortestLoop(node, component, cameFrom).ifPresent(loops::add);
      }
    }
    return loops;
  }

  private Optional<int[]> shortestLoop(int start, int[] component, int[] cameFrom) {
    IntList queue = IntArrayList.of(start);
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.getInt(head);
      for (int i = 0; i < successors[node].size(); i++) {
        int next = successors[node].getInt(i);
        if (next == start) {
          return Optional.of(path(start, node, cameFrom));
        }
        if (component[next] == component[start] && cameFrom[next] < 0) {
          cameFrom[next] = node;
          queue.add(next);
        }
      }
    }
    return Optional.empty();
  }

  private static int[] path(int start, int end, int[] cameFrom) {
    IntList backwards = IntArrayList.of(end);
    for (int node = end; node != start; node = cameFrom[node]) {
      backwards.add(cameFrom[node]);
    }
    Collections.reverse(backwards);
    return backwards.toIntArray();
  }
}
