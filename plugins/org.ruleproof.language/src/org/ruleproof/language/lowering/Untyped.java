package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Expressions of type {@code nothing}, which stand where there is an error or a loop of
 * definitions. They keep their parts, so that what they read can still be seen.
 */
public final class Untyped {
  private Untyped() {}

  /** Stands for an expression about which an error has been reported. */
  public static Expr error(Span place, List<Expr> parts) {
    // A part with no type may be a `fail`, about which nothing is reported, and which must be run.
    Expr spread = spread(parts, place);
    return spread != null
        ? spread
        : around(new Expr.Constant(Value.ABSENT, Type.Basic.NOTHING, place), parts, place);
  }

  /** The operation on these operands, if one has no type and so never a value; else null. */
  static @Nullable Expr spread(List<Expr> operands, Span place) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).type() == Type.Basic.NOTHING) {
        List<Expr> others = new ArrayList<>(operands);
        return around(others.remove(i), others, place);
      }
    }
    return null;
  }

  private static Expr around(Expr body, List<Expr> unused, Span place) {
    List<Expr.Definition> definitions =
        unused.stream()
            .map(part -> new Expr.Definition(new Binding("_", part.type()), part))
            .toList();
    return definitions.isEmpty() ? body : new Expr.Where(definitions, body, place);
  }
}
