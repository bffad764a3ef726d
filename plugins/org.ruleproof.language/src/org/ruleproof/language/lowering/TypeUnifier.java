package org.ruleproof.language.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Expression;

/** Lowers expressions that must share a type, such as the branches of an {@code if}. */
public final class TypeUnifier {
  private final Scope scope;
  private final @Nullable Type hint;
  private Type common = Type.Basic.NOTHING;

  public TypeUnifier(Scope scope, @Nullable Type hint) {
    this.scope = scope;
    this.hint = hint;
  }

  /** Lowers one more; {@code siblings} is what to call those before it in a message. */
  public Expr lower(Expression node, String siblings) {
    Expr value = scope.lower(node, hint != null || common == Type.Basic.NOTHING ? hint : common);
    Type joined = common.join(value.type());
    if (joined != null) {
      common = joined;
      return value;
    }
    String message =
        "%s is %s, but the other %s give %s"
            .formatted(
                TypeWording.quote(value.place()),
                TypeWording.a(value.type()),
                siblings,
                TypeWording.a(common));
    scope.context().error(Code.TYPE_MISMATCH, node, message);
    return Untyped.error(value.place(), List.of(value));
  }

  /** The narrowest type that accepts all so far. */
  public Type type() {
    return common;
  }
}
