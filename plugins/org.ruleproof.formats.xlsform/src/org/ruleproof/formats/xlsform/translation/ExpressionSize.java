package org.ruleproof.formats.xlsform.translation;

import java.util.IdentityHashMap;
import java.util.List;
import org.ruleproof.core.expr.Expr;

/**
 * Measures translations as they would be written out. Some operators repeat an operand, so nesting
 * them can double the size at each level.
 */
final class ExpressionSize {
  private static final long MOST_NODES = 300_000;

  private final IdentityHashMap<Expr, Long> sizes = new IdentityHashMap<>();

  boolean isExcessive(SymbolicValue value) {
    return size(value.expressions()) > MOST_NODES;
  }

  private long size(List<Expr> expressions) {
    long total = 0;
    for (Expr expression : expressions) {
      Long size = sizes.get(expression);
      if (size == null) {
        size = Math.min(MOST_NODES + 1, 1 + size(expression.parts()));
        sizes.put(expression, size);
      }
      total += size;
    }
    return total;
  }
}
