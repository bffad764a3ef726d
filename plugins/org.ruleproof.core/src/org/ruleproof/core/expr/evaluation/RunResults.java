package org.ruleproof.core.expr.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.values.Value;

/**
 * Remembers what runs of packages gave. Arguments are evaluated by need, so the memory of a
 * function is a decision tree: each node names the argument that a run asked for next, and has a
 * child for each value that it got. A lookup thus evaluates just the arguments that the run would.
 */
final class RunResults {
  private static final int MOST_RESULTS = 100_000;

  private static final class Node {
    final Map<Value, Node> children = new HashMap<>(2);
    @Nullable Binding asked;
    @Nullable Value result;
  }

  private final Map<Function, Node> roots = new HashMap<>();
  private int results;

  /** Gives the result, or null after telling the machine what to evaluate next. */
  @Nullable Value start(Function run, LocalBindings arguments, Machine machine) {
    return new Lookup(run, arguments).visit(roots.get(run), machine);
  }

  private void remember(Function run, Map<Binding, Value> asked, Value result) {
    if (++results % MOST_RESULTS == 0) {
      roots.clear();
    }
    Node node = roots.computeIfAbsent(run, key -> new Node());
    for (Map.Entry<Binding, Value> argument : asked.entrySet()) {
      if (node.asked != null && node.asked != argument.getKey()) {
        // A function from Java has answered otherwise than before.
        return;
      }
      node.asked = argument.getKey();
      node = node.children.computeIfAbsent(argument.getValue(), key -> new Node());
    }
    node.result = result;
  }

  private final class Lookup implements Frame {
    private final Function run;
    private final LocalBindings arguments;
    private Map<Value, Node> children = Map.of();

    Lookup(Function run, LocalBindings arguments) {
      this.run = run;
      this.arguments = arguments;
    }

    @Override
    public @Nullable Value take(Value argument, Machine machine) {
      return visit(children.get(argument), machine);
    }

    @Nullable Value visit(@Nullable Node node, Machine machine) {
      if (node == null) {
        return compute(machine);
      } else if (node.asked == null) {
        return node.result;
      }
      children = node.children;
      return machine.ask(this, new Expr.Local(node.asked, run.place()), arguments);
    }

    private @Nullable Value compute(Machine machine) {
      Map<Binding, Value> asked = new LinkedHashMap<>();
      LocalBindings watched = LocalBindings.EMPTY;
      for (Binding parameter : run.parameters()) {
        watched =
            watched.with(
                parameter,
                new LocalBindings.Thunk(new Expr.Local(parameter, run.place()), arguments) {
                  @Override
                  Value settle(Value argument) {
                    asked.put(parameter, argument);
                    return super.settle(argument);
                  }
                });
      }
      Frame end =
          (result, unused) -> {
            remember(run, asked, result);
            return result;
          };
      return machine.ask(end, requireNonNull(run.body()), watched);
    }
  }
}
