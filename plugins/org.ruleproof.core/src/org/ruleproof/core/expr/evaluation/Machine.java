package org.ruleproof.core.expr.evaluation;

import java.util.ArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.EveryValue;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Evaluates an expression by need. It keeps its own stack, so recursion is bounded only by {@link
 * Limit#RECURSION}, and it can stop for an input and carry on later, on any thread.
 */
public final class Machine {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;

  final Environment environment;
  final StrictSteps strict;
  private final Budget budget;
  private final Starter starter = new Starter();
  private final ArrayList<Frame> stack = new ArrayList<>();
  private @Nullable RunResults runs;
  private Expr next;
  private LocalBindings scope = LocalBindings.EMPTY;
  private @Nullable Variable awaited;
  private @Nullable MachineResult ended;
  private long steps;
  private int calls;

  public Machine(Expr expression, Environment environment, Budget budget) {
    this.environment = environment;
    this.budget = budget;
    strict = new StrictSteps(environment, budget);
    next = expression;
  }

  /**
   * Evaluates where every variable has a value or a definition.
   *
   * @throws Fault if the environment does not tolerate one
   */
  public static Value evaluate(Expr expression, Environment environment, Budget budget) {
    MachineResult outcome = new Machine(expression, environment, budget).run();
    if (outcome instanceof MachineResult.Waiting waiting) {
      throw new Unanswered(waiting.input());
    }
    if (outcome instanceof MachineResult.Failed failed) {
      throw failed.fault();
    }
    return ((MachineResult.Done) outcome).value();
  }

  /**
   * Runs until it is done, fails or needs an input.
   *
   * @throws LimitExceeded past a limit on steps, calls or the size of a value
   */
  public MachineResult run() {
    if (ended != null) {
      return ended;
    }
    awaited = null;
    try {
      Value value = null;
      while (value == null || !stack.isEmpty()) {
        if (++steps % STEPS_BETWEEN_CHECKS == 0
            || (value instanceof Num number && number.digits() > 0)) {
          budget.check();
          budget.require(Limit.STEPS, steps);
        }
        value =
            value == null ? next.accept(starter) : stack.remove(stack.size() - 1).take(value, this);
        if (awaited != null) {
          return new MachineResult.Waiting(awaited);
        }
      }
      ended = new MachineResult.Done(value);
    } catch (Fault fault) {
      ended = new MachineResult.Failed(fault);
    }
    return ended;
  }

  /** The innermost call that has not returned. */
  public Optional<Expr.Call> innermostCall() {
    for (int i = stack.size() - 1; i >= 0; i--) {
      if (stack.get(i) instanceof Frame.Return frame) {
        return Optional.of(frame.call());
      }
    }
    return Optional.empty();
  }

  /** Evaluates an expression next, as the last act of whatever asked for it. Returns no value. */
  @Nullable Value proceed(Expr expression, LocalBindings in) {
    next = expression;
    scope = in;
    return null;
  }

  /** Evaluates an expression next, and gives its value to the frame. */
  @Nullable Value ask(Frame frame, Expr expression, LocalBindings in) {
    stack.add(frame);
    return proceed(expression, in);
  }

  void returned() {
    calls--;
  }

  /** Takes the first step of an expression: gives its value, or says what to evaluate next. */
  @SuppressWarnings("NullAway") // It does not read that the visitor's type argument is nullable.
  private final class Starter implements Expr.Visitor<@Nullable Value> {
    @Override
    public Value constant(Expr.Constant constant) {
      return constant.value();
    }

    @Override
    public @Nullable Value read(Expr.Read read) {
      Variable variable = read.variable();
      Value known = environment.value(variable);
      if (known != null) {
        return known;
      }
      Expr definition = environment.definition(variable);
      if (definition == null) {
        awaited = variable;
        return null;
      }
      environment.computing(variable);
      return ask(new Frame.Store(variable), definition, LocalBindings.EMPTY);
    }

    @Override
    public @Nullable Value local(Expr.Local local) {
      LocalBindings.Thunk thunk = scope.find(local.binding());
      return thunk.value != null
          ? thunk.value
          : ask(new Frame.Force(thunk), thunk.expression, thunk.scope);
    }

    @Override
    public @Nullable Value apply(Expr.Apply apply) {
      return new Frame.Operands(apply, scope).advance(Machine.this);
    }

    @Override
    public @Nullable Value chain(Expr.Chain chain) {
      return ask(new Frame.Links(chain, scope), chain.first(), scope);
    }

    @Override
    public @Nullable Value junction(Expr.Junction junction) {
      return new Frame.Alternatives(junction, scope).advance(Machine.this);
    }

    @Override
    public @Nullable Value choice(Expr.Choice choice) {
      return new Frame.Branches(choice, scope).advance(Machine.this);
    }

    @Override
    public @Nullable Value coalesce(Expr.Coalesce coalesce) {
      return new Frame.Alternatives(coalesce, scope).advance(Machine.this);
    }

    @Override
    public @Nullable Value hasValue(Expr.HasValue hasValue) {
      return ask(Frame.PRESENCE, hasValue.operand(), scope);
    }

    @Override
    public @Nullable Value where(Expr.Where where) {
      LocalBindings inner = scope;
      for (Expr.Definition definition : where.definitions()) {
        inner = inner.with(definition.binding(), inner.delay(definition.value()));
      }
      return proceed(where.body(), inner);
    }

    @Override
    public @Nullable Value call(Expr.Call call) {
      Expr body = call.function().body();
      if (body == null) {
        return new Frame.Operands(call, scope).advance(Machine.this);
      }
      budget.require(Limit.RECURSION, ++calls);
      LocalBindings inner = LocalBindings.EMPTY;
      for (int i = 0; i < call.parts().size(); i++) {
        inner = inner.with(call.function().parameters().get(i), scope.delay(call.parts().get(i)));
      }
      if (call.function().isRun()) {
        runs = runs == null ? new RunResults() : runs;
        stack.add(new Frame.Return(call));
        return runs.start(call.function(), inner, Machine.this);
      }
      return ask(new Frame.Return(call), body, inner);
    }

    @Override
    public @Nullable Value loop(Expr.Loop loop) {
      Sample sample = EveryValue.isSourceOf(loop) ? environment.sample() : null;
      LoopFrame frame = new LoopFrame(loop, scope, sample, budget);
      return sample == null
          ? ask(frame, loop.source(), scope)
          : frame.take(ListValue.of(sample.of(loop.binding().type())), Machine.this);
    }

    @Override
    public @Nullable Value choose(Expr.Choose choose) {
      return proceed(choose.parts().get(environment.choose(choose)), scope);
    }
  }
}
