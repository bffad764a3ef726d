package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.associons.store.Condition.Atom;

/**
 * A conjunction to be solved.
 *
 * @param initial the registers at the start: a constant's element, or {@link #UNKNOWN}
 * @param output the registers that tell solutions apart; the others need only some value
 * @param changing the table that the statement adds to or removes from
 * @param shrinking whether it removes
 */
public record Query(
    List<Condition> conditions,
    IntList initial,
    IntList output,
    ShardedTable changing,
    boolean shrinking) {
  public static final int UNKNOWN = -1;

  /** The atoms that can gain a match when the changing table changes. */
  List<Atom> sensitive() {
    return atoms().filter(atom -> atom.table() == changing && atom.negated() == shrinking).toList();
  }

  Stream<Atom> atoms() {
    return conditions.stream().filter(Atom.class::isInstance).map(Atom.class::cast);
  }
}
