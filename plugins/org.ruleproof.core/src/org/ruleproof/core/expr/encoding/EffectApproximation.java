package org.ruleproof.core.expr.encoding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/** Notes what a part of an expression may do when nothing is known of its operands. */
@SuppressWarnings("NullAway") // It cannot see that the visitor's result may be null.
record EffectApproximation(EncodingPass pass, String reason)
    implements Expr.Visitor<@Nullable Void> {

  static PathCondition.Event noBranch(Expr.Choice choice) {
    return new PathCondition.Faulting(Fault.Reason.NO_BRANCH, choice.place(), null, List.of());
  }

  void mayReach(Expr part) {
    part.accept(this);
  }

  @Override
  public @Nullable Void constant(Expr.Constant constant) {
    return null;
  }

  @Override
  public @Nullable Void read(Expr.Read read) {
    return null;
  }

  @Override
  public @Nullable Void local(Expr.Local local) {
    return null;
  }

  @Override
  public @Nullable Void apply(Expr.Apply apply) {
    mayApply(apply.operator(), Exprs.types(apply.parts()), apply.type(), apply.place());
    return null;
  }

  @Override
  public @Nullable Void chain(Expr.Chain chain) {
    Type left = chain.first().type();
    for (Expr.Link link : chain.links()) {
      mayApply(link.operator(), List.of(left, link.operand().type()), link.type(), link.place());
      left = link.type();
    }
    return null;
  }

  @Override
  public @Nullable Void junction(Expr.Junction junction) {
    return null;
  }

  @Override
  public @Nullable Void choice(Expr.Choice choice) {
    for (int i = 0; i <= choice.branches().size(); i++) {
      boolean missing = i == choice.branches().size() && choice.otherwise() == null;
      pass.reach.note(
          missing ? noBranch(choice) : new PathCondition.Entering(choice, i),
          pass.terms.truth(true));
    }
    return null;
  }

  @Override
  public @Nullable Void coalesce(Expr.Coalesce coalesce) {
    return null;
  }

  @Override
  public @Nullable Void hasValue(Expr.HasValue hasValue) {
    return null;
  }

  @Override
  public @Nullable Void where(Expr.Where where) {
    return null;
  }

  @Override
  public @Nullable Void call(Expr.Call call) {
    Function function = call.function();
    if (pass.encoder.reaches(function, function)) {
      pass.reach.note(new PathCondition.Unproved(function), pass.terms.truth(true));
    }
    return null;
  }

  @Override
  public @Nullable Void loop(Expr.Loop loop) {
    return null;
  }

  @Override
  public @Nullable Void choose(Expr.Choose choose) {
    return null;
  }

  private void mayApply(Operator operator, List<Type> types, Type result, Span place) {
    new Application(pass.encoder, pass.reach, operator, types, result, place)
        .to(types.stream().map(type -> Encoded.of(pass.terms.intermediate(reason, type))).toList());
  }
}
