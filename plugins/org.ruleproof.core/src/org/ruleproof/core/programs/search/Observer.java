package org.ruleproof.core.programs.search;

import java.util.List;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.values.Value;

/**
 * Watches a search. A depth counts the calls of entries that lead to an event, so that it is 0 in
 * the text of the goal that was run. The arrays must not be changed.
 */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Whether it wants all events. If not, shortcuts may skip some that lie deeper than 0. */
  default boolean isWatching() {
    return false;
  }

  /** A node is about to be achieved by its target. */
  default void called(Node site, Goal target, Value[] inputs, int depth) {}

  /** A goal has a new result. */
  default void gave(Goal goal, Value[] inputs, Value[] outputs, int depth) {}

  /** Says, while it is watching, by which steps a node got a result. */
  default void derived(Instance result, List<Instance> steps) {}

  /** A node's guard held. */
  default void admitted(Node guarded) {}

  /** A node's guards left it no way on. */
  default void stuck(Node node, Value[] inputs, int depth) {}

  /** A guard or an action failed, and so gave nothing. */
  default void faulted(Fault fault, int depth) {}
}
