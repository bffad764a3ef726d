package org.ruleproof.diagrams.browsing;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ruleproof.diagrams.graph.GraphKind;

/**
 * What the reader wants to see. It names elements by ID, so it outlasts edits.
 *
 * @param trials the items that are tried, each as selected or unselected, in that order
 * @param run the run that is being stepped through on a data flow diagram
 */
public record Request(
    GraphKind kind, Focus focus, Map<String, Boolean> trials, Set<String> folded, Run run) {
  public Request {
    trials = Collections.unmodifiableMap(new LinkedHashMap<>(trials));
    folded = Set.copyOf(folded);
  }

  /** The plain diagram. */
  public static Request of(GraphKind kind) {
    return new Request(kind, Focus.NOTHING, Map.of(), Set.of(), Run.START);
  }

  public Request focusing(Focus changed) {
    return new Request(kind, changed, trials, folded, run);
  }

  public Request running(Run changed) {
    return new Request(kind, focus, trials, folded, changed);
  }

  /** Tries an item as selected, the next time as unselected, and then no more. */
  public Request trying(String item) {
    Map<String, Boolean> changed = new LinkedHashMap<>(trials);
    Boolean before = changed.remove(item);
    if (before == null || before) {
      changed.put(item, before == null);
    }
    return new Request(kind, focus, changed, folded, run);
  }

  /** With no focus and no trials. */
  public Request cleared() {
    return new Request(kind, Focus.NOTHING, Map.of(), folded, run);
  }

  /** Folds a node, or unfolds it if it is folded. */
  public Request folding(String node) {
    Set<String> changed = new HashSet<>(folded);
    if (!changed.remove(node)) {
      changed.add(node);
    }
    return new Request(kind, focus, trials, changed, run);
  }
}
