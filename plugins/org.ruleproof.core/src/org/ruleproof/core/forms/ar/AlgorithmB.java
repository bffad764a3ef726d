package org.ruleproof.core.forms.ar;

import static org.ruleproof.core.forms.ar.ArGraph.EITHER;
import static org.ruleproof.core.forms.ar.ArGraph.SELECTED;
import static org.ruleproof.core.forms.ar.ArGraph.UNSELECTED;

import java.util.BitSet;
import org.ruleproof.core.limits.Cancellation;

/**
 * Algorithm B (section 4): tries each status of each action node with Algorithm A. Beyond the
 * paper, it fixes a node whose other status fails, until nothing changes. It is not complete: some
 * inconsistent graphs pass.
 */
public final class AlgorithmB {
  private final AlgorithmA q;
  private final Cancellation cancellation;
  private final long mostSteps;

  /** At {@code 2 * node + status}: a trial of this round got there, so trying it cannot fail. */
  private final BitSet reached = new BitSet();

  private AlgorithmB(AlgorithmA q, Cancellation cancellation, long mostSteps) {
    this.q = q;
    this.mostSteps = mostSteps;
    this.cancellation = cancellation;
  }

  /** Narrows {@code q} by trying the action nodes. False if the graph is found inconsistent. */
  public static boolean probe(AlgorithmA q, int[] actionNodes, Cancellation cancellation) {
    return probe(q, actionNodes, cancellation, Long.MAX_VALUE);
  }

  /** The same, but it starts no trial once {@code q} has taken so many steps. */
  public static boolean probe(
      AlgorithmA q, int[] actionNodes, Cancellation cancellation, long mostSteps) {
    AlgorithmB run = new AlgorithmB(q, cancellation, mostSteps);
    int known;
    do {
      known = q.mark();
      run.reached.clear();
      if (!run.tryAll(actionNodes, SELECTED) || !run.tryAll(actionNodes, UNSELECTED)) {
        return false;
      }
    } while (q.mark() > known);
    return true;
  }

  /**
   * Trials pile up while they agree, because what passes on top of others passes alone. That keeps
   * a chain of implications linear.
   */
  private boolean tryAll(int[] nodes, int status) {
    int certain = q.mark();
    for (int node : nodes) {
      cancellation.check();
      if (q.steps() > mostSteps) {
        break;
      }
      if (reached.get(2 * node + status) || (q.mark() > certain && passes(node, status))) {
        continue;
      }
      if (isCertain(node, certain)) {
        continue;
      }
      q.undo(certain);
      if (!passes(node, status)) {
        if (!q.assume(node, 1 - status)) {
          return false;
        }
        certain = q.mark();
      }
    }
    q.undo(certain);
    return true;
  }

  private boolean isCertain(int node, int certain) {
    return q.status(node) != EITHER && q.markOf(node) < certain;
  }

  private boolean passes(int node, int status) {
    int before = q.mark();
    if (!q.assume(node, status)) {
      q.undo(before);
      return false;
    }
    for (int mark = before; mark < q.mark(); mark++) {
      int derived = q.nodeSetAt(mark);
      reached.set(2 * derived + q.status(derived));
    }
    return true;
  }
}
