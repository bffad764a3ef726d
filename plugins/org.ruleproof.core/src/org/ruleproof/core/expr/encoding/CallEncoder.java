package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.values.Type;

/**
 * Encodes the calls of one {@link EncodingPass}. A plain function is inlined. A recursive one
 * becomes an uninterpreted function, tied to its body for a few levels once it has been shown to
 * end.
 */
final class CallEncoder {
  /** How many levels of recursion are spelled out. */
  private static final int FUEL = 3;

  private final EncodingPass pass;
  private final Terms terms;
  private final Set<Function> inlining = new HashSet<>();
  private final Map<Function, List<Encoded>> generalising = new HashMap<>();
  private final List<Term> hypotheses = new ArrayList<>();
  private @Nullable Function studied;
  private boolean complete = true;
  private int unfolded;

  /** Whether the call being unfolded has constant inputs, and has been run to its end. */
  private boolean finished;

  CallEncoder(EncodingPass pass) {
    this.pass = pass;
    this.terms = pass.terms;
  }

  /** For a proof of termination: calls of this function are noted, and give arbitrary results. */
  void study(Function function) {
    studied = function;
  }

  /** Says that every noted call has a value if its arguments do: the induction hypothesis. */
  Term hypothesis() {
    return terms.and(hypotheses);
  }

  /** Whether every call of the studied function was noted. */
  boolean isComplete() {
    return complete;
  }

  void lostTrack() {
    complete = false;
  }

  Encoded encode(Expr.Call call) {
    Function function = call.function();
    if (function.body() == null) {
      return external(call);
    }
    boolean inStudiedCycle = studied != null && pass.encoder.reaches(function, studied);
    if (pass.isExhausted() || (inStudiedCycle && inlining.contains(function))) {
      return pass.giveUp(call);
    }
    List<EncodingPass.Bound> arguments = new ArrayList<>();
    for (Expr argument : call.parts()) {
      arguments.add(pass.defer(argument, function.parameters().get(arguments.size()).type()));
    }
    if (function.isRun()) {
      return pass.encoder.runs.encode(function, arguments, pass);
    }
    if (function == studied) {
      return noted(function, arguments);
    }
    if (!inStudiedCycle && pass.encoder.reaches(function, function)) {
      return terms.at(call.place(), () -> recursive(pass.encoder.recursion(function), arguments));
    }
    inlining.add(function);
    Encoded result = pass.encodeBody(function, arguments);
    inlining.remove(function);
    return result;
  }

  private Encoded external(Expr.Call call) {
    Function function = call.function();
    List<Type> types = function.parameters().stream().map(Binding::type).toList();
    Uninterpreted unknown =
        pass.encoder.terms.function(
            List.of(function.name(), types, function.result()),
            () -> new Uninterpreted(function.name(), types, function.result(), null));
    List<Encoded> arguments = pass.inOrder(call.parts());
    return new Encoded(allHave(arguments), terms.call(unknown, values(arguments)));
  }

  private Encoded noted(Function function, List<EncodingPass.Bound> arguments) {
    List<Encoded> forced = arguments.stream().map(pass::force).toList();
    boolean strict = pass.encoder.recursion(function).isStrict();
    pass.reach.note(
        new PathCondition.Recursing(
            strict ? values(forced).stream().map(Encoded::of).toList() : forced),
        terms.truth(true));
    Term has = terms.flag("returns");
    hypotheses.add(allHave(forced).implies(has));
    return new Encoded(has, terms.intermediate("result", function.result()));
  }

  private Encoded recursive(Recursion recursion, List<EncodingPass.Bound> arguments) {
    Function function = recursion.function();
    List<Encoded> inputs =
        Stream.concat(
                arguments.stream().map(EncodingPass.Bound::encoded),
                recursion.reads().stream().map(pass.variables::of))
            .toList();
    Term given = allHave(inputs);
    Encoded summary = recursion.summary(values(inputs));
    Encoded body = Encoded.guess(terms, function.result(), tooDeep(function), given);
    // Each level makes another list, to which a proof with quantifiers applies all its axioms.
    boolean costly =
        terms.areForProofs()
            && recursion.inputTypes().stream().anyMatch(Type.ListOf.class::isInstance);
    if (unfolded < (costly ? FUEL - 1 : FUEL)) {
      unfolded++;
      boolean outer = finished;
      finished |=
          given.isTrue()
              && values(inputs).stream().allMatch(Term::isConstant)
              && summary.value().isConstant();
      Encoded inlined = pass.encodeBody(function, arguments);
      finished = outer;
      unfolded--;
      recursion.relate(values(inputs), given, inlined);
      body = recursion.ends() ? inlined : body;
    } else if (pass.reach.isRecording()) {
      noteIfUnproved(recursion, inputs);
      generalise(recursion, arguments, inputs);
    }
    // An argument with no value does no harm unless it is needed, which only the body can tell.
    return Encoded.pick(given, summary, body);
  }

  /** A call within the cycle that is being generalised ends if the first of that cycle does. */
  private void noteIfUnproved(Recursion recursion, List<Encoded> inputs) {
    Function function = recursion.function();
    if (!finished
        && generalising.keySet().stream()
            .noneMatch(outer -> pass.encoder.reaches(function, outer))) {
      pass.reach.note(new PathCondition.Unproved(function), recursion.endsFor(inputs).not());
    }
  }

  /** Past the fuel, the body may be reached with any arguments that its recursion can lead to. */
  private void generalise(
      Recursion recursion, List<EncodingPass.Bound> arguments, List<Encoded> inputs) {
    Function function = recursion.function();
    pass.reach.narrow(terms.maybe(tooDeep(function)));
    arguments.forEach(pass::force);
    List<Encoded> nested = generalising.get(function);
    if (nested == null) {
      nested = new ArrayList<>(inputs);
      for (int i = 0; i < arguments.size(); i++) {
        nested.set(i, anyNested(function, i, inputs.get(i)));
      }
      pass.reach.narrow(recursion.invariant(inputs).implies(recursion.invariant(nested)));
      generalising.put(function, nested);
      pass.encodeBody(
          function,
          nested.stream()
              .limit(arguments.size())
              .map(each -> new EncodingPass.Bound(each, null))
              .toList());
      generalising.remove(function);
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (nested.get(i).value() != inputs.get(i).value()) {
        terms.addSource(nested.get(i).value(), inputs.get(i).value());
      }
    }
  }

  /** A parameter in any call that is nested within one that has this argument. */
  private Encoded anyNested(Function function, int index, Encoded argument) {
    ParameterTrend trend = ParameterTrend.of(function, index);
    if (trend == ParameterTrend.SAME) {
      return argument;
    }
    Binding parameter = function.parameters().get(index);
    Term value = terms.intermediate(parameter.name(), parameter.type());
    pass.reach.narrow(trend.relates(argument.value(), value));
    return new Encoded(
        pass.encoder.faults == Encoder.Faults.FAIL ? terms.truth(true) : terms.flag("given"),
        value);
  }

  private static String tooDeep(Function function) {
    return "it depends on calls of `"
        + function.name()
        + "` nested more than "
        + FUEL
        + " deep; narrow the range of what it recurses on";
  }

  private Term allHave(List<Encoded> encoded) {
    return terms.and(encoded.stream().map(Encoded::has).toList());
  }

  private static List<Term> values(List<Encoded> encoded) {
    return encoded.stream().map(Encoded::value).toList();
  }
}
