package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** One walk over an expression, mirroring the evaluator's order. Calls and loops have helpers. */
final class EncodingPass implements Expr.Visitor<Encoded> {

  /** Runs nested with ever new arguments would give the solver more than it can take. */
  private static final int WORK_OF_A_RUN = 250;

  /** What a local name stands for, and the region that using it forces. */
  record Bound(Encoded encoded, PathCondition.@Nullable Region region) {}

  final Encoder encoder;
  final Terms terms;
  final PathCondition reach;
  final CallEncoder calls;

  /** Those of each choice, as it was first encoded. */
  final IdentityHashMap<Expr.Choice, ShadowingBranches> shadowing = new IdentityHashMap<>(0);

  private final Map<Term, KeyTest> keyTests = new HashMap<>();
  Encoder.Variables variables;

  /** Whether it encodes the run of a package that is called. */
  boolean inRun;

  LoopBounds bounds = LoopBounds.NONE;

  private Map<Binding, Bound> locals = new HashMap<>();
  private int depth;
  private int work;

  EncodingPass(Encoder encoder, Encoder.Variables variables, PathCondition reach) {
    this.encoder = encoder;
    this.variables = variables;
    this.reach = reach;
    terms = encoder.terms;
    calls = new CallEncoder(this);
  }

  Encoded encode(Expr expression) {
    return encode(expression, expression.type());
  }

  Encoded encode(Expr expression, Type type) {
    if (++work % 1024 == 0) {
      encoder.budget.check();
    }
    PathCondition.Point start = reach.here();
    depth++;
    Encoded encoded = expression.accept(this);
    depth--;
    reach.returnTo(start);
    return new Encoded(encoded.has(), CompoundTerms.widen(encoded.value(), type));
  }

  Encoded encodeWith(Map<Binding, Encoded> given, Expr expression) {
    given.forEach(this::bind);
    return encode(expression);
  }

  /** Encodes a function's body, which sees only its parameters. */
  Encoded encodeBody(Function function, List<Bound> arguments) {
    Map<Binding, Bound> outer = locals;
    locals = new HashMap<>();
    // What is noted of a call must hold outside the loops too.
    LoopBounds around = bounds;
    bounds = LoopBounds.NONE;
    for (int i = 0; i < arguments.size(); i++) {
      locals.put(function.parameters().get(i), arguments.get(i));
    }
    Encoded result = encode(Objects.requireNonNull(function.body()), function.result());
    locals = outer;
    bounds = around;
    return result;
  }

  /** The same along a path of its own. It counts towards the work of this pass. */
  Encoded encodeApart(Function function, List<Bound> arguments, PathCondition path) {
    EncodingPass inner = new EncodingPass(encoder, variables, path);
    inner.inRun = true;
    inner.depth = depth;
    inner.work = work + WORK_OF_A_RUN;
    Encoded result = inner.encodeBody(function, arguments);
    work = inner.work;
    return result;
  }

  void bind(Binding name, Encoded value) {
    locals.put(name, new Bound(value, null));
  }

  /** Encodes what is evaluated only if it is needed. */
  Bound defer(Expr expression, Type type) {
    PathCondition.Point outside = reach.here();
    reach.beginRegion();
    return new Bound(encode(expression, type), reach.endRegion(outside));
  }

  Encoded force(Bound bound) {
    if (bound.region() != null) {
      reach.force(bound.region());
    }
    return bound.encoded();
  }

  /** Encodes operands that are all evaluated, left to right. */
  List<Encoded> inOrder(List<Expr> operands) {
    List<Encoded> encoded = new ArrayList<>();
    for (Expr operand : operands) {
      encoded.add(survived(encode(operand)));
    }
    return encoded;
  }

  /** Goes on past something that may have failed the run. */
  private Encoded survived(Encoded encoded) {
    if (encoder.faults == Encoder.Faults.FAIL) {
      reach.narrow(encoded.has());
    }
    return encoded;
  }

