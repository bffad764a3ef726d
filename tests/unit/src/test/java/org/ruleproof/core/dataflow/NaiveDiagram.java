package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random diagram, which can write itself as a rule file and can interpret itself straight
 * from the paper's 2.2, with lists for queues. Tokens are 0, 1 and 2.
 */
final class NaiveDiagram {
  private static final int BUBBLES = 3;

  /** The end with this number is the terminator. */
  private static final int WORLD = BUBBLES;

  /** Tests and outputs speak of the sum of the tokens read, modulo 3. A bound of 3 never bites. */
  private record Rule(
      int bubble,
      List<Integer> plus,
      List<Integer> minus,
      int enabledBelow,
      int needsBelow,
      List<Branch> branches) {}

  private record Branch(int holdsBelow, List<Integer> outflows, int added) {}

  private record Pipe(int source, int target, boolean persistent, List<Integer> tokens) {}

  /** A bubble's entry is empty while it is idle; else its rule, then the tokens that it read. */
  private record Configuration(List<List<Integer>> flows, List<List<Integer>> bubbles) {}

  /** For each failure, as its code and line, the length of the shortest trace. */
  record Meaning(int states, Set<String> finals, Map<String, Integer> failures) {}

  private final Random random;
  private final List<Pipe> pipes = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  /** Each ring that {@link #meaning} has found, with the length of the shortest trace. */
  final Map<Set<Integer>, Integer> rings = new HashMap<>();

  /** The configurations in which a run can end, or fail. */
  private final Set<Configuration> ending = new HashSet<>();

  NaiveDiagram(long seed) {
    random = new Random(seed * 7919);
    // With few tokens and none from outside, bubbles come to wait for each other or go round.
    boolean closed = seed % 2 == 1;
    for (int i = 0; i < 6; i++) {
      boolean persistent = random.nextInt(5) == 0;
      List<Integer> tokens =
          random.ints(random.nextInt(persistent || closed ? 2 : 4), 0, 3).boxed().toList();
      pipes.add(
          new Pipe(
              random.nextInt(closed ? BUBBLES : WORLD + 1),
              i < BUBBLES || closed ? i % BUBBLES : random.nextInt(WORLD + 1),
              persistent,
              tokens));
    }
    for (int i = 0; i < 2 * BUBBLES; i++) {
      int bubble = i / 2;
      List<Integer> plus = some(pipe -> pipe.target() == bubble, 0.8);
      List<Integer> minus = some(pipe -> pipe.target() == bubble, 0.2);
      List<Branch> branches =
          Stream.generate(
                  () ->
                      new Branch(
                          bound(4), some(pipe -> pipe.source() == bubble, 0.5), random.nextInt(3)))
              .limit(2)
              .toList();
      rules.add(new Rule(bubble, plus, minus, bound(3), bound(10), branches));
    }
  }

  /** Flow i is on line i + 2, rule i on line i + 8, and the invariant on line 14. */
  String text() {
    StringBuilder text = new StringBuilder("dataflow D { terminator b3;\n");
    for (int i = 0; i < pipes.size(); i++) {
      Pipe pipe = pipes.get(i);
      text.append(
          "%s flow f%s: integer from b%s to b%s = %s;\n"
              .formatted(
                  pipe.persistent() ? "persistent" : "",
                  i,
                  pipe.source(),
                  pipe.target(),
                  pipe.tokens()));
    }
    for (int i = 0; i < rules.size(); i++) {
      text.append(
          (i % 2 == 0 ? "bubble b" + i / 2 + " { %s\n" : "%s }\n").formatted(text(rules.get(i))));
    }
    return text.append("invariant f0 != [1, 0] and size(f4) < 4;\n}").toString();
  }

  private static String text(Rule rule) {
    String sum =
        rule.plus().stream()
            .map(flow -> " + f" + flow)
            .collect(Collectors.joining("", "((0", ") mod 3)"));
    String tags =
        Stream.concat(
                rule.plus().stream().map(flow -> "+f" + flow),
                rule.minus().stream().map(flow -> "-f" + flow))
            .collect(Collectors.joining(", "));
    StringJoiner post = new StringJoiner(" or ");
    for (Branch branch : rule.branches()) {
      // The condition comes last, so that a branch that fails has writes to take back.
      post.add(
          branch.outflows().stream()
                  .map(flow -> "f%s' = (%s + %s) mod 3 and ".formatted(flow, sum, branch.added()))
                  .collect(Collectors.joining())
              + sum
              + " < "
              + branch.holdsBelow());
    }
    return "when %s if %s < %s requires %s < %s then %s;"
        .formatted(
            tags.isEmpty() ? "true" : tags, sum, rule.enabledBelow(), sum, rule.needsBelow(), post);
  }

