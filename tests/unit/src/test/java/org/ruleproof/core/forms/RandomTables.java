package org.ruleproof.core.forms;

import java.util.List;
import java.util.Random;

/** Writes forms that give one variable a table of lets, whose rows test keys against constants. */
final class RandomTables {
  private static final List<String> COMPARISONS =
      List.of("=", "=", "=", "!=", "<", "<=", ">", ">=");

  private final Random random;

  private RandomTables(long seed) {
    random = new Random(seed * 7919 + 29);
  }

  static String text(long seed) {
    return new RandomTables(seed).form();
  }

  private String form() {
    StringBuilder text = new StringBuilder("form F {\ninput x: integer in 0..5;\n");
    text.append(
        pick(List.of("input y: integer in 0..2;\n", "input y: integer in 0..2 shown if x < 4;\n")));
    text.append(pick(List.of("menu m { p, q, r }\n", "menu m shown if x > 0 { p, q, r }\n")));
    text.append(
        pick(
            List.of(
                "allow only 1 option from m;\n",
                "allow only 1 option from m;\n",
                "allow only 1 option from m if y = 1;\n",
                "allow only 2 options from m;\n")));
    // With few values, many rows overlap and agree.
    int values = 1 + random.nextInt(12);
    for (int row = 3 + random.nextInt(20); row > 0; row--) {
      int value = random.nextInt(values) == 0 ? row : 0;
      text.append("let v be %s if %s;\n".formatted(value, condition(random.nextInt(3))));
    }
    return text + "}\n";
  }

  private String condition(int depth) {
    if (depth > 0) {
      String both =
          condition(depth - 1) + pick(List.of(" and ", " and ", " or ")) + condition(depth - 1);
      return (random.nextInt(6) == 0 ? "(not (%s))" : "(%s)").formatted(both);
    }
    String key = pick(List.of("x", "x", "y", "x + 1"));
    return switch (random.nextInt(6)) {
      case 0, 1 -> pick(List.of("p", "q", "r", "p not selected"));
      case 2 -> random.nextInt(6) + " " + pick(COMPARISONS) + " " + key;
      default -> key + " " + pick(COMPARISONS) + " " + random.nextInt(6);
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
