package org.ruleproof.core.programs;

import java.util.List;
import java.util.Random;

/**
 * A random program over a list {@code a} and an integer {@code i}. It does things that can fail,
 * each behind a safeguard that is placed at random, and is now and then the wrong one.
 */
final class RiskyProgram {
  /** An integer expression, and when it is safe. */
  private record Risk(String value, String safe) {}

  private static final List<Risk> RISKS =
      List.of(
          new Risk("a[i]", "1 <= i and i <= size(a)"),
          new Risk("a[i + 1]", "0 <= i and i < size(a)"),
          new Risk("a[size(a) - i]", "0 <= i and i < size(a)"),
          new Risk("first(a)", "size(a) > 0"),
          new Risk("max(a)", "a != []"),
          new Risk("last(header(a))", "size(a) > 1"),
          new Risk("size(trailer(a))", "size(a) >= 1"),
          new Risk("12 div i", "i != 0"),
          new Risk("12 mod (size(a) - 6)", "size(a) < 6"),
          new Risk("choose(1, 12 div (i - 7))", "i < 7"),
          new Risk("(q where q = 12 div (i + 2); end)", "i >= 0"),
          new Risk("size([a[i] for x in a])", "i = 1"),
          new Risk("size([6 div (x - 2) for x in a if x < i])", "i <= 2"),
          new Risk("size([6 div x for x in a])", "(all x in a: x != 0)"),
          new Risk("size([6 div (x - 2) for x in a])", "not (some x in a: x > 1)"),
          new Risk("integer(if i > 0 then \"1\" else \"one\")", "i > 0"),
          new Risk("sign-of(i)", "i >= 0"),
          new Risk("down(i)", "i >= 0"),
          new Risk("total(a, i)", "i >= 1"),
          new Risk("back(a, i)", "0 <= i and i <= size(a)"),
          new Risk("cliff(i)", "i < 2"));

  private static final String FUNCTIONS =
      """
      sign-of(n: integer): integer = select; when (n > 0) 1; when (n = 0) 0; end;
      down(n: integer): integer = if n = 0 then 0 else down(n - 1);
      total(a: list<integer>, n: integer): integer = if n > size(a) then 0 else a[n] + total(a, n + 1);
      back(a: list<integer>, n: integer): integer = if n = 0 then 0 else a[n] + back(a, n - 1);
      cliff(n: integer): integer = if n <= 0 then 0 else cliff(n - 1) + 1 div (n - 7);
      action y: integer = zero() { y = 0; }
      action y: integer = add(p: integer, q: integer) { y = p + q; }
      action j: integer = next(i: integer) { j = i + 1; }
      """;

  private static final String INPUTS = "(a: list<integer>, i: integer)";

  private final Random random;
  private final StringBuilder others = new StringBuilder();
  private int labels;

  private RiskyProgram(long seed) {
    random = new Random(seed * 7919);
  }

  static String text(long seed) {
    RiskyProgram program = new RiskyProgram(seed);
    Risk risk = program.risk();
    String root =
        "y: integer = main%s and { requires %s; p = %s q = %s y = add(p, q); }"
            .formatted(INPUTS, program.safeguard(risk), program.use(risk), program.node("q"));
    return "program P {\n" + FUNCTIONS + root + "\n" + program.others + "}";
  }

  /** What follows {@code output =}. */
  private String node(String output) {
    Risk risk = risk();
    String safe = safeguard(risk);
    String label = "n" + labels++;
    return switch (random.nextInt(7)) {
      case 0 -> action("", "if %s then %s else 0".formatted(safe, risk.value())) + "(a, i);";
      case 1 ->
          "%1$s(a, i) or { [%2$s] %3$s = %4$s [not (%2$s)] %3$s = %5$s }"
              .formatted(label, safe, output, use(risk), node(output));
      case 2 -> {
        String guard = "(%s) and %s > 0".formatted(safe, plain(risk));
        yield "%1$s(a, i) or { [%2$s] %3$s = zero(); [not (%2$s)] %3$s = zero(); }"
            .formatted(label, guard, output);
      }
      case 3 ->
          action(
                  "ensures %s implies y = %s;".formatted(safe, plain(risk)),
                  "if %s then %s else 0".formatted(risk.safe(), plain(risk)))
              + "(a, i);";
      case 4 -> {
        String first = use(risk);
        others.append(
            "y: integer = %s%s and { requires %s; p = %s q = zero(); y = add(p, q); }\n"
                .formatted(label, INPUTS, safe, first));
        yield "%1$s-if(a, i) or { [%2$s] %3$s = %1$s(a, i); [not (%2$s)] %3$s = zero(); }"
            .formatted(label, safeguard(risk), output);
      }
      case 5 ->
          "%s(a, i) and { j = next(i); %s = %s }"
              .formatted(
                  label,
                  output,
                  action("", "if %s then %s else 0".formatted(safe, risk.value())) + "(a, j);");
      default -> loop(label, output, risk);
    };
  }

  /** Goes from {@code i} to about the end of the list. */
  private String loop(String label, String output, Risk risk) {
    String step =
        random.nextBoolean()
            ? action("", "a[i]")
            : action("", "if %s then %s else 0".formatted(safeguard(risk), risk.value()));
    int from = random.nextInt(6) == 0 ? 0 : 1;
    int past = random.nextInt(6) == 0 ? 1 : 0;
    others.append(
        """
        y: integer = %1$s%2$s or { requires i >= %3$s; decreases size(a) + 1 - i;
          [i > size(a) + %4$s] y = zero();
          [i <= size(a) + %4$s] y = %1$s-step(a, i) and { h = %5$s(a, i); j = next(i); r = %1$s(a, j); y = add(h, r); } }
        """
            .formatted(label, INPUTS, from, past, step));
    return "%1$s-if(a, i) or { [i >= %2$s] %3$s = %1$s(a, i); [i < %2$s] %3$s = zero(); }"
        .formatted(label, from, output);
  }

  private String use(Risk risk) {
    String contract = random.nextInt(4) == 0 ? "requires " + safeguard(risk) + ";" : "";
    return action(contract, risk.value()) + "(a, i);";
  }

  private String action(String contract, String value) {
    String label = "act" + labels++;
    others.append(
        "action y: integer = %s%s { %s y = %s; }\n".formatted(label, INPUTS, contract, value));
    return label;
  }

  /** Only an action may choose. */
  private static String plain(Risk risk) {
    return risk.value().replace("choose(1, ", "(");
  }

  private String safeguard(Risk risk) {
    return (random.nextInt(5) == 0 ? risk() : risk).safe();
  }

  private Risk risk() {
    return RISKS.get(random.nextInt(RISKS.size()));
  }
}
