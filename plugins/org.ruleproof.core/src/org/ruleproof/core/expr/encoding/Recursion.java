package org.ruleproof.core.expr.encoding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A recursive function as two uninterpreted ones: whether it has a value, and which. Their inputs
 * are its arguments and then the variables that it reads.
 */
final class Recursion {
  /** How long a call may run when a model is checked. */
  private static final long STEPS = 200_000;

  private final Encoder encoder;
  private final Function function;
  private final List<Variable> reads;
  private final List<Type> types;
  private final Uninterpreted has;
  private final Uninterpreted value;
  private final Map<List<Value>, Optional<Value>> runs = new HashMap<>();
  private final boolean strict;
  private boolean studied;
  private Termination.@Nullable Proof proof;

  Recursion(Encoder encoder, Function function) {
    this.encoder = encoder;
    this.function = function;
    reads = List.copyOf(Exprs.reads(Objects.requireNonNull(function.body())));
    strict = encoder.faults == Encoder.Faults.FAIL || !testsForValue(function.body());
    types =
        Stream.concat(
                function.parameters().stream().map(Binding::type),
                reads.stream().map(Variable::type))
            .toList();
    Value placeholder = TermSemantics.placeholder(function.result());
    Object key = RecursionKey.of(function, reads);
    has =
        encoder.terms.function(
            List.of("has", key),
            () ->
                new Uninterpreted(
                    function.name(),
                    types,
                    Type.Basic.BOOLEAN,
                    inputs ->
                        run(inputs)
                            .map(result -> Value.of(result != Value.ABSENT))
                            .orElse(Value.ABSENT)));
    value =
        encoder.terms.function(
            List.of("value", key),
            () ->
                new Uninterpreted(
                    function.name(),
                    types,
                    function.result(),
                    inputs ->
                        run(inputs)
                            .map(result -> result == Value.ABSENT ? placeholder : result)
                            .orElse(Value.ABSENT)));
  }

  Function function() {
    return function;
  }

  List<Variable> reads() {
    return reads;
  }

  List<Type> inputTypes() {
    return types;
  }

  boolean ends() {
    return proof() != null;
  }

  /** When a call is shown to end. */
  Term endsFor(List<Encoded> inputs) {
    return byProof(inputs, Termination.Proof::covers);
  }

  /** What the proof that it ends shows to hold of every nested call, if it holds of this one. */
  Term invariant(List<Encoded> inputs) {
    return byProof(inputs, Termination.Proof::invariant);
  }

  private Term byProof(
      List<Encoded> inputs, BiFunction<Termination.Proof, List<Term>, Term> condition) {
    Terms terms = encoder.terms;
    List<Term> values = inputs.stream().map(Encoded::value).toList();
    Termination.Proof shown = proof();
    Term given = strict ? terms.truth(true) : terms.and(inputs.stream().map(Encoded::has).toList());
    return given.and(shown == null ? terms.truth(false) : condition.apply(shown, values));
  }

  /**
   * Whether a missing value can only cut a call short. The call then ends if it does with any value
   * in its place.
   */
  boolean isStrict() {
    return strict;
  }

  private static boolean testsForValue(Expr body) {
    boolean[] found = {false};
    Exprs.walkThroughCalls(
        body, part -> found[0] |= part instanceof Expr.HasValue || part instanceof Expr.Coalesce);
    return found[0];
  }

  private Termination.@Nullable Proof proof() {
    if (!studied) {
      studied = true;
      proof = new Termination(encoder, this).prove();
    }
    return proof;
  }

  /** A call whose inputs all have values. */
  Encoded summary(List<Term> inputs) {
    Terms terms = encoder.terms;
    if (inputs.stream().allMatch(Term::isConstant)) {
      Optional<Value> result = run(inputs.stream().map(Term::value).toList());
      if (result.isPresent()) {
        return Encoded.constant(terms, result.get(), function.result());
      }
    }
    Termination.Proof shown = proof();
    Term surely = shown != null && shown.total() ? shown.covers(inputs) : terms.truth(false);
    return new Encoded(surely.or(terms.call(has, inputs)), terms.call(value, inputs));
  }

  /** Tells the solver that a call equals its body, where it has been shown to end. */
  void relate(List<Term> inputs, Term given, Encoded body) {
    Termination.Proof shown = proof();
    if (shown == null) {
      return;
    }
    Encoded call = summary(inputs);
    Term equal = call.has().eq(body.has()).and(body.has().implies(call.value().eq(body.value())));
    Term fact = given.and(shown.covers(inputs)).implies(equal);
    encoder.terms.addFact(encoder.terms.call(has, inputs), fact);
    encoder.terms.addFact(encoder.terms.call(value, inputs), fact);
  }

  /** The result, which may be missing; nothing if the run is too long or needs Java. */
  private Optional<Value> run(List<Value> inputs) {
    return runs.computeIfAbsent(inputs, this::evaluate);
  }

  private Optional<Value> evaluate(List<Value> inputs) {
    int arity = function.parameters().size();
    List<Expr> arguments =
        IntStream.range(0, arity)
            .<Expr>mapToObj(i -> new Expr.Constant(inputs.get(i), types.get(i), Span.NONE))
            .toList();
    Environment environment =
        new Environment() {
          @Override
          public Value value(Variable variable) {
            return inputs.get(arity + reads.indexOf(variable));
          }

          @Override
          public boolean tolerates(Fault fault) {
            return encoder.faults == Encoder.Faults.TOLERATED
                && fault.reason() != Fault.Reason.EXTERNAL;
          }
        };
    try {
      Budget brief = encoder.budget.with(Limit.STEPS, STEPS).with(Limit.DIGITS, 10_000);
      return Optional.of(
          Machine.evaluate(new Expr.Call(function, arguments, Span.NONE), environment, brief));
    } catch (Fault fault) {
      return fault.reason() == Fault.Reason.EXTERNAL ? Optional.empty() : Optional.of(Value.ABSENT);
    } catch (LimitExceeded tooLong) {
      return Optional.empty();
    }
  }
}
