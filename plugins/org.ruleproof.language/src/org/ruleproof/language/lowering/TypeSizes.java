package org.ruleproof.language.lowering;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Type;

/**
 * Holds types to the limits on nesting and size. A chain of flat definitions can build one as deep
 * as the chain is long, or double it at each step, and all that walks a type walks it whole.
 */
final class TypeSizes {
  private record Size(int depth, long parts) {}

  private static final Size PLAIN = new Size(0, 1);

  private final IdentityHashMap<Type, Size> known = new IdentityHashMap<>();

  /** Every type is measured as it is made, so its parts are known or nearly so. */
  void check(Type type, Budget budget) {
    Size size = measure(type);
    budget.require(Limit.NESTING, size.depth());
    budget.require(Limit.TYPE_SIZE, size.parts());
  }

  private Size measure(Type type) {
    if (!(type instanceof Type.Container || type instanceof Type.RecordOf)) {
      return PLAIN;
    }
    Size size = known.get(type);
    if (size == null) {
      Collection<Type> parts =
          type instanceof Type.RecordOf record
              ? record.fields().values()
              : List.of(((Type.Container) type).element());
      size = PLAIN;
      for (Type part : parts) {
        Size inner = measure(part);
        size = new Size(Math.max(size.depth(), inner.depth() + 1), size.parts() + inner.parts());
      }
      known.put(type, size);
    }
    return size;
  }
}
