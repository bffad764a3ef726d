package org.ruleproof.core.expr.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Makes the closures of {@link Compiled}. Calls are inlined, and each local name gets a slot. */
final class Compiler implements Expr.Visitor<Closure> {
  private static final int DEEPEST = 300;
  private static final int MOST_CALLS = 20_000;

  /** The expression needs the machine. */
  static final class NotPlain extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotPlain() {
      super(null, null, false, false);
    }
  }

  /** A slot that is filled on first use, and how deep that may nest. */
  private record Lazy(Closure node, int height) {}

  private final Environment environment;
  private final Budget budget;
  private final StrictSteps strict;
  private final Map<Object, Lazy> named = new HashMap<>();
  private final int variables;
  private int slots;
  private int depth;
  private int deepest;
  private int calls;

  Compiler(int variables, Environment environment, Budget budget) {
    this.environment = environment;
    this.budget = budget;
    strict = new StrictSteps(environment, budget);
    this.variables = variables;
    slots = variables;
  }

  int slots() {
    return slots;
  }

  Closure compile(Expr expression) {
    reach(++depth);
    Closure node = expression.accept(this);
    depth--;
    return node;
  }

  private void reach(int level) {
    deepest = Math.max(deepest, level);
    if (level > DEEPEST) {
      throw new NotPlain();
    }
  }

  private Closure[] compileAll(List<Expr> expressions) {
    Closure[] nodes = new Closure[expressions.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = compile(expressions.get(i));
    }
    return nodes;
  }

  private Lazy lazy(int slot, Expr definition) {
    int before = deepest;
    deepest = depth;
    Closure compute = compile(definition);
    int height = deepest - depth;
    deepest = before;
    // A name has a slot already.
    boolean isName = definition instanceof Expr.Read || definition instanceof Expr.Local;
    return new Lazy(
        isName && slot >= variables
            ? compute
            : Closure.inSlot(slot, frame -> frame[slot] = compute.evaluate(frame)),
        height);
  }

  private Closure use(Lazy lazy) {
    reach(depth + lazy.height());
    return lazy.node();
  }

  /** Runs the body with the slots from {@code from} to {@code to} empty again. */
  private static Closure afresh(int from, int to, Closure body) {
    return Closure.of(
        frame -> {
          Arrays.fill(frame, from, to, null);
          return body.evaluate(frame);
        });
  }

  @Override
  public Closure constant(Expr.Constant constant) {
    return Closure.constant(constant.value());
  }

  @Override
  public Closure read(Expr.Read read) {
    Variable variable = read.variable();
    int slot = variable.slot();
    Expr definition = environment.definition(variable);
    if (definition == null) {
      return Closure.inSlot(
          slot,
          frame -> {
            throw new Unanswered(variable);
          });
    }
    Lazy lazy = named.get(variable);
    if (lazy == null) {
      lazy = lazy(slot, definition);
      named.put(variable, lazy);
    }
    return use(lazy);
  }

  @Override
  public Closure local(Expr.Local local) {
    return use(Objects.requireNonNull(named.get(local.binding())));
  }

  @Override
  public Closure apply(Expr.Apply apply) {
    return Closure.of(
        new Operation(apply.operator(), strict, apply.place()).on(compileAll(apply.parts())));
  }

  @Override
  public Closure chain(Expr.Chain chain) {
    Closure[] parts = compileAll(chain.parts());
    Operation[] steps =
        chain.links().stream()
            .map(link -> new Operation(link.operator(), strict, link.place()))
            .toArray(Operation[]::new);
    if (steps.length == 1) {
      return Closure.of(steps[0].on(parts));
    }
    return Closure.of(
        frame -> {
          Value left = parts[0].evaluate(frame);
          for (int i = 0; i < steps.length; i++) {
            left = steps[i].apply(left, parts[i + 1].evaluate(frame));
          }
          return left;
        });
  }

  @Override
  public Closure junction(Expr.Junction junction) {
    Closure[] parts = compileAll(junction.parts());
    Value goesOn = Value.of(!junction.connective().stopsAt());
    Value early = Value.of(junction.connective().earlyResult());
    return Closure.of(
        frame -> {
          for (int i = 0; i < parts.length - 1; i++) {
            Value value = parts[i].evaluate(frame);
            if (value != goesOn) {
              return value == Value.ABSENT ? value : early;
            }
          }
          return parts[parts.length - 1].evaluate(frame);
        });
  }

  @Override
  public Closure choice(Expr.Choice choice) {
    JumpTable jump = JumpTable.of(choice);
    if (jump != null) {
      Closure position = compile(jump.position());
      Closure[] targets = compileAll(jump.targets());
      return Closure.of(
          frame ->
              position.evaluate(frame) instanceof Num at
                  ? targets[(int) at.longValue()].evaluate(frame)
                  : Value.ABSENT);
    }
    Closure[] parts = compileAll(choice.parts());
    return Closure.of(
        frame -> {
          for (int i = 0; i + 1 < parts.length; i += 2) {
            Value condition = parts[i].evaluate(frame);
            if (condition != Value.FALSE) {
              return condition == Value.TRUE ? parts[i + 1].evaluate(frame) : condition;
            }
          }
          return parts.length % 2 == 1
              ? parts[parts.length - 1].evaluate(frame)
              : strict.noBranch(choice);
        });
  }

  @Override
  public Closure coalesce(Expr.Coalesce coalesce) {
    Closure[] parts = compileAll(coalesce.parts());
    return Closure.of(
        frame -> {
          Value value = Value.ABSENT;
          for (int i = 0; value == Value.ABSENT && i < parts.length; i++) {
            value = parts[i].evaluate(frame);
          }
          return value;
        });
  }

  @Override
  public Closure hasValue(Expr.HasValue hasValue) {
    Closure operand = compile(hasValue.operand());
    return Closure.of(frame -> Value.of(operand.evaluate(frame) != Value.ABSENT));
  }

  @Override
  public Closure where(Expr.Where where) {
    int from = slots;
    int to = from + where.definitions().size();
    slots = to;
    for (int slot = from; slot < to; slot++) {
      Expr.Definition definition = where.definitions().get(slot - from);
      named.put(definition.binding(), lazy(slot, definition.value()));
    }
    return afresh(from, to, compile(where.body()));
  }

  @Override
  public Closure call(Expr.Call call) {
    Expr body = call.function().body();
    if (body == null) {
      Closure[] arguments = compileAll(call.parts());
      return Closure.of(frame -> strict.external(call, Closure.evaluateAll(arguments, frame)));
    }
    if (++calls > MOST_CALLS) {
      throw new NotPlain();
    }
    int from = slots;
    int to = from + call.parts().size();
    slots = to;
    // All arguments first: one of them may call the same function.
    Map<Binding, Lazy> arguments = new HashMap<>();
    for (int i = 0; i < call.parts().size(); i++) {
      arguments.put(call.function().parameters().get(i), lazy(from + i, call.parts().get(i)));
    }
    Map<Binding, Lazy> hidden = new HashMap<>();
    arguments.forEach(
        (name, lazy) ->
            Optional.ofNullable(named.put(name, lazy)).ifPresent(old -> hidden.put(name, old)));
    Closure inlined = afresh(from, to, compile(body));
    named.putAll(hidden);
    return inlined;
  }

  @Override
  public Closure loop(Expr.Loop loop) {
    Closure source = compile(loop.source());
    int slot = slots++;
    named.put(loop.binding(), new Lazy(Closure.inSlot(slot, frame -> Value.ABSENT), 0));
    Closure filter = loop.filter() == null ? Closure.constant(Value.TRUE) : compile(loop.filter());
    Closure body = compile(loop.body());
    return Closure.of(
        frame -> {
          if (!(source.evaluate(frame) instanceof Elements elements)) {
            return Value.ABSENT;
          }
          budget.check();
          LoopAccumulator gatherer = new LoopAccumulator(loop, budget);
          for (Value element : elements.elements()) {
            frame[slot] = element;
            Value wanted = filter.evaluate(frame);
            Value value = wanted == Value.TRUE ? body.evaluate(frame) : wanted;
            if (wanted != Value.FALSE && gatherer.settledBy(value)) {
              return value;
            }
          }
          return gatherer.result();
        });
  }

  @Override
  public Closure choose(Expr.Choose choose) {
    throw new NotPlain();
  }
}
