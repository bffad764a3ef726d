package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.core.values.Type;

/** Who mentions whom in a package. Variables come first, numbered by their slots. */
public final class PackageDependencies {
  /** What a node is. */
  public enum Kind {
    INPUT,
    EQUATION,
    FUNCTION,
    EXTERNAL,
    TABLE
  }

  /** A definition of any kind, and where its name stands. */
  public record Node(String name, Kind kind, Type type, Span place) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Digraph graph;
  private final Digraph uses;

  PackageDependencies(List<Definition> definitions, List<Function> functions, List<Table> tables) {
    for (Definition each : definitions) {
      Kind kind = each instanceof Input ? Kind.INPUT : Kind.EQUATION;
      nodes.add(new Node(each.name(), kind, each.type(), each.variable().place()));
    }
    for (Function each : functions) {
      Kind kind = each.body() == null ? Kind.EXTERNAL : Kind.FUNCTION;
      add(each, new Node(each.name(), kind, each.result(), each.place()));
    }
    for (Table each : tables) {
      add(each, new Node(each.symbol(), Kind.TABLE, each.result(), each.place()));
    }
    graph = new Digraph(nodes.size());
    definitions.forEach(each -> link(each.value(), each.slot()));
    functions.forEach(each -> link(each.body(), requireNonNull(numbers.get(each))));
    tables.forEach(
        each -> each.mentions().forEach(part -> link(part, requireNonNull(numbers.get(each)))));
    uses = graph.reversed();
  }

  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** Over the indexes of {@link #nodes}: one edge from what is used to what uses it. */
  public Digraph graph() {
    return graph;
  }

  private void add(Object callee, Node node) {
    numbers.put(callee, nodes.size());
    nodes.add(node);
  }

  /** The nodes that an expression names, in the order first met. */
  public Set<Integer> mentionedIn(Expr expression) {
    Set<Integer> mentioned = new LinkedHashSet<>();
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Read read) {
            mentioned.add(read.variable().slot());
          }
          callees(part).map(numbers::get).filter(Objects::nonNull).forEach(mentioned::add);
        });
    return mentioned;
  }

  /** The nodes that an expression names, and all that they use in turn. */
  public int[] behind(Expr expression) {
    int[] named = mentionedIn(expression).stream().mapToInt(Integer::intValue).toArray();
    BitSet behind = uses.reachableFrom(named);
    Arrays.stream(named).forEach(behind::set);
    return behind.stream().toArray();
  }

  private void link(@Nullable Expr value, int user) {
    if (value != null) {
      mentionedIn(value).forEach(node -> graph.addEdge(node, user));
    }
  }

  /** A function or a table is equal only to itself. */
  private static Stream<?> callees(Expr part) {
    if (part instanceof Expr.Call call) {
      return Stream.of(call.function());
    }
    return part instanceof Expr.Apply apply ? Stream.of(apply.operator()) : Stream.empty();
  }
}
