package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small random diagram with a constant, stores, families, atomic rules, capacities, choices and
 * claims. Its bubbles are {@code P[0]} to {@code P[N - 1]}, and {@code Q}; its values 0, 1 and 2.
 */
final class RandomFamilies {
  /** The flows and stores, from line 2 on. */
  static final List<String> NAMES = List.of("s", "a", "ring", "up", "back", "down");

  static final int FIRST_RULE_LINE = 8;
  static final int RULES = 6;
  static final int INVARIANT_LINE = FIRST_RULE_LINE + RULES;

  /** How a member is named. The store {@code s} may name none. */
  enum Index {
    NONE(""),
    OWN("[i]"),
    NEXT("[(i + 1) mod N]"),
    ZERO("[0]"),
    STORED("[s]"),
    EACH("[k]");

    final String text;

    Index(String text) {
      this.text = text;
    }
  }

  record Use(String name, Index index) {
    @Override
    public String toString() {
      return name + index.text;
    }
  }

  /** Writes the sum, plus one of these, modulo 3. */
  record Output(Use use, List<Integer> added) {}

  /** The sum is that of the tokens, of the stores and of the bubble's own index, modulo 3. */
  record Rule(
      boolean ofFamily,
      boolean atomic,
      List<Use> plus,
      List<Use> minus,
      List<Use> stores,
      int disabledAt,
      List<List<Output>> ways) {}

  final int size;
  final int capacity;
  final int start;
  final int avoided;
  final int ensured;
  final int awaited;
  final boolean ringIsFilled;
  final List<Rule> rules = new ArrayList<>();

  private final Random random;

  /** With no flows to hold them back, bubbles go round, and fairness comes to matter. */
  private final boolean onlyStores;

  RandomFamilies(long seed) {
    random = new Random(seed * 7919);
    onlyStores = seed % 3 == 0;
    size = random.nextInt(4) == 0 ? 3 : 2;
    capacity = random.nextInt(4) == 0 ? 2 : 1;
    start = random.nextInt(2);
    avoided = random.nextInt(3);
    ensured = random.nextInt(3);
    awaited = 1 + random.nextInt(2);
    ringIsFilled = random.nextBoolean();
    for (int i = 0; i < RULES; i++) {
      rules.add(onlyStores && i >= RULES / 2 ? counting() : rule(i < RULES / 2));
    }
  }

  private Rule rule(boolean ofFamily) {
    Index stored = random.nextInt(6) == 0 ? Index.STORED : ofFamily ? Index.OWN : Index.ZERO;
    List<Use> inflows =
        ofFamily
            ? List.of(new Use("ring", Index.OWN), new Use("down", Index.OWN))
            : List.of(new Use("up", Index.NONE), new Use("back", stored));
    List<Use> stores = List.of(new Use("s", Index.NONE), new Use("a", stored));
    List<Use> outflows =
        ofFamily
            ? List.of(
                new Use("ring", Index.NEXT), new Use("up", Index.NONE), new Use("back", Index.OWN))
            : List.of(new Use("down", random.nextBoolean() ? Index.EACH : stored));
    List<Use> written =
        onlyStores
            ? stores.subList(0, 1 + random.nextInt(2))
            : Stream.concat(outflows.stream(), stores.stream()).toList();
    List<Use> plus = some(inflows, onlyStores ? 0 : 0.65);
    return new Rule(
        ofFamily,
        random.nextInt(4) > 0,
        plus,
        some(inflows, 0.3).stream()
            .filter(use -> !plus.contains(use) && use.index() != Index.STORED)
            .toList(),
        some(stores, 0.5),
        random.nextInt(4),
        Stream.generate(() -> some(written, 0.3).stream().map(this::output).toList())
            .limit(random.nextInt(4) == 0 ? 2 : 1)
            .toList());
  }

  /** Given its turns, it brings about what is awaited, unless others undo or disable it. */
  private Rule counting() {
    Use first = new Use("a", Index.ZERO);
    List<Use> stores = random.nextInt(8) == 0 ? List.of(new Use("s", Index.NONE)) : List.of(first);
    List<Output> way = List.of(new Output(first, List.of(1)));
    return new Rule(
        false, random.nextBoolean(), List.of(), List.of(), stores, random.nextInt(6), List.of(way));
  }

  private Output output(Use use) {
    return new Output(use, random.ints(random.nextInt(6) == 0 ? 2 : 1, 0, 3).boxed().toList());
  }

  private List<Use> some(List<Use> uses, double chance) {
    return uses.stream().filter(use -> random.nextDouble() < chance).toList();
  }

  String text() {
    List<String> lines = rules.stream().map(RandomFamilies::text).toList();
    return """
        dataflow D { N = %1$s; Room = %2$s;
        store s: integer = %3$s;
        store a[i in 0..<N]: integer = i;
        flow ring[i in 0..<N]: integer from P[(i + N - 1) mod N] to P[i] capacity Room = %4$s;
        flow up: integer from P to Q capacity Room;
        flow back[i in 0..<N]: integer from P[i] to Q capacity 1;
        flow down[i in 0..<N]: integer from Q to P[i] capacity 1;
        bubble P[i in 0..<N] { %5$s }
        bubble Q { %6$s }
        invariant all i in 0..<N: a[i] != %7$s or ring[i] != [s];
        ensures s != %8$s;
        eventually a[0] = %9$s or size(up) = 2;
        }"""
        .formatted(
            size,
            capacity,
            start,
            ringIsFilled ? "[i]" : "[]",
            String.join("\n", lines.subList(0, RULES / 2)),
            String.join("\n", lines.subList(RULES / 2, RULES)),
            avoided,
            ensured,
            awaited);
  }

  private static String text(Rule rule) {
    String sum =
        Stream.concat(rule.plus().stream(), rule.stores().stream())
            .map(use -> " + " + use)
            .collect(Collectors.joining("", rule.ofFamily() ? "(i" : "(0", ")"));
    String tags =
        Stream.concat(
                rule.plus().stream().map(use -> "+" + use),
                rule.minus().stream().map(use -> "-" + use))
            .collect(Collectors.joining(", "));
    List<String> ways =
        rule.ways().stream()
            .map(
                way ->
                    way.stream()
                            .map(output -> text(output, sum) + " and ")
                            .collect(Collectors.joining())
                        + "true")
            .toList();
    return "%s when %s if %s mod 3 != %s then %s;"
        .formatted(
            rule.atomic() ? "atomic" : "",
            tags.isEmpty() ? "true" : tags,
            sum,
            rule.disabledAt(),
            either(ways));
  }

  private static String text(Output output, String sum) {
    String write = "%s' = (%s + %s) mod 3".formatted(output.use(), sum, either(output.added()));
    return output.use().index() == Index.EACH ? "(all k in 0..<N: " + write + ")" : write;
  }

  private static String either(List<?> parts) {
    return parts.stream()
        .map(Object::toString)
        .collect(Collectors.joining(", ", parts.size() > 1 ? "choose(" : "(", ")"));
  }
}
