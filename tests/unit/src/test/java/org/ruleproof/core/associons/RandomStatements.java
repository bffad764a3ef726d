package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Small, safe blocks in which every feature of a statement meets every other. */
final class RandomStatements {
  /** In order. The relations are named by the texts. */
  static final List<Value> UNIVERSE =
      List.of(Num.of(9), Num.of(10), new Value.Text("p"), new Value.Text("q"));

  private final Random random;
  private final boolean choosing;
  private final boolean openNames;
  private final List<Unknown> unknowns = new ArrayList<>();

  RandomStatements(long seed, boolean choosing) {
    this.random = new Random(seed * 7919);
    this.choosing = choosing;
    this.openNames = random.nextInt(4) == 0;
  }

  Associons block() {
    List<TuplePattern> facts =
        Stream.generate(() -> term(false, () -> constant(0)))
            .limit(4 + random.nextInt(20))
            .toList();
    return new Associons(
        "Random",
        Span.NONE,
        facts,
        List.of(),
        Stream.generate(this::statement).limit(3).toList(),
        List.of());
  }

  private Statement statement() {
    unknowns.clear();
    List<TuplePattern> left = new ArrayList<>();
    for (int i = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      left.add(
          term(false, () -> unknowns.size() < 3 && random.nextBoolean() ? fresh() : knownOrAny()));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      left.add(term(true, this::knownOrAny));
    }
    Collections.shuffle(left, random);
    Filter.Comparison comparison = Filter.Comparison.values()[random.nextInt(6)];
    List<Filter> filters =
        random.nextInt(4) == 0
            ? List.of(new Filter(known(), comparison, known(), Span.NONE))
            : List.of();
    boolean deletes = random.nextInt(3) == 0;
    return new Statement(
        left, filters, term(deletes, deletes ? this::knownOrAny : this::known), Span.NONE);
  }

  private TuplePattern term(boolean negated, Supplier<Element> element) {
    List<Element> elements = new ArrayList<>();
    elements.add(openNames && random.nextInt(3) == 0 ? element.get() : constant(2));
    for (int i = random.nextInt(8) == 0 ? random.nextInt(2) : 2; i > 0; i--) {
      elements.add(element.get());
    }
    return new TuplePattern(negated, elements, Span.NONE);
  }

  private Element fresh() {
    unknowns.add(new Unknown(choosing && random.nextBoolean(), unknowns.size(), Span.NONE));
    return unknowns.get(unknowns.size() - 1);
  }

  private Element knownOrAny() {
    return random.nextInt(5) == 0 ? new Element.Wildcard(Span.NONE) : known();
  }

  private Element known() {
    return unknowns.isEmpty() || random.nextInt(8) == 0
        ? constant(0)
        : unknowns.get(random.nextInt(unknowns.size()));
  }

  private Element constant(int first) {
    return new Element.Constant(UNIVERSE.get(random.nextInt(first, UNIVERSE.size())), Span.NONE);
  }
}