  /** The result of every schedule, unless there are more states than the bound. */
  Optional<Meaning> meaning(int bound) {
    Configuration start =
        new Configuration(
            pipes.stream().map(Pipe::tokens).toList(), Collections.nCopies(BUBBLES, List.of()));
    Set<Configuration> seen = new HashSet<>(Set.of(start));
    Set<String> finals = new HashSet<>();
    Map<String, Integer> failures = new HashMap<>();
    Map<Configuration, List<Configuration>> steps = new HashMap<>();
    Map<Configuration, Integer> depths = new HashMap<>();
    List<Configuration> level = List.of(start);
    for (int depth = 0; !level.isEmpty() && seen.size() <= bound; depth++) {
      List<Configuration> next = new ArrayList<>();
      for (Configuration now : level) {
        List<Configuration> after = visit(now, depth, finals, failures);
        steps.put(now, after);
        depths.put(now, depth);
        after.stream().filter(seen::add).forEach(next::add);
      }
      level = next;
    }
    if (seen.size() > bound) {
      return Optional.empty();
    }
    for (int known = -1; known < ending.size(); ) {
      known = ending.size();
      steps.forEach(
          (now, after) -> {
            if (!Collections.disjoint(ending, after)) {
              ending.add(now);
            }
          });
    }
    depths.keySet().removeAll(ending);
    if (!finals.isEmpty() && !depths.isEmpty()) {
      failures.put("cannot-finish 1", Collections.min(depths.values()));
    }
    return Optional.of(new Meaning(seen.size(), finals, failures));
  }

  private NaiveWaiting.Need need(Rule rule, Configuration now) {
    Predicate<Integer> empty = flow -> now.flows().get(flow).isEmpty();
    return new NaiveWaiting.Need(
        rule.bubble(),
        rule.plus().stream().anyMatch(empty.negate().and(flow -> !pipes.get(flow).persistent())),
        rule.plus().stream().filter(empty).map(flow -> pipes.get(flow).source()).toList());
  }

  private List<Configuration> visit(
      Configuration now, int depth, Set<String> finals, Map<String, Integer> failures) {
    if (now.flows().get(0).equals(List.of(1, 0)) || now.flows().get(4).size() >= 4) {
      failures.putIfAbsent("invariant-fails 14", depth);
    }
    List<Configuration> next = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      List<Integer> state = now.bubbles().get(rules.get(i).bubble());
      int line = i + 8;
      if (state.isEmpty()) {
        read(now, i).ifPresent(next::add);
      } else if (state.get(0) == i) {
        write(now, rules.get(i), code -> failures.putIfAbsent(code + " " + line, depth + 1))
            .ifPresentOrElse(next::add, () -> ending.add(now));
      }
    }
    if (next.isEmpty() && now.bubbles().stream().allMatch(List::isEmpty)) {
      finals.add(now.flows().toString());
      ending.add(now);
      Set<Set<Integer>> found =
          new NaiveWaiting(rules.stream().map(rule -> need(rule, now)).toList(), WORLD).rings();
      found.forEach(ring -> rings.putIfAbsent(ring, depth));
      for (int i = 0; found.isEmpty() && i < pipes.size(); i++) {
        Pipe pipe = pipes.get(i);
        if (!pipe.persistent()
            && pipe.target() != WORLD
            && pipe.source() != pipe.target()
            && !now.flows().get(i).isEmpty()) {
          failures.putIfAbsent("stuck-tokens " + (i + 2), depth);
        }
      }
    }
    return next;
  }

  private Optional<Configuration> read(Configuration now, int index) {
    Rule rule = rules.get(index);
    List<List<Integer>> flows = new ArrayList<>(now.flows());
    if (rule.plus().stream().anyMatch(flow -> flows.get(flow).isEmpty())
        || rule.minus().stream().anyMatch(flow -> !flows.get(flow).isEmpty())) {
      return Optional.empty();
    }
    List<Integer> state = new ArrayList<>(List.of(index));
    for (int flow : rule.plus()) {
      state.add(flows.get(flow).get(0));
      flows.set(flow, flows.get(flow).stream().skip(pipes.get(flow).persistent() ? 0 : 1).toList());
    }
    return sum(state) < rule.enabledBelow()
        ? Optional.of(changed(now, flows, rule, state))
        : Optional.empty();
  }

  private Optional<Configuration> write(Configuration now, Rule rule, Consumer<String> fail) {
    int sum = sum(now.bubbles().get(rule.bubble()));
    Optional<Branch> taken =
        rule.branches().stream().filter(branch -> sum < branch.holdsBelow()).findFirst();
    if (sum >= rule.needsBelow() || taken.isEmpty()) {
      fail.accept(sum >= rule.needsBelow() ? "precondition-fails" : "postcondition-fails");
      return Optional.empty();
    }
    List<List<Integer>> flows = new ArrayList<>(now.flows());
    for (int flow : taken.get().outflows()) {
      List<Integer> tokens =
          new ArrayList<>(pipes.get(flow).persistent() ? List.of() : flows.get(flow));
      tokens.add((sum + taken.get().added()) % 3);
      flows.set(flow, tokens);
    }
    return Optional.of(changed(now, flows, rule, List.of()));
  }

  private static Configuration changed(
      Configuration now, List<List<Integer>> flows, Rule rule, List<Integer> state) {
    List<List<Integer>> bubbles = new ArrayList<>(now.bubbles());
    bubbles.set(rule.bubble(), state);
    return new Configuration(flows, bubbles);
  }

  private static int sum(List<Integer> state) {
    return state.stream().skip(1).mapToInt(Integer::intValue).sum() % 3;
  }

  private int bound(int rarity) {
    return random.nextInt(rarity) == 0 ? 1 + random.nextInt(2) : 3;
  }

  private List<Integer> some(Predicate<Pipe> test, double chance) {
    return IntStream.range(0, pipes.size())
        .filter(i -> test.test(pipes.get(i)) && random.nextDouble() < chance)
        .boxed()
        .toList();
  }
}
