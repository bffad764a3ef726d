package org.ruleproof.core.equations;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A package around one table, as text and as plain Java. The table's keys are a number that is
 * computed from the input {@code a}, a colour and a truth value.
 *
 * @param guarded whether it is looked up only where {@code c} is true or {@code a} is even
 * @param required whether the package rules out blue where {@code a} is over 2
 */
record RandomDecisionTable(
    String policy, List<Line> lines, int factor, boolean guarded, boolean required) {
  static final List<String> COLOURS = List.of("red", "green", "blue");

  /** The line of the text on which the first row stands. */
  static final int FIRST_LINE = 3;

  /** The inputs of a run. */
  record Run(int a, int colour, boolean c, int bonus) {}

  /** The keys of a look-up. */
  record Point(int n, int colour, boolean c) {}

  /** A row; its value is a function of {@code n} and {@code bonus}. */
  record Line(String keys, Predicate<Point> fits, String value, IntBinaryOperator gives) {
    boolean isOtherwise() {
      return keys.equals("otherwise");
    }
  }

  private record Cell(String text, IntPredicate holds) {}

  static RandomDecisionTable of(Random random) {
    boolean computes = random.nextBoolean();
    List<Line> lines = new ArrayList<>();
    for (int i = random.nextInt(7); i >= 0; i--) {
      lines.add(line(random, computes));
    }
    if (random.nextInt(3) == 0) {
      lines.add(new Line("otherwise", point -> true, "9", (n, bonus) -> 9));
    }
    String policy = List.of("", "", "first", "first", "all").get(random.nextInt(5));
    return new RandomDecisionTable(
        policy, lines, 1 + random.nextInt(2), random.nextInt(3) == 0, random.nextInt(3) == 0);
  }

  /** The same with a row replaced, or with two swapped. */
  RandomDecisionTable edited(Random random) {
    List<Line> edited = new ArrayList<>(lines);
    int plain = (int) lines.stream().filter(line -> !line.isOtherwise()).count();
    int at = random.nextInt(plain);
    edited.set(
        at,
        random.nextBoolean()
            ? line(random, random.nextBoolean())
            : edited.set(random.nextInt(plain), lines.get(at)));
    return new RandomDecisionTable(policy, edited, factor, guarded, required);
  }

  private static Line line(Random random, boolean computes) {
    Cell n = number(random);
    Cell colour = listed(random, COLOURS);
    Cell c = listed(random, List.of("false", "true"));
    int k = random.nextInt(3);
    List<String> values = List.of("" + k, "n", "min(n, " + k + ")", "bonus + " + k);
    List<IntBinaryOperator> meanings =
        List.of(
            (x, bonus) -> k,
            (x, bonus) -> x,
            (x, bonus) -> Math.min(x, k),
            (x, bonus) -> bonus + k);
    int kind = computes ? random.nextInt(4) : 0;
    return new Line(
        n.text + ", " + colour.text + ", " + c.text,
        at -> n.holds.test(at.n) && colour.holds.test(at.colour) && c.holds.test(at.c ? 1 : 0),
        values.get(kind),
        meanings.get(kind));
  }

  private static Cell number(Random random) {
    int low = random.nextInt(7);
    int high = low + 2 + random.nextInt(3);
    return switch (random.nextInt(9)) {
      case 0 -> new Cell("" + low, n -> n == low);
      case 1 -> new Cell("{" + high + ", " + low + "}", n -> n == low || n == high);
      case 2 -> new Cell(low + "..", n -> n >= low);
      case 3 -> new Cell("..<" + low, n -> n < low);
      case 4 -> new Cell(low + "<..<" + high, n -> n > low && n < high);
      case 5 -> new Cell(low + ".." + high, n -> n >= low && n <= high);
      case 6 -> new Cell("..edge", n -> n <= 3);
      case 7 -> new Cell("edge<..", n -> n > 3);
      default -> new Cell("*", n -> true);
    };
  }

  private static Cell listed(Random random, List<String> names) {
    int one = random.nextInt(names.size());
    int other = random.nextInt(names.size());
    return switch (random.nextInt(4)) {
      case 0 -> new Cell(names.get(one), i -> i == one);
      case 1 ->
          new Cell(
              "{" + names.get(one) + ", " + names.get(other) + "}", i -> i == one || i == other);
      default -> new Cell("*", i -> true);
    };
  }

  /** With something more in the package. */
  String text(String more) {
    String call = policy.equals("all") ? "t(a * %s, colour, c)" : "[t(a * %s, colour, c)]";
    return """
        package P { type Colour = one of { red, green, blue }; edge = 1 + 2;
        table %s t(n: integer, Colour, boolean): integer {
        %s}
        input a: integer in 0..4; input colour: Colour; input c: boolean; input bonus: integer in 0..1;
        x = if %s then %s else [];
        y = bonus; %s %s }
        """
        .formatted(
            policy,
            lines.stream().map(line -> line.keys + " -> " + line.value + ";\n").collect(joining()),
            guarded ? "c or a mod 2 = 0" : "true",
            call.formatted(factor),
            required ? "requires a > 2 implies colour != blue;" : "",
            more);
  }

  /** All that the package accepts. */
  List<Run> runs() {
    return IntStream.range(0, 60)
        .mapToObj(i -> new Run(i % 5, i / 5 % 3, i / 15 % 2 == 1, i / 30))
        .filter(run -> !required || run.a <= 2 || run.colour != 2)
        .toList();
  }

  boolean looksUp(Run run) {
    return !guarded || run.c || run.a % 2 == 0;
  }

  Point keys(Run run) {
    return new Point(run.a * factor, run.colour, run.c);
  }

  /** The rows that fit; {@code otherwise} only if no other does. */
  List<Integer> fitting(Point keys) {
    List<Integer> all =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).fits.test(keys)).boxed().toList();
    return all.stream().filter(i -> all.size() == 1 || !lines.get(i).isOtherwise()).toList();
  }

  int value(int row, Run run) {
    return lines.get(row).gives.applyAsInt(keys(run).n, run.bonus);
  }

  /** What {@code x} comes to, as it is printed; or "fails". */
  String result(Run run) {
    List<Integer> taken = looksUp(run) ? fitting(keys(run)) : List.of();
    boolean all = policy.equals("all");
    return looksUp(run) && taken.isEmpty() && !all
        ? "fails"
        : taken.stream().limit(all ? taken.size() : 1).map(i -> value(i, run)).toList().toString();
  }
}
