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
import org.ruleproof.core.values.Value;

/** Makes the closures of {@link Compiled}. Calls are inlined, and each local name gets a slot. */
final class Compiler implements Expr.Visitor<Node> {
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
  private record Lazy(Node node, int height) {}

  private final Environment environment;
  private final Budget budget;
  private final Strict strict;
  private final Map<Object, Lazy> named = new HashMap<>();
  private int slots;
  private int depth;
  private int deepest;
  private int calls;

  Compiler(int variables, Environment environment, Budget budget) {
    this.environment = environment;
    this.budget = budget;
    strict = new Strict(environment, budget);
    slots = variables;
  }

  int slots() {
    return slots;
  }

  Node compile(Expr expression) {
    reach(++depth);
    Node node = expression.accept(this);
    depth--;
    return node;
  }

  private void reach(int level) {
    deepest = Math.max(deepest, level);
    if (level > DEEPEST) {
      throw new NotPlain();
    }
  }

  private Node[] compileAll(List<Expr> expressions) {
    Node[] nodes = new Node[expressions.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = compile(expressions.get(i));
    }
    return nodes;
  }

  private Lazy lazy(int slot, Expr definition) {
    int before = deepest;
    deepest = depth;
    Node compute = compile(definition);
    int height = deepest - depth;
    deepest = before;
    return new Lazy(Node.inSlot(slot, frame -> frame[slot] = compute.evaluate(frame)), height);
  }

  private Node use(Lazy lazy) {
    reach(depth + lazy.height());
    return lazy.node();
  }

  /** Runs the body with the slots from {@code from} to {@code to} empty again. */
  private static Node afresh(int from, int to, Node body) {
    return Node.of(
        frame -> {
          Arrays.fill(frame, from, to, null);
          return body.evaluate(frame);
        });
  }

  @Override
  public Node constant(Expr.Constant constant) {
    return Node.constant(constant.value());
  }

  @Override
  public Node read(Expr.Read read) {
    Variable variable = read.variable();
    int slot = variable.slot();
    Expr definition = environment.definition(variable);
    if (definition == null) {
      return Node.inSlot(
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
  public Node local(Expr.Local local) {
    return use(Objects.requireNonNull(named.get(local.binding())));
  }

  @Override
  public Node apply(Expr.Apply apply) {
    return Node.of(
        new Operation(apply.operator(), strict, apply.place()).on(compileAll(apply.parts())));
  }

  @Override
  public Node chain(Expr.Chain chain) {
    Node[] parts = compileAll(chain.parts());
    Operation[] steps =
        chain.links().stream()
            .map(link -> new Operation(link.operator(), strict, link.place()))
            .toArray(Operation[]::new);
    if (steps.length == 1) {
      return Node.of(steps[0].on(parts));
    }
    return Node.of(
        frame -> {
          Value left = parts[0].evaluate(frame);
          for (int i = 0; i < steps.length; i++) {
            left = steps[i].apply(left, parts[i + 1].evaluate(frame));
          }
          return left;
        });
  }

  @Override
  public Node junction(Expr.Junction junction) {
    Node[] parts = compileAll(junction.parts());
    Value goesOn = Value.of(!junction.connective().stopsAt());
    Value early = Value.of(junction.connective().earlyResult());
    return Node.of(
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
  public Node choice(Expr.Choice choice) {
    Node[] parts = compileAll(choice.parts());
    return Node.of(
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
  public Node coalesce(Expr.Coalesce coalesce) {
    Node[] parts = compileAll(coalesce.parts());
    return Node.of(
        frame -> {
          Value value = Value.ABSENT;
          for (int i = 0; value == Value.ABSENT && i < parts.length; i++) {
            value = parts[i].evaluate(frame);
          }
          return value;
        });
  }

  @Override
  public Node hasValue(Expr.HasValue hasValue) {
    Node operand = compile(hasValue.operand());
    return Node.of(frame -> Value.of(operand.evaluate(frame) != Value.ABSENT));
  }

  @Override
  public Node where(Expr.Where where) {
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
  public Node call(Expr.Call call) {
    Expr body = call.function().body();
    if (body == null) {
      Node[] arguments = compileAll(call.parts());
      return Node.of(frame -> strict.external(call, Node.evaluateAll(arguments, frame)));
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
    Node inlined = afresh(from, to, compile(body));
    named.putAll(hidden);
    return inlined;
  }

  @Override
  public Node loop(Expr.Loop loop) {
    Node source = compile(loop.source());
    int slot = slots++;
    named.put(loop.binding(), new Lazy(Node.inSlot(slot, frame -> Value.ABSENT), 0));
    Node filter = loop.filter() == null ? Node.constant(Value.TRUE) : compile(loop.filter());
    Node body = compile(loop.body());
    return Node.of(
        frame -> {
          if (!(source.evaluate(frame) instanceof Elements elements)) {
            return Value.ABSENT;
          }
          budget.check();
          Gatherer gatherer = new Gatherer(loop.gathering());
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
  public Node choose(Expr.Choose choose) {
    throw new NotPlain();
  }
}
