package org.ruleproof.core.associons.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;

/**
 * A position whose element a recursive statement hands on unchanged, as the closure {@code (r, x0,
 * x1) and (e, x1, x2) => (r, x0, x2)} does x0. Tuples that differ there never meet, so each shard
 * can go through all its rounds on its own, in a core's cache and with no waiting for the others.
 */
final class Pivot {
  private Pivot() {}

  static OptionalInt of(Statement statement, Store store) {
    TuplePattern right = statement.right();
    Store.Shape target = store.shape(right);
    List<TuplePattern> recursive =
        statement.left().stream().filter(term -> store.shape(term).equals(target)).toList();
    if (right.negated()
        || recursive.size() != 1
        || recursive.get(0).negated()
        || right.aggregate().isPresent()
        || statement.chooses()) {
      return OptionalInt.empty();
    }
    return IntStream.range(1, right.arity())
        .filter(
            i ->
                right.elements().get(i) instanceof Unknown given
                    && recursive.get(0).elements().get(i) instanceof Unknown taken
                    && given.number() == taken.number())
        .findFirst();
  }
}
