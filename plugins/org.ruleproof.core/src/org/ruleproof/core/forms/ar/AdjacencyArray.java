package org.ruleproof.core.forms.ar;

/** A list of numbers for each node, all in one array. */
final class AdjacencyArray {
  private final int[] starts;
  private final int[] entries;

  /** Puts each of {@code numbers} in the list of the node at the same place of {@code nodes}. */
  AdjacencyArray(int size, int[] nodes, int[] numbers) {
    starts = new int[size + 1];
    for (int node : nodes) {
      starts[node + 1]++;
    }
    for (int node = 0; node < size; node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = starts.clone();
    entries = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      entries[next[nodes[i]]++] = numbers[i];
    }
  }

  int start(int node) {
    return starts[node];
  }

  int end(int node) {
    return starts[node + 1];
  }

  int at(int position) {
    return entries[position];
  }
}
