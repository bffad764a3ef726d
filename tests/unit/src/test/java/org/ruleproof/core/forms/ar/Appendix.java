package org.ruleproof.core.forms.ar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of the paper's Appendix, one by one and with no table, to test Algorithm A against. */
final class Appendix {
  private final List<ArGraph.Edge> edges;
  private final byte[] q;
  private final Deque<Integer> s = new ArrayDeque<>();
  private boolean inconsistent;

  private Appendix(ArGraph graph, byte[] p) {
    edges = graph.edges().toList();
    q = p.clone();
  }

  static byte @Nullable [] depn(ArGraph graph, int[] start, byte[] p) {
    Appendix run = new Appendix(graph, p);
    Arrays.stream(start).forEach(run.s::add);
    while (!run.s.isEmpty() && !run.inconsistent) {
      int k = run.s.remove();
      for (ArGraph.Edge edge : run.edges) {
        if (run.q[k] == 1) {
          run.step3(k, edge);
        } else if (run.q[k] == 0) {
          run.step4(k, edge);
        }
      }
    }
    return run.inconsistent ? null : run.q;
  }

  private void step3(int k, ArGraph.Edge edge) {
    int j = edge.to();
    if (edge.from() == k) {
      switch (edge.kind()) {
        case E_LINK, NOT -> derive(j, 0);
        case I_LINK, OR -> derive(j, 1);
        case AND -> fromPredecessors(j, 1, 1);
      }
    }
    if (j == k) {
      switch (edge.kind()) {
        case E_LINK -> derive(edge.from(), 0);
        case I_LINK -> {}
        case AND -> setOpen(k, 1);
        case OR -> setLast(k, 0, 1);
        case NOT -> setOpen(k, 0);
      }
    }
  }

  private void step4(int k, ArGraph.Edge edge) {
    int j = edge.to();
    if (edge.from() == k) {
      switch (edge.kind()) {
        case E_LINK, I_LINK -> {}
        case AND -> derive(j, 0);
        case OR -> fromPredecessors(j, 0, 0);
        case NOT -> fromPredecessors(j, 0, 1);
      }
    }
    if (j == k) {
      switch (edge.kind()) {
        case E_LINK -> {}
        case I_LINK -> derive(edge.from(), 0);
        case AND -> setLast(k, 1, 0);
        case OR -> setOpen(k, 0);
        case NOT -> setLast(k, 0, 1);
      }
    }
  }

  /** Parts (i) to (iii) of 3(c), 4(c) and 4(d). In the last, m gets the opposite of j. */
  private void fromPredecessors(int j, int all, int result) {
    if (predecessors(j).stream().allMatch(i -> q[i] == all)) {
      derive(j, result);
    } else if (q[j] != 2) {
      setLast(j, all, all == result ? q[j] : 1 - q[j]);
    }
  }

  private void setLast(int j, int others, int status) {
    List<Integer> rest = predecessors(j).stream().filter(i -> q[i] != others).toList();
    if (rest.size() == 1 && q[rest.get(0)] == 2) {
      derive(rest.get(0), status);
    }
  }

  private void setOpen(int k, int status) {
    predecessors(k).stream().filter(i -> q[i] == 2).forEach(i -> derive(i, status));
  }

  private void derive(int j, int status) {
    if (q[j] == 2) {
      q[j] = (byte) status;
      s.add(j);
    }
    inconsistent |= q[j] != status;
  }

  private List<Integer> predecessors(int j) {
    return edges.stream()
        .filter(edge -> edge.to() == j && edge.kind().isConnective())
        .map(ArGraph.Edge::from)
        .toList();
  }
}
