package org.ruleproof.core.logic.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The texts that each of some automata accepts or refuses, as it is told to. It is made
 * deterministic as it is explored, and is explored only so far.
 */
public final class ProductAutomaton {
  /** For a size: the least that is not 0. */
  public static final int ANY_SIZE = -1;

  /** How many nodes one question may add, times the number of automata. */
  private static final int MOST_WORK = 4_000;

  private static final int MOST_STEPS = 20_000;
  private static final int FIRST_VISIBLE_BEYOND_ASCII = 0xA1;
  private static final List<Integer> READABLE =
      ("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
              + "-.@_+/:,;!?#$%&*=<>()[]{}|~^`' \"\\")
          .chars()
          .boxed()
          .toList();

  /** The states that each automaton is in. Compared by identity. */
  private static final class Node {
    final List<BitSet> states;
    @Nullable List<Edge> edges;

    Node(List<BitSet> states) {
      this.states = states;
    }
  }

  /** Some characters that lead to a node, the easiest to type first. */
  private record Edge(List<Integer> characters, Node target) {}

  private record Prefix(String text, int size, Node node) {}

  private final List<Automaton> automata;
  private final List<Boolean> verdicts;
  private final Map<List<BitSet>, Node> nodes = new HashMap<>();
  private final Node start;
  private @Nullable SizeSet known;

  public ProductAutomaton(Map<Automaton, Boolean> wanted) {
    automata = List.copyOf(wanted.keySet());
    verdicts = List.copyOf(wanted.values());
    start = nodes.computeIfAbsent(automata.stream().map(Automaton::start).toList(), Node::new);
  }

  /** It holds the size of each of the texts, and where exploring stopped, all further sizes. */
  public SizeSet sizes() {
    if (known == null) {
      known = exploreSizes();
    }
    return known;
  }

  private SizeSet exploreSizes() {
    int mostNodes = mostNodes();
    BitSet sizes = new BitSet();
    Set<Node> layer = Set.of(start);
    int size = 0;
    for (; size < SizeSet.FAR && !layer.isEmpty() && nodes.size() < mostNodes; size++) {
      sizes.set(size, layer.stream().anyMatch(this::isWanted));
      layer =
          layer.stream()
              .flatMap(node -> edges(node).stream())
              .map(Edge::target)
              .collect(Collectors.toSet());
    }
    boolean exhausted =
        layer.isEmpty()
            || nodes.values().stream().noneMatch(node -> node.edges == null || isWanted(node));
    sizes.set(size, SizeSet.FAR + 1, !exhausted);
    return new SizeSet(sizes);
  }

  /** A plain text of this size or of {@link #ANY_SIZE}. To find none proves nothing. */
  public Optional<String> witness(int size) {
    return witness(size, count -> 0);
  }

  /** The same, where {@code choice} picks one of so many characters that would all do. */
  public Optional<String> witness(int size, IntUnaryOperator choice) {
    Deque<Prefix> open = new ArrayDeque<>(List.of(new Prefix("", 0, start)));
    Set<List<Object>> seen = new HashSet<>();
    int mostNodes = mostNodes();
    for (int step = 0; step < MOST_STEPS && nodes.size() < mostNodes && !open.isEmpty(); step++) {
      Prefix prefix = open.remove();
      if ((size == ANY_SIZE ? prefix.size > 0 : prefix.size == size) && isWanted(prefix.node)) {
        return Optional.of(prefix.text);
      }
      List<Prefix> longer = new ArrayList<>();
      for (Edge edge : prefix.size == size ? List.<Edge>of() : edges(prefix.node)) {
        if (seen.add(List.of(edge.target, size == ANY_SIZE ? 0 : prefix.size))) {
          int character = edge.characters.get(choice.applyAsInt(edge.characters.size()));
          longer.add(
              new Prefix(
                  prefix.text + Character.toString(character), prefix.size + 1, edge.target));
        }
      }
      // Breadth first for the shortest text, and depth first where the size is given.
      if (size == ANY_SIZE) {
        open.addAll(longer);
      } else {
        Collections.reverse(longer);
        longer.forEach(open::push);
      }
    }
    return Optional.empty();
  }

  private int mostNodes() {
    return nodes.size() + MOST_WORK / Math.max(1, automata.size());
  }

  private boolean isWanted(Node node) {
    return indices().allMatch(i -> Automaton.isAccepting(node.states.get(i)) == verdicts.get(i));
  }

  /** Less those to where an automaton that must accept no longer can. */
  private List<Edge> edges(Node node) {
    if (node.edges == null) {
      node.edges = new ArrayList<>();
      for (List<Integer> alike : characterKinds(node)) {
        List<BitSet> states =
            indices()
                .mapToObj(i -> automata.get(i).after(node.states.get(i), alike.get(0)))
                .toList();
        if (indices().noneMatch(i -> verdicts.get(i) && states.get(i).isEmpty())) {
          node.edges.add(new Edge(alike, nodes.computeIfAbsent(states, Node::new)));
        }
      }
    }
    return node.edges;
  }

  /** Some characters of each kind that the automata tell apart there. No text has a surrogate. */
  private Collection<List<Integer>> characterKinds(Node node) {
    List<Regex.Characters> classes =
        indices()
            .boxed()
            .flatMap(i -> automata.get(i).classesRead(node.states.get(i)))
            .distinct()
            .toList();
    SortedSet<Integer> bounds =
        new TreeSet<>(List.of(0, FIRST_VISIBLE_BEYOND_ASCII, Character.MAX_SURROGATE + 1));
    for (Regex.Characters each : classes) {
      for (int i = 0; i < each.ranges().size(); i++) {
        bounds.add(each.ranges().getInt(i) + i % 2);
      }
    }
    Map<BitSet, List<Integer>> kinds = new LinkedHashMap<>();
    READABLE.forEach(
        each -> kinds.computeIfAbsent(kind(each, classes), kind -> new ArrayList<>()).add(each));
    Stream.concat(
            bounds.subSet(FIRST_VISIBLE_BEYOND_ASCII, Character.MAX_CODE_POINT + 1).stream(),
            bounds.headSet(FIRST_VISIBLE_BEYOND_ASCII).stream())
        .filter(each -> each < Character.MIN_SURROGATE || each > Character.MAX_SURROGATE)
        .forEach(each -> kinds.putIfAbsent(kind(each, classes), List.of(each)));
    return kinds.values();
  }

  private static BitSet kind(int character, List<Regex.Characters> classes) {
    BitSet kind = new BitSet();
    for (int i = 0; i < classes.size(); i++) {
      kind.set(i, classes.get(i).contains(character));
    }
    return kind;
  }

  private IntStream indices() {
    return IntStream.range(0, automata.size());
  }
}