  /** Whether inlining calls and unrolling loops has to stop, for the stack's or for time's sake. */
  boolean isExhausted() {
    return depth > 250 || work > 500_000;
  }

  /** Leaves a call or a loop unencoded. Anything in it may then be reached. */
  Encoded giveUp(Expr expression) {
    String reason =
        "the calls and loops around "
            + expression.place().quoted()
            + " are too many to spell out; compute a part of it as a value of its own";
    calls.lostTrack();
    if (reach.isRecording()) {
      reach.narrow(terms.maybe(reason));
      locals.values().forEach(this::force);
      Exprs.walkThroughCalls(expression, new EffectApproximation(this, reason)::mayReach);
    }
    return Encoded.guess(terms, expression.type(), reason, terms.truth(true));
  }

  @Override
  public Encoded constant(Expr.Constant constant) {
    return Encoded.constant(terms, constant.value(), constant.type());
  }

  @Override
  public Encoded read(Expr.Read read) {
    return variables.of(read.variable());
  }

  @Override
  public Encoded local(Expr.Local local) {
    return force(Objects.requireNonNull(locals.get(local.binding())));
  }

  @Override
  public Encoded apply(Expr.Apply apply) {
    List<Encoded> operands = inOrder(apply.parts());
    Encoded result =
        new Application(
                encoder,
                reach,
                apply.operator(),
                Exprs.types(apply.parts()),
                apply.type(),
                apply.place())
            .to(operands);
    if (reach.isRecording() && !result.value().isConstant()) {
      note(result.value(), KeyTest.of(apply.operator(), operands));
    }
    return result;
  }

  private void note(Term condition, @Nullable KeyTest test) {
    if (test != null) {
      keyTests.put(condition, test);
    }
  }

  @Override
  public Encoded chain(Expr.Chain chain) {
    int firstNew = terms.size();
    Encoded left = encode(chain.first());
    Type leftType = chain.first().type();
    for (Expr.Link link : chain.links()) {
      List<Encoded> pair = List.of(survived(left), encode(link.operand()));
      List<Type> types = List.of(leftType, link.operand().type());
      left =
          new Application(encoder, reach, link.operator(), types, link.type(), link.place())
              .to(pair);
      leftType = link.type();
    }
    return new Encoded(flattened(left.has(), firstNew), left.value());
  }

  /** One conjunction for those that a chain nested, so that no solver walks it link by link. */
  private Term flattened(Term condition, int firstNew) {
    Predicate<Term> nested = term -> term.kind() == TermKind.AND && term.id() >= firstNew;
    Set<Term> parts = new LinkedHashSet<>();
    PostOrder.walk(condition, parts::contains, nested, parts::add);
    parts.removeIf(nested);
    return terms.and(parts);
  }

