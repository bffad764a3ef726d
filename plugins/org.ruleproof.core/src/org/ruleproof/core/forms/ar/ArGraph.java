package org.ruleproof.core.forms.ar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An A/R graph (section 3) over the nodes {@code 0..size-1}, in flat arrays, with the possible
 * status that unconditional rules give its nodes. Immutable.
 */
public final class ArGraph {
  /** The possible status of a node that must be unselected. */
  public static final byte UNSELECTED = 0;

  /** The possible status of a node that must be selected. */
  public static final byte SELECTED = 1;

  /** The possible status of a node that can have either. */
  public static final byte EITHER = 2;

  private static final EdgeKind[] KINDS = EdgeKind.values();

  /** An edge of the effect graph, or a link. */
  public record Edge(int from, EdgeKind kind, int to) {}

  private final int size;
  private final int[] from;
  private final int[] to;
  private final byte[] kinds;
  private final int[] fixed;
  private final List<int[]> cliques;
  final AdjacencyArray leaving;
  final AdjacencyArray entering;
  final AdjacencyArray cliquesOf;

  private ArGraph(Builder builder) {
    size = builder.size;
    from = builder.from.toIntArray();
    to = builder.to.toIntArray();
    kinds = new byte[from.length];
    for (int edge = 0; edge < kinds.length; edge++) {
      kinds[edge] = (byte) builder.kinds.getInt(edge);
    }
    fixed = builder.fixed.toIntArray();
    cliques = List.copyOf(builder.cliques);
    int[] edges = IntStream.range(0, from.length).toArray();
    leaving = new AdjacencyArray(size, from, edges);
    entering = new AdjacencyArray(size, to, edges);
    cliquesOf =
        new AdjacencyArray(size, builder.members.toIntArray(), builder.cliqueOf.toIntArray());
  }

  public int size() {
    return size;
  }

  /** Every edge, with an e-link for each pair of nodes that exclude each other. */
  public Stream<Edge> edges() {
    return Stream.concat(
        IntStream.range(0, from.length).mapToObj(e -> new Edge(from[e], kind(e), to[e])),
        cliques.stream().flatMap(ArGraph::pairs));
  }

  private static Stream<Edge> pairs(int[] clique) {
    return IntStream.range(0, clique.length)
        .boxed()
        .flatMap(
            i ->
                Arrays.stream(clique, i + 1, clique.length)
                    .mapToObj(other -> new Edge(clique[i], EdgeKind.E_LINK, other)));
  }

  /**
   * The statuses that unconditional rules set, each as {@code 2 * node + status}. Two may
   * contradict each other.
   */
  public int[] fixed() {
    return fixed.clone();
  }

  int from(int edge) {
    return from[edge];
  }

  int to(int edge) {
    return to[edge];
  }

  EdgeKind kind(int edge) {
    return KINDS[kinds[edge]];
  }

  int[] clique(int number) {
    return cliques.get(number);
  }

  /** Collects nodes and edges. A connective follows its predecessors, so there is no cycle. */
  public static final class Builder {
    private final IntList from = new IntArrayList();
    private final IntList to = new IntArrayList();
    private final IntList kinds = new IntArrayList();
    private final IntList fixed = new IntArrayList();
    private final List<int[]> cliques = new ArrayList<>();
    private final IntList members = new IntArrayList();
    private final IntList cliqueOf = new IntArrayList();
    private int size;

    /** Adds a node with no predecessor, and returns its number. */
    public int node() {
      return size++;
    }

    /** Makes a node that has no predecessor yet the AND, OR or NOT of some others. */
    public void connect(int node, EdgeKind connective, int... predecessors) {
      if (predecessors.length == 0) {
        fix(node, connective != EdgeKind.OR);
      }
      Arrays.stream(predecessors).distinct().forEach(other -> link(other, connective, node));
    }

    public void link(int start, EdgeKind kind, int end) {
      from.add(start);
      kinds.add(kind.ordinal());
      to.add(end);
    }

    /** Puts an e-link between each two of the nodes, in space for the nodes alone. */
    public void excludeEachOther(int... nodes) {
      for (int node : nodes) {
        members.add(node);
        cliqueOf.add(cliques.size());
      }
      cliques.add(nodes.clone());
    }

    public void fix(int node, boolean selected) {
      fixed.add(2 * node + (selected ? SELECTED : UNSELECTED));
    }

    public ArGraph build() {
      return new ArGraph(this);
    }
  }
}
