package org.ruleproof.core.expr.encoding;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.TracedOperator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.values.Sizes;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Encodes one application of an operator. */
final class Application implements Operator.Context {
  private final Encoder encoder;
  private final PathCondition reach;
  private final Operator operator;
  private final List<Type> operandTypes;
  private final Type type;
  private final Span place;
  private List<Term> operands = List.of();
  private Term has;

  Application(
      Encoder encoder,
      PathCondition reach,
      Operator operator,
      List<Type> operandTypes,
      Type type,
      Span place) {
    this.encoder = encoder;
    this.reach = reach;
    this.operator = operator;
    this.operandTypes = operandTypes;
    this.type = type;
    this.place = place;
    has = encoder.terms.truth(true);
  }

  Encoded to(List<Encoded> given) {
    operands = given.stream().map(Encoded::value).toList();
    has = terms().and(given.stream().map(Encoded::has).toList());
    if (has.isFalse() || operandTypes.contains(Type.Basic.NOTHING)) {
      return Encoded.constant(terms(), Value.ABSENT, type);
    }
    if (operator instanceof TracedOperator traced) {
      reach.note(new PathCondition.Applying(traced, operands), has);
    }
    Term value = operands.stream().allMatch(Term::isConstant) ? folded() : encoded();
    return new Encoded(has, CompoundTerms.widen(value, type));
  }

  private Term encoded() {
    return terms().at(place, () -> operator.encode(operands, this));
  }

  private Term folded() {
    Value[] values = operands.stream().map(Term::value).toArray(Value[]::new);
    operator.requireRoom(values, encoder.budget);
    if (!operator.isFoldedAt(values)) {
      return encoded();
    }
    try {
      Value value = operator.apply(values);
      Sizes.check(value, encoder.budget);
      return terms().constant(value, type);
    } catch (Fault fault) {
      failsWhen(fault.reason(), terms().truth(true));
      return terms().placeholder(type);
    }
  }

  @Override
  public Terms terms() {
    return encoder.terms;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public void failsWhen(Fault.Reason reason, Term condition) {
    reach.note(new PathCondition.Faulting(reason, place, operator, operands), has.and(condition));
    has = has.and(condition.not());
  }

  @Override
  public Term uninterpreted(Fault.@Nullable Reason reason) {
    if (reason != null) {
      failsWhen(reason, fails());
    }
    return call(
        "gives", type, values -> attempt(values).orElseGet(() -> TermSemantics.placeholder(type)));
  }

  @Override
  public void neverFailsWhen(Term condition) {
    terms().addFact(fails(), condition.implies(fails().not()));
  }

  private Term fails() {
    return call("fails", Type.Basic.BOOLEAN, values -> Value.of(attempt(values).isEmpty()));
  }

  private Term call(String role, Type result, Uninterpreted.Computation computation) {
    Uninterpreted function =
        encoder.terms.function(
            List.of(role, operator, operandTypes),
            () -> new Uninterpreted(operator.symbol(), operandTypes, result, computation));
    return terms().call(function, operands);
  }

  private Optional<Value> attempt(List<Value> values) {
    try {
      return Optional.of(operator.apply(values.toArray(new Value[0])));
    } catch (Fault fault) {
      return Optional.empty();
    }
  }
}
