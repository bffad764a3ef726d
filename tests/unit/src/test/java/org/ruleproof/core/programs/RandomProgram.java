package org.ruleproof.core.programs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small program over the numbers 0 to 3, as text and as the relations that the text means. It
 * shares no code with the product, and so is an oracle for it.
 */
final class RandomProgram {
  static final int DOMAIN = 4;

  /** Some text, and what it says of an input and an output. */
  record Condition(String text, BiPredicate<Integer, Integer> holds) {}

  /**
   * A node from {@code in} to {@code out}. The children of an and node form a diamond or a chain.
   */
  record Tree(
      String kind, String label, String in, String out, Condition guard, List<Tree> children) {}

  private static final Condition ALWAYS = new Condition("", (x, y) -> true);
  private static final Map<String, IntFunction<List<Integer>>> ACTIONS =
      Map.of(
          "same", x -> List.of(x),
          "next", x -> List.of((x + 1) % DOMAIN),
          "half", x -> List.of(x / 2),
          "either", x -> List.of(3 - x, x / 2));
  private static final String PRELUDE =
      """
      program P {
      action r: integer = same(n: integer) { r = n; }
      action r: integer = next(n: integer) { r = (n + 1) mod 4; }
      action r: integer = half(n: integer) { r = n div 2; }
      action r: integer = either(n: integer) { r = choose(3 - n, n div 2); }
      action r: integer = mix(a: integer, b: integer) { r = (2 * a + b) mod 4; }
      """;

  private final Random random;
  private final List<Tree> roots = new ArrayList<>();
  private final int rootCount;
  final Map<String, Tree> inner = new LinkedHashMap<>();
  final Map<String, Condition> ensures = new HashMap<>();
  private int names;

  RandomProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    rootCount = 1 + random.nextInt(3);
    for (int i = 0; i < rootCount; i++) {
      roots.add(inner("t" + i, "x", "y", ALWAYS, 2));
    }
    roots.forEach(root -> ensures.put(root.label(), promise()));
  }

  private Tree node(String in, String out, Condition guard, int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      return inner("n" + names++, in, out, guard, depth - 1);
    }
    String label =
        random.nextInt(3) == 0
            ? "t" + random.nextInt(rootCount)
            : List.of("same", "next", "half", "either").get(random.nextInt(4));
    return new Tree("leaf", label, in, out, guard, List.of());
  }

  private Tree inner(String label, String in, String out, Condition guard, int depth) {
    String kind = List.of("or", "or", "or", "chain", "diamond").get(random.nextInt(5));
    String a = "v" + names++;
    String b = "v" + names++;
    List<Tree> children =
        switch (kind) {
          case "chain" -> List.of(node(in, a, ALWAYS, depth), node(a, out, ALWAYS, depth));
          case "diamond" -> List.of(node(in, a, ALWAYS, depth), node(in, b, ALWAYS, depth));
          default ->
              Stream.generate(() -> node(in, out, guard(in), depth))
                  .limit(2 + random.nextInt(2))
                  .toList();
        };
    Tree tree = new Tree(kind, label, in, out, guard, children);
    inner.put(label, tree);
    return tree;
  }

  private Condition guard(String in) {
    int k = random.nextInt(DOMAIN);
    return switch (random.nextInt(5)) {
      case 0 -> new Condition(in + " > " + k, (x, y) -> x > k);
      case 1 -> new Condition(in + " <= " + k, (x, y) -> x <= k);
      case 2 -> new Condition(in + " != " + k, (x, y) -> x != k);
      default -> ALWAYS;
    };
  }

  private Condition promise() {
    int k = random.nextInt(DOMAIN);
    return switch (random.nextInt(4)) {
      case 0 -> new Condition("y <= x", (x, y) -> y <= x);
      case 1 -> new Condition("y != " + k + " or x = " + k, (x, y) -> y != k || x == k);
      default -> new Condition("true", (x, y) -> true);
    };
  }

  String text(boolean contracts) {
    return roots.stream()
        .map(root -> text(root, contracts))
        .collect(Collectors.joining("", PRELUDE, "}"));
  }

  private String text(Tree tree, boolean contracts) {
    boolean root = roots.stream().anyMatch(each -> each == tree);
    String type = root ? ": integer" : "";
    String head =
        (tree.guard() == ALWAYS ? "" : "[" + tree.guard().text() + "] ")
            + "%s%s = %s(%s%s)".formatted(tree.out(), type, tree.label(), tree.in(), type);
    List<String> lines =
        new ArrayList<>(tree.children().stream().map(child -> text(child, contracts)).toList());
    if (tree.kind().equals("diamond")) {
      lines.add(
          0,
          "%s = mix(%s, %s);\n"
              .formatted(tree.out(), tree.children().get(0).out(), tree.children().get(1).out()));
    } else if (tree.kind().equals("chain")) {
      Collections.reverse(lines);
    }
    if (root && contracts) {
      lines.add(
          0,
          "requires x >= 0 and x < 4; ensures y >= 0 and y < 4; ensures "
              + ensures.get(tree.label()).text()
              + ";\n");
    }
    return lines.isEmpty()
        ? head + ";\n"
        : head
            + (tree.kind().equals("or") ? " or {\n" : " and {\n")
            + String.join("", lines)
            + "}\n";
  }

  /** The least fixpoint, by iterating from the empty relations: results by root and input. */
  Map<List<Object>, Set<Integer>> fixpoint() {
    Map<List<Object>, Set<Integer>> known = new HashMap<>();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Tree root : roots) {
        for (int x = 0; x < DOMAIN; x++) {
          List<Integer> results =
              results(
                  root,
                  x,
                  (label, n) -> List.copyOf(known.getOrDefault(List.of(label, n), Set.of())));
          grew |=
              known
                  .computeIfAbsent(List.of(root.label(), x), key -> new HashSet<>())
                  .addAll(results);
        }
      }
    }
    return known;
  }

  /** The first root's results by plain backtracking, if that ends. */
  Optional<List<Integer>> inWrittenOrder(int x) {
    try {
      return Optional.of(backtrack("t0", x, new HashSet<>()));
    } catch (IllegalStateException endless) {
      return Optional.empty();
    }
  }

  private List<Integer> backtrack(String label, int x, Set<List<Object>> open) {
    if (!open.add(List.of(label, x))) {
      throw new IllegalStateException("it calls itself");
    }
    List<Integer> results = results(inner.get(label), x, (callee, n) -> backtrack(callee, n, open));
    open.remove(List.of(label, x));
    return results;
  }

  private static List<Integer> results(
      Tree tree, int x, BiFunction<String, Integer, List<Integer>> calls) {
    List<Tree> below = tree.children();
    Stream<Integer> results =
        switch (tree.kind()) {
          case "leaf" ->
              (ACTIONS.containsKey(tree.label())
                      ? ACTIONS.get(tree.label()).apply(x)
                      : calls.apply(tree.label(), x))
                  .stream();
          case "or" ->
              below.stream()
                  .filter(child -> child.guard().holds().test(x, 0))
                  .flatMap(child -> results(child, x, calls).stream());
          case "chain" ->
              results(below.get(0), x, calls).stream()
                  .flatMap(a -> results(below.get(1), a, calls).stream());
          default ->
              results(below.get(0), x, calls).stream()
                  .flatMap(
                      a -> results(below.get(1), x, calls).stream().map(b -> (2 * a + b) % DOMAIN));
        };
    return results.distinct().toList();
  }
}
