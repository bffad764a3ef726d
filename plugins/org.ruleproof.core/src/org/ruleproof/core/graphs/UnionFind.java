package org.ruleproof.core.graphs;

import java.util.stream.IntStream;

/** The numbers {@code 0..size-1} in classes, at first each alone (union-find). */
public final class UnionFind {
  private final int[] above;

  public UnionFind(int size) {
    above = IntStream.range(0, size).toArray();
  }

  /** Makes one class of two, under the leader of the first. */
  public void join(int first, int second) {
    above[leader(second)] = leader(first);
  }

  /** The member that stands for its class, until that is joined to another. */
  public int leader(int member) {
    int at = member;
    while (above[at] != at) {
      above[at] = above[above[at]];
      at = above[at];
    }
    return at;
  }
}
