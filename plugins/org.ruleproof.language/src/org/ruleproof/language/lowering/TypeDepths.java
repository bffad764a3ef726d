package org.ruleproof.language.lowering;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Type;

/**
 * Holds types to the nesting limit. A chain of flat definitions can build one as deep as the chain
 * is long, and all that walks a type recurses.
 */
final class TypeDepths {
  private final IdentityHashMap<Type, Integer> known = new IdentityHashMap<>();

  /** Every type is measured as it is made, so its parts are known or nearly so. */
  void check(Type type, Budget budget) {
    budget.require(Limit.NESTING, depth(type));
  }

  private int depth(Type type) {
    if (!(type instanceof Type.Container || type instanceof Type.RecordOf)) {
      return 0;
    }
    Integer depth = known.get(type);
    if (depth == null) {
      Collection<Type> parts =
          type instanceof Type.RecordOf record
              ? record.fields().values()
              : List.of(((Type.Container) type).element());
      depth = 1 + parts.stream().mapToInt(this::depth).max().orElse(0);
      known.put(type, depth);
    }
    return depth;
  }
}
