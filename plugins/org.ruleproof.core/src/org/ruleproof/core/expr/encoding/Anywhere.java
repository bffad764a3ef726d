package org.ruleproof.core.expr.encoding;

import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/** Notes what a part of an expression may do when nothing is known of its operands. */
record Anywhere(Pass pass, String reason) {

  static Reach.Event noBranch(Expr.Choice choice) {
    return new Reach.Faulting(Fault.Reason.NO_BRANCH, choice.place(), null, List.of());
  }

  void mayReach(Expr part) {
    if (part instanceof Expr.Apply apply) {
      mayApply(apply.operator(), Exprs.types(apply.parts()), apply.type(), apply.place());
    } else if (part instanceof Expr.Chain chain) {
      Type left = chain.first().type();
      for (Expr.Link link : chain.links()) {
        mayApply(link.operator(), List.of(left, link.operand().type()), link.type(), link.place());
        left = link.type();
      }
    } else if (part instanceof Expr.Choice choice) {
      for (int i = 0; i <= choice.branches().size(); i++) {
        boolean missing = i == choice.branches().size() && choice.otherwise() == null;
        pass.reach.note(
            missing ? noBranch(choice) : new Reach.Entering(choice, i), pass.terms.truth(true));
      }
    }
  }

  private void mayApply(Operator operator, List<Type> types, Type result, Span place) {
    new Application(pass.encoder, pass.reach, operator, types, result, place)
        .to(types.stream().map(type -> Encoded.of(pass.terms.intermediate(reason, type))).toList());
  }
}
