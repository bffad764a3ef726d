package org.ruleproof.language.lowering.packages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Requires;

/** Lowers the {@code requires} and {@code ensures} of a union, inherited ones first. */
final class ClaimLowering {
  private ClaimLowering() {}

  static List<Claim> requires(Union union, Scope scope) {
    return BlockContext.only(Requires.class, union.members()).stream()
        .map(each -> claim(each, each.getCondition(), each.getMessage(), scope))
        .toList();
  }

  static List<Claim> ensures(Union union, Scope scope) {
    return BlockContext.only(Ensures.class, union.members()).stream()
        .map(each -> claim(each, each.getCondition(), each.getMessage(), scope))
        .toList();
  }

  static Claim claim(
      EObject statement, Expression condition, @Nullable Expression message, Scope scope) {
    return new Claim(
        scope.condition(condition),
        message == null ? null : scope.check(message, Type.Basic.TEXT),
        scope.context().span(statement));
  }
}
