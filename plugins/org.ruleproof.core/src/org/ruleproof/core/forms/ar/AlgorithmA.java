package org.ruleproof.core.forms.ar;

import static org.ruleproof.core.forms.ar.ArGraph.EITHER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.forms.ar.DecisionTable.Direction;
import org.ruleproof.core.forms.ar.DecisionTable.Rule;

/**
 * Algorithm A (section 4): the possible status q of every node, and what follows from it. Steps can
 * be taken back, so that Algorithm B pays only for the nodes that a trial touches.
 */
public final class AlgorithmA {
  private final ArGraph graph;
  private final byte[] q;
  private final @Nullable EdgeKind[] connective;

  /** At {@code 3 * j + status}, how many predecessors of j have that status. */
  private final int[] predecessors;

  /** The nodes in the order in which they were set. Those from {@code examined} on are S. */
  private final IntArrayList trail = new IntArrayList();

  private final int[] marks;
  private int examined;
  private long steps;

  /** Starts with every node open. */
  public AlgorithmA(ArGraph graph) {
    this.graph = graph;
    q = new byte[graph.size()];
    Arrays.fill(q, EITHER);
    marks = new int[graph.size()];
    connective = new EdgeKind[graph.size()];
    predecessors = new int[3 * graph.size()];
    for (int j = 0; j < graph.size(); j++) {
      for (int at = graph.entering.start(j); at < graph.entering.end(j); at++) {
        EdgeKind kind = graph.kind(graph.entering.at(at));
        if (kind.isConnective()) {
          connective[j] = kind;
          predecessors[3 * j + EITHER]++;
        }
      }
    }
  }

  /** The paper's function: what follows from the nodes S under p, or null for its empty set. */
  public static byte @Nullable [] depn(ArGraph graph, int[] s, byte @Nullable [] p) {
    if (p == null) {
      return null;
    }
    AlgorithmA run = new AlgorithmA(graph);
    for (int node = 0; node < p.length; node++) {
      if (p[node] != EITHER) {
        run.set(node, p[node]);
      }
    }
    run.trail.clear();
    Arrays.stream(s).filter(node -> p[node] != EITHER).forEach(run.trail::add);
    return run.propagate() ? run.q : null;
  }

  public byte status(int node) {
    return q[node];
  }

  /** Gives a node a status and derives what follows. False if that is inconsistent. */
  public boolean assume(int node, int status) {
    if (q[node] != EITHER) {
      return q[node] == status;
    }
    set(node, status);
    return propagate();
  }

  /** Assumes what the graph's unconditional rules say. False if that is inconsistent. */
  public boolean assumeFixed() {
    return Arrays.stream(graph.fixed()).allMatch(entry -> assume(entry / 2, entry % 2));
  }

  /** How much work has been done so far, in edges looked at. */
  public long steps() {
    return steps;
  }

  /** Whether two nodes are shown never to have these statuses together. It leaves q as it was. */
  public boolean refutes(int node, int status, int other, int otherStatus) {
    int before = mark();
    boolean passes = assume(node, status) && assume(other, otherStatus);
    undo(before);
    return !passes;
  }

  /** How many nodes have been set: a point to {@link #undo} to. */
  int mark() {
    return trail.size();
  }

  int markOf(int node) {
    return marks[node];
  }

  int nodeSetAt(int mark) {
    return trail.getInt(mark);
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      change(trail.popInt(), EITHER);
    }
    examined = mark;
  }

  private boolean propagate() {
    while (examined < trail.size()) {
      if (!examine(trail.getInt(examined++))) {
        return false;
      }
    }
    return true;
  }

  /** Step 2: the edges into and out of k. */
  private boolean examine(int k) {
    steps += 1 + graph.entering.end(k) - graph.entering.start(k);
    for (int at = graph.leaving.start(k); at < graph.leaving.end(k); at++) {
      int edge = graph.leaving.at(at);
      if (!decide(k, graph.kind(edge), Direction.OUT, graph.to(edge))) {
        return false;
      }
    }
    for (int at = graph.entering.start(k); at < graph.entering.end(k); at++) {
      int edge = graph.entering.at(at);
      EdgeKind kind = graph.kind(edge);
      if (!kind.isConnective() && !decide(k, kind, Direction.IN, graph.from(edge))) {
        return false;
      }
    }
    EdgeKind own = connective[k];
    return (own == null || decide(k, own, Direction.IN, k))
        && (q[k] == ArGraph.UNSELECTED || examineCliques(k));
  }

  private boolean examineCliques(int k) {
    for (int at = graph.cliquesOf.start(k); at < graph.cliquesOf.end(k); at++) {
      for (int j : graph.clique(graph.cliquesOf.at(at))) {
        if (j != k && !decide(k, EdgeKind.E_LINK, Direction.OUT, j)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean decide(int k, EdgeKind edge, Direction direction, int j) {
    steps++;
    for (Rule rule : DecisionTable.rules(q[k], edge, direction, q[j])) {
      if (predecessorsFit(rule, j)) {
        switch (rule.action()) {
          case SET_J -> set(j, rule.value());
          case SET_OPEN -> setOpenPredecessors(j, rule.value());
          case INCONSISTENT -> {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean predecessorsFit(Rule rule, int j) {
    boolean noneOpposed = predecessors[3 * j + 1 - rule.others()] == 0;
    return switch (rule.predecessors()) {
      case ANY -> true;
      case ALL -> noneOpposed && predecessors[3 * j + EITHER] == 0;
      case ALL_BUT_ONE -> noneOpposed && predecessors[3 * j + EITHER] == 1;
    };
  }

  private void setOpenPredecessors(int j, int status) {
    for (int at = graph.entering.start(j); at < graph.entering.end(j); at++) {
      int edge = graph.entering.at(at);
      if (graph.kind(edge).isConnective() && q[graph.from(edge)] == EITHER) {
        set(graph.from(edge), status);
      }
    }
  }

  private void set(int node, int status) {
    change(node, status);
    marks[node] = trail.size();
    trail.add(node);
  }

  private void change(int node, int status) {
    steps += graph.leaving.end(node) - graph.leaving.start(node);
    for (int at = graph.leaving.start(node); at < graph.leaving.end(node); at++) {
      int edge = graph.leaving.at(at);
      if (graph.kind(edge).isConnective()) {
        predecessors[3 * graph.to(edge) + q[node]]--;
        predecessors[3 * graph.to(edge) + status]++;
      }
    }
    q[node] = (byte) status;
  }
}