  @Override
  public Encoded junction(Expr.Junction junction) {
    Expr.Connective connective = junction.connective();
    List<Encoded> parts = new ArrayList<>();
    List<Term> stops = new ArrayList<>();
    for (Expr part : junction.parts()) {
      Encoded encoded = encode(part, Basic.BOOLEAN);
      boolean last = parts.size() == junction.parts().size() - 1;
      // A part "stops" when it gives the junction its early result.
      Term stop =
          (last ? connective.earlyResult() : connective.stopsAt())
              ? encoded.value()
              : encoded.value().not();
      parts.add(encoded);
      stops.add(stop);
      if (reach.isRecording()) {
        reach.narrow(encoded.has().and(stop.not()));
      }
    }
    Term has = terms.truth(true);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Term own = parts.get(i).has();
      has = own == has ? own : own.and(stops.get(i).or(has));
    }
    Term value =
        connective.earlyResult()
            ? terms.or(stops)
            : terms.and(stops.stream().map(Term::not).toList());
    if (parts.stream().allMatch(part -> keyTests.containsKey(part.value()))) {
      note(
          value,
          KeyTest.of(connective, parts.stream().map(Encoded::value).map(keyTests::get).toList()));
    }
    return new Encoded(has, value);
  }

  @Override
  public Encoded choice(Expr.Choice choice) {
    List<Encoded> conditions = new ArrayList<>();
    List<Encoded> results = new ArrayList<>();
    ShadowingBranches earlier = new ShadowingBranches(reach.here());
    shadowing.putIfAbsent(choice, earlier);
    Term open = terms.truth(true);
    for (Expr.Branch branch : choice.branches()) {
      Encoded condition = encode(branch.condition(), Basic.BOOLEAN);
      PathCondition.Point tested = reach.here();
      if (reach.isRecording()) {
        reach.returnTo(earlier.next(condition, keyTests.get(condition.value()), tested));
      }
      results.add(branch(choice, conditions.size(), condition.holds(), branch.result()));
      reach.returnTo(tested);
      conditions.add(condition);
      open = condition.isRefuted();
      reach.narrow(open);
      if (open.isFalse()) {
        break;
      }
    }
    Encoded result =
        branch(choice, choice.branches().size(), terms.truth(!open.isFalse()), choice.otherwise());
    for (int i = conditions.size() - 1; i >= 0; i--) {
      result =
          Encoded.pick(conditions.get(i).value(), results.get(i), result)
              .onlyIf(conditions.get(i).has());
    }
    return result;
  }

  private Encoded branch(Expr.Choice choice, int index, Term taken, @Nullable Expr result) {
    reach.note(
        result == null
            ? EffectApproximation.noBranch(choice)
            : new PathCondition.Entering(choice, index),
        taken);
    if (result == null || taken.isFalse()) {
      return Encoded.constant(terms, Value.ABSENT, choice.type());
    }
    return encodeIf(taken, result, choice.type());
  }

  private Encoded encodeIf(Term taken, Expr expression, Type type) {
    PathCondition.Point before = reach.here();
    reach.narrow(taken);
    Encoded encoded = encode(expression, type);
    reach.returnTo(before);
    return encoded;
  }

  @Override
  public Encoded coalesce(Expr.Coalesce coalesce) {
    if (encoder.faults == Encoder.Faults.FAIL) {
      return encode(coalesce.parts().get(0), coalesce.type());
    }
    List<Encoded> parts = new ArrayList<>();
    for (Expr part : coalesce.parts()) {
      Encoded encoded = encode(part, coalesce.type());
      parts.add(encoded);
      reach.narrow(encoded.has().not());
    }
    Encoded result = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      result = Encoded.pick(parts.get(i).has(), Encoded.of(parts.get(i).value()), result);
    }
    return result;
  }

  @Override
  public Encoded hasValue(Expr.HasValue hasValue) {
    Term has = encode(hasValue.operand()).has();
    return encoder.faults == Encoder.Faults.FAIL
        ? new Encoded(has, terms.truth(true))
        : Encoded.of(has);
  }

  @Override
  public Encoded where(Expr.Where where) {
    for (Expr.Definition definition : where.definitions()) {
      locals.put(definition.binding(), defer(definition.value(), definition.binding().type()));
    }
    Encoded result = encode(where.body());
    where.definitions().forEach(definition -> locals.remove(definition.binding()));
    return result;
  }

  @Override
  public Encoded call(Expr.Call call) {
    return calls.encode(call);
  }

  @Override
  public Encoded loop(Expr.Loop loop) {
    return isExhausted() ? giveUp(loop) : new Unrolling(this, loop).encode();
  }

  @Override
  public Encoded choose(Expr.Choose choose) {
    List<Term> taken = new ArrayList<>();
    List<Encoded> parts = new ArrayList<>();
    for (Expr part : choose.parts()) {
      Term chosen =
          parts.size() == choose.parts().size() - 1 ? terms.truth(true) : terms.flag("choose");
      taken.add(chosen);
      parts.add(encodeIf(chosen, part, choose.type()));
      reach.narrow(chosen.not());
    }
    Encoded result = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      result = Encoded.pick(taken.get(i), parts.get(i), result);
    }
    return result;
  }
}
