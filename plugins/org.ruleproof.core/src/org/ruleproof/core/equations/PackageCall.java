package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.operators.CallRefusal;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * {@code Tax(income = a).due} as an expression of the core: the arguments as local definitions,
 * each held to its ranges; then the callee's {@code requires}; then the result.
 */
public final class PackageCall {
  private final CalledPackage callee;
  private final boolean inEnsures;
  private final CalledPackage.Cone result;
  private final List<Requirement> requires = new ArrayList<>();
  private final Map<Input, Binding> locals = new LinkedHashMap<>();

  /** A {@code requires} that the call checks, with its message if the call can compute that. */
  private record Requirement(CalledPackage.Cone condition, CalledPackage.@Nullable Cone message) {}

  /**
   * Plans a call.
   *
   * @param named the inputs that the call names
   * @param available those, and the others for which the caller has a value
   * @param inEnsures whether it is part of a claim about all runs. Inputs that the callee refuses
   *     then leave it without a value, whether or not the result needs them, and are no finding
   */
  public PackageCall(
      CalledPackage callee,
      Definition wanted,
      Set<Input> named,
      Set<Input> available,
      boolean inEnsures) {
    this.callee = callee;
    this.inEnsures = inEnsures;
    result = callee.cone(new Expr.Read(wanted.variable(), wanted.variable().place()), available);
    Set<Input> concerned = new HashSet<>(named);
    concerned.addAll(callee.rules().inputsBehind(result.goal()));
    for (Claim claim : callee.rules().requires()) {
      CalledPackage.Cone condition = callee.cone(claim.condition(), available);
      // Any other would ask for inputs that have nothing to do with the call.
      boolean bears =
          callee.isOwn()
              ? !condition.passed().isEmpty()
              : inEnsures
                  || !Collections.disjoint(
                      concerned, callee.rules().inputsBehind(claim.condition()));
      if (bears && condition.lacking().isEmpty()) {
        CalledPackage.Cone message =
            claim.message() == null || inEnsures ? null : callee.cone(claim.message(), available);
        requires.add(
            new Requirement(
                condition, message != null && message.lacking().isEmpty() ? message : null));
      }
    }
  }

  /** As {@link Exprs#walkThroughCalls}, but not into the runs of packages. */
  public static void walkOutsideRuns(Expr root, Consumer<Expr> visit) {
    Set<Function> met = new HashSet<>();
    Deque<Expr> bodies = new ArrayDeque<>(List.of(root));
    while (!bodies.isEmpty()) {
      Exprs.walk(
          bodies.remove(),
          part -> {
            visit.accept(part);
            if (part instanceof Expr.Call call
                && !call.function().isRun()
                && met.add(call.function())) {
              Optional.ofNullable(call.function().body()).ifPresent(bodies::add);
            }
          });
    }
  }

  /** Whether an expression was made here. */
  public static boolean isOne(Expr expression) {
    if (!(expression instanceof Expr.Where where)) {
      return false;
    }
    Expr result =
        where.body() instanceof Expr.Choice guarded
            ? guarded.branches().get(0).result()
            : where.body();
    return result instanceof Expr.Call call && call.function().isRun();
  }

  /**
   * The inputs that the result may need, and that have no value. A call can be built if there are
   * none.
   */
  public List<Input> lacking() {
    return result.lacking();
  }

  /** The available inputs that the call reads, as declared. */
  public List<Input> passed() {
    Stream<CalledPackage.Cone> checks =
        requires.stream()
            .flatMap(
                each ->
                    Stream.concat(Stream.of(each.condition()), Stream.ofNullable(each.message())));
    return Stream.concat(Stream.of(result), checks)
        .flatMap(cone -> cone.passed().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Input::slot))
        .toList();
  }

  /**
   * Builds it.
   *
   * @param arguments for the inputs that are named, and those that are {@link #passed}
   * @param call the place of the name and the arguments, where a refusal is reported
   */
  public Expr build(Map<Input, Expr> arguments, Span call, Span whole) {
    Fault.Reason reason = inEnsures ? Fault.Reason.REFUSED : Fault.Reason.REFUSED_CALL;
    List<Expr.Definition> definitions = new ArrayList<>();
    List<Expr> guards = new ArrayList<>();
    arguments.forEach(
        (input, argument) -> {
          Binding local = new Binding(input.name(), input.type());
          locals.put(input, local);
          boolean ranged = !input.refinement().isNone() && argument.type() != Type.Basic.NOTHING;
          Expr value =
              ranged
                  ? Exprs.apply(
                      new RangeCheck(input.name(), input.refinement(), reason), call, argument)
                  : argument;
          definitions.add(new Expr.Definition(local, value));
          if (ranged && inEnsures) {
            guards.add(new Expr.HasValue(new Expr.Local(local, call), call));
          }
        });
    for (Requirement each : requires) {
      String plain =
          "`%s` requires %s"
              .formatted(callee.rules().name(), each.condition().goal().place().quoted());
      Expr message = each.message() == null ? Exprs.text(plain, call) : run(each.message(), call);
      guards.add(
          Exprs.or(
              List.of(
                  run(each.condition(), call), Exprs.apply(new CallRefusal(reason), call, message)),
              call));
    }
    return new Expr.Where(definitions, guarded(guards, run(result, whole)), whole);
  }

  /**
   * A guard is true or faults. In a form that leaves the result without a value, and not computed.
   */
  private Expr guarded(List<Expr> guards, Expr value) {
    if (guards.isEmpty()) {
      return value;
    }
    // An explanation quotes this as the condition that held.
    Span place = requires.isEmpty() ? value.place() : requires.get(0).condition().goal().place();
    Expr all = new Expr.Junction(Expr.Connective.AND, guards, place);
    return Exprs.ifElse(
        all, value, new Expr.Constant(Value.ABSENT, value.type(), place), value.place());
  }

  private Expr run(CalledPackage.Cone cone, Span place) {
    List<Expr> arguments =
        cone.passed().stream()
            .<Expr>map(input -> new Expr.Local(requireNonNull(locals.get(input)), place))
            .toList();
    return new Expr.Call(callee.function(cone), arguments, place);
  }
}
