package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of small blocks with named unknowns, expressions, repeats and aggregates. */
final class RandomRules {
  private final Random random;
  private final List<String> known = new ArrayList<>();

  RandomRules(long seed) {
    this.random = new Random(seed * 7919);
  }

  String block() {
    String facts = some(4, 12, () -> "(%s, %s, %s);".formatted(relation(), number(), number()));
    String statements =
        some(
            1,
            2,
            () ->
                random.nextInt(3) == 0
                    ? statement()
                    : "repeat {\n" + some(1, 3, this::statement) + "\n}");
    return "associons Random {\n" + facts + "\n" + statements + "\n}";
  }

  private String statement() {
    known.clear();
    List<String> terms = new ArrayList<>();
    terms.add("(%s, %s, %s)".formatted(relation(), fresh(), any()));
    if (random.nextInt(3) > 0) {
      terms.add("(%s, %s, %s)".formatted(relation(), oneIn(6) ? expression() : any(), any()));
    }
    if (oneIn(5)) {
      String value = expression();
      terms.add(fresh() + " = " + value);
    }
    if (oneIn(5)) {
      terms.add("non (%s, %s, %s)".formatted(relation(), element(), oneIn(2) ? "?" : element()));
    }
    if (oneIn(3)) {
      terms.add(element() + pick(" = ", " != ", " < ", " >= ") + element());
    }
    Collections.shuffle(terms, random);
    return String.join(" and ", terms) + " => " + right() + ";";
  }

  private String right() {
    if (oneIn(8)) {
      return "non (%s, %s, %s)".formatted(relation(), element(), oneIn(3) ? "?" : element());
    }
    List<String> elements = new ArrayList<>(List.of(element(), element()));
    if (random.nextInt(5) < 2) {
      int at = oneIn(6) ? 0 : 1;
      elements.set(at, pick("min", "min", "max", "sum", "count") + "(" + elements.get(at) + ")");
    }
    return "(%s, %s)".formatted(relation(), String.join(", ", elements));
  }

  private String element() {
    return oneIn(3) ? expression() : oneIn(8) ? number() : unknown();
  }

  /** Each keeps to a few values, so that most blocks end. */
  private String expression() {
    return pick(
            "floor(A + B) mod 4",
            "min(A + 1, 3)",
            "max(A - 0.5, 0)",
            "abs(A - B)",
            "min(ceiling(2 / A), 3)",
            "abs(if A < B then A else 1.50)")
        .replace("A", unknown())
        .replace("B", unknown());
  }

  private String any() {
    return oneIn(2) ? fresh() : oneIn(6) ? "?" : oneIn(8) ? number() : unknown();
  }

  private String fresh() {
    known.add(pick("?v", "?v", "x") + known.size());
    return known.get(known.size() - 1);
  }

  private String unknown() {
    return known.get(random.nextInt(known.size()));
  }

  private String number() {
    return pick("0", "1", "1.0", "2", "2", "3", "1.5");
  }

  private String relation() {
    return pick("p", "q", "r");
  }

  private String some(int fewest, int most, Supplier<String> line) {
    return Stream.generate(line)
        .limit(random.nextInt(fewest, most + 1))
        .collect(Collectors.joining("\n"));
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
