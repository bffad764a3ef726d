package org.ruleproof.core.logic.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks in the product of some automata for a text that each accepts or refuses as it is told to.
 * It prefers what is easy to type. It gives up after a while, so to find none proves nothing.
 */
public final class WitnessSearch {
  /** For a size: the shortest text that is not empty. */
  public static final int ANY_SIZE = -1;

  private static final int MOST_STEPS = 5_000;
  private static final int FIRST_VISIBLE_BEYOND_ASCII = 0xA1;
  private static final int[] READABLE =
      ("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
              + "-.@_+/:,;!?#$%&*=<>()[]{}|~^`' \"\\")
          .chars()
          .toArray();

  /** A text, and the states in which it leaves each automaton. */
  private record Prefix(String text, int size, List<BitSet> states) {}

  private final List<Automaton> automata;
  private final List<Boolean> verdicts;

  private WitnessSearch(Map<Automaton, Boolean> wanted) {
    automata = List.copyOf(wanted.keySet());
    verdicts = List.copyOf(wanted.values());
  }

  /** A text of this size, or of {@link #ANY_SIZE}, that is none of those taken. */
  public static Optional<String> find(Map<Automaton, Boolean> wanted, int size, Set<String> taken) {
    Map<Automaton, Boolean> all = new LinkedHashMap<>(wanted);
    Optional<String> found = new WitnessSearch(all).run(size);
    if (found.filter(taken::contains).isEmpty()) {
      return found;
    }
    List<Regex> texts = taken.stream().sorted().map(Regex::literal).toList();
    all.put(new Automaton(new Regex.Union(texts)), false);
    return new WitnessSearch(all).run(size);
  }

  /** Breadth first for the shortest text; depth first where the size is given. */
  private Optional<String> run(int size) {
    Deque<Prefix> open = new ArrayDeque<>();
    Set<List<Object>> seen = new HashSet<>();
    open.add(new Prefix("", 0, automata.stream().map(Automaton::start).toList()));
    for (int steps = 0; steps < MOST_STEPS && !open.isEmpty(); steps++) {
      Prefix prefix = open.remove();
      if ((size == ANY_SIZE ? prefix.size > 0 : prefix.size == size) && isWanted(prefix)) {
        return Optional.of(prefix.text);
      }
      List<Prefix> longer = new ArrayList<>();
      for (int character : prefix.size == size ? new int[0] : distinctCharacters(prefix)) {
        Prefix next = extended(prefix, character);
        if (isViable(next) && seen.add(List.of(next.states, size == ANY_SIZE ? 0 : next.size))) {
          longer.add(next);
        }
      }
      if (size == ANY_SIZE) {
        open.addAll(longer);
      } else {
        Collections.reverse(longer);
        longer.forEach(open::push);
      }
    }
    return Optional.empty();
  }

  private boolean isWanted(Prefix prefix) {
    return indices().allMatch(i -> Automaton.isAccepting(prefix.states.get(i)) == verdicts.get(i));
  }

  private boolean isViable(Prefix prefix) {
    return indices().noneMatch(i -> verdicts.get(i) && prefix.states.get(i).isEmpty());
  }

  private Prefix extended(Prefix prefix, int character) {
    return new Prefix(
        prefix.text + Character.toString(character),
        prefix.size + 1,
        indices().mapToObj(i -> automata.get(i).after(prefix.states.get(i), character)).toList());
  }

  /** One for each way in which the next character can be told from others. */
  private int[] distinctCharacters(Prefix prefix) {
    List<Regex.Characters> classes =
        indices()
            .boxed()
            .flatMap(i -> automata.get(i).classesRead(prefix.states.get(i)))
            .distinct()
            .toList();
    SortedSet<Integer> edges = new TreeSet<>(List.of(0, FIRST_VISIBLE_BEYOND_ASCII));
    for (Regex.Characters each : classes) {
      for (int i = 0; i < each.ranges().size(); i++) {
        edges.add(each.ranges().getInt(i) + i % 2);
      }
    }
    Set<List<Boolean>> kinds = new HashSet<>();
    return Stream.of(
            Arrays.stream(READABLE).boxed(),
            edges.subSet(FIRST_VISIBLE_BEYOND_ASCII, Character.MAX_CODE_POINT + 1).stream(),
            edges.headSet(FIRST_VISIBLE_BEYOND_ASCII).stream())
        .flatMapToInt(some -> some.mapToInt(Integer::intValue))
        .filter(character -> Character.getType(character) != Character.SURROGATE)
        .filter(character -> kinds.add(classes.stream().map(c -> c.contains(character)).toList()))
        .toArray();
  }

  private IntStream indices() {
    return IntStream.range(0, automata.size());
  }
}
