package org.ruleproof.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The text of a small package, often with an heir or a form that uses it. Most of what can fault is
 * guarded, rightly or not quite. Every table of texts lists the code {@code "A"}.
 */
public final class RandomRuleFile {
  private final Random random;

  /** Each is made when it is first mentioned, since an unused one would be a warning. */
  private final Map<String, String> declarations = new LinkedHashMap<>();

  private final List<String> names = new ArrayList<>();
  private final Map<String, String> inputs = new LinkedHashMap<>();
  private boolean inForm;

  private RandomRuleFile(long seed) {
    random = new Random(seed * 7919 + 5);
  }

  public static String text(long seed) {
    return new RandomRuleFile(seed).file();
  }

  private String file() {
    StringBuilder body = new StringBuilder("k = " + (1 + random.nextInt(2)) + ";\n");
    names.add("k");
    for (String name : chance(60) ? List.of("x") : List.of("x", "y")) {
      body.append(name + " = " + number(chance(60) ? 1 : 2) + ";\n");
      names.add(name);
    }
    body.append(chance(10) ? "ensures " + number(1) + " < 9;\n" : "");
    body.append(
        chance(15)
            ? "requires "
                + leaf()
                + pick(List.of(" > 0", " != 2", " < 3"))
                + " message \"Refused.\";\n"
            : "");
    String heir =
        chance(25) ? "package Heir extends P { k = " + digit() + "; " + call() + "}\n" : "";
    String base = "package P {\n" + String.join("\n", declarations.values()) + "\n" + body + "}\n";
    return base + heir + (chance(70) ? form(heir.isEmpty() ? "P" : "Heir") : "");
  }

  private String call() {
    return inputs.containsKey("a") && chance(50)
        ? "z = P(a = a" + near("", " + 1", " - 1") + ").x; "
        : "";
  }

  private String form(String used) {
    inForm = true;
    List<String> rules = new ArrayList<>(List.of("attention go"));
    for (int i = random.nextInt(3); i > 0; i--) {
      rules.add(
          switch (random.nextInt(7)) {
            case 0, 1 -> "let v" + i + " be " + number(1) + (chance(50) ? " if " + test(1) : "");
            case 2 -> "input z" + i + ": signal shown if " + test(1);
            case 3 -> "require " + test(1) + " if go";
            case 4 -> "enter p" + i + " if " + test(1);
            case 5 -> "exclude go if " + test(1);
            default -> "require " + (inputs.isEmpty() ? "go" : pick(List.copyOf(inputs.keySet())));
          });
    }
    inputs.forEach((name, type) -> rules.add(0, "input " + name + ": " + widened(type)));
    return rules.stream()
        .collect(Collectors.joining(";\n", "form F uses " + used + " {\n", ";\n}\n"));
  }

  private String widened(String type) {
    return type.startsWith("integer") && chance(60) ? "integer in -1..4" : type;
  }

  private String number(int depth) {
    if (depth == 0) {
      return leaf();
    }
    String inner = number(depth - 1);
    if (chance(25)) {
      return everyday(inner);
    }
    int choice = random.nextInt(13);
    return switch (inForm && choice > 8 ? choice - 6 : choice) {
      case 0 -> "(" + inner + pick(List.of(" + ", " - ")) + leaf() + ")";
      case 1 -> pick(List.of("min(", "max(")) + inner + ", " + digit() + ")";
      case 2 -> "(if " + test(depth - 1) + " then " + inner + " else " + leaf() + ")";
      case 3 -> guarded(inner + near(" != 0", " > 1", " >= 0"), "6 div " + inner);
      case 4 -> guarded(inner + near(" in {1, 2}", " > 0", " < 4"), "[2, 0, 1][" + inner + "]");
      case 5 -> "select; when (" + inner + " < 2) 1; " + lastBranch(inner) + " end";
      case 6 -> ofList(inner);
      case 7 -> conversion(inner);
      case 8 -> "floor(round(0.5, " + inner + near("", " * 5000") + "))";
      case 9 -> declared("t", this::numberTable) + "(" + inner + ")";
      case 10 -> declared("u", this::textTable) + "(" + text(depth - 1) + ", " + inner + ")";
      case 11 -> declared("w", this::kindTable) + "(" + input("e", "Kind") + ")";
      default -> declared("f", this::function) + "(" + inner + ")";
    };
  }

  private String everyday(String inner) {
    return switch (random.nextInt(inForm ? 7 : 9)) {
      case 0 -> guarded(inner + near(" != 0", " >= 0"), "floor(power(" + inner + ", -1))");
      case 1 ->
          guarded(inner + near(" in 1..3", " in 0..4"), "sum(slice([5, 6, 7], 1, " + inner + "))");
      case 2 ->
          guarded(
              inner + near(" in 1..<3", " in 1..3"), "first(replace([5, 6], " + inner + ", 0))");
      case 3 -> "weekday(date(2026, 2, " + near("24", "26") + " + " + inner + "))";
      case 4 -> "sum([6 div (i - " + near("9", "2", "6") + ") for i in 1.." + inner + " + 2])";
      case 5 ->
          guarded(inner + near(" in 1..2", " > 0"), "size(substring(\"ab\", 1, " + inner + "))");
      case 6 ->
          "(if "
              + inner
              + " > 2 then fail(\"Refused.\") else 6 div (3 - "
              + inner
              + near("", " - 1")
              + "))";
      case 7 ->
          declared(
                  "g",
                  () ->
                      "g(n: integer in "
                          + near("-9..9", "1..3")
                          + "): integer in "
                          + near("-9..", "2..")
                          + " = n;")
              + "("
              + inner
              + ")";
      default -> declared("d", this::decisionTable) + "(" + inner + ", " + leaf() + ")";
    };
  }

  private String decisionTable() {
    return "table "
        + near("first ", "")
        + "d(m: integer, n: integer): integer { {1, 2}, * -> 6 div (m - "
        + near("3", "2")
        + "); *, ..k -> n; "
        + near("otherwise -> 0;", "2<.., k<.. -> 1;", "")
        + " }";
  }

  private String lastBranch(String subject) {
    return near("otherwise", "when (" + subject + " >= 2)", "when (" + subject + " > 2)") + " 2;";
  }

  private String ofList(String inner) {
    String xs = input("xs", "list<integer>");
    String filled = "size(" + xs + ")" + near(" > 0", " > 1", " >= 0");
    String inside = inner + " >= 1 and " + inner + " <= size(" + xs + ")" + near("", " + 1");
    return switch (random.nextInt(5)) {
      case 0 -> guarded(inside, xs + "[" + inner + "]");
      case 1 -> guarded(filled, pick(List.of("first", "last", "min", "max")) + "(" + xs + ")");
      case 2 -> guarded(filled, "size(" + pick(List.of("header", "trailer")) + "(" + xs + "))");
      case 3 -> "size([6 div i for i in " + xs + " if i" + near(" != 0", " >= 0") + "])";
      default -> guarded(filled, "first([i for i in " + xs + near("", " if i > 0") + "])");
    };
  }

  private String conversion(String inner) {
    return switch (random.nextInt(4)) {
      case 0 -> "integer(" + input("raw", "text") + near("", " ++ \"x\"") + ")";
      case 1 -> "integer(text(" + inner + "))";
      case 2 -> "day(date(\"2024-\" ++ text(" + inner + near(" + 3", "") + ") ++ \"-28\"))";
      default -> "integer(if " + inner + " > 1 then \"2\" else " + near("\"1\"", "\"one\"") + ")";
    };
  }

  private String text(int depth) {
    String code = chance(60) ? input("code", "text") : "\"A\"";
    return chance(50) ? code : "if " + test(depth) + " then \"B\" else " + code;
  }

  private String test(int depth) {
    return number(depth) + pick(List.of(" < ", " > ", " = ", " != ")) + digit();
  }

  private String leaf() {
    return chance(20) ? pick(names) : input(chance(70) ? "a" : "b", "integer in " + range());
  }

  /** A form can name only the inputs that the package has, and its own. */
  private String input(String name, String type) {
    if (inputs.containsKey(name) || (inForm && inputs.put(name, type) == null)) {
      return name;
    }
    inputs.put(name, type);
    if (type.equals("Kind")) {
      declarations.put(type, "type Kind = one of { red, green, blue };");
    }
    String fallback =
        switch (name) {
          case "b" -> chance(40) ? " = k" + near("", " + 2") : "";
          case "code" -> chance(30) ? " = " + near("\"A\"", "\"a\"") : "";
          case "raw" -> chance(30) ? " = " + near("\"1\"", "\"\"") : "";
          default -> "";
        };
    declarations.put(name, "input " + name + ": " + type + fallback + ";");
    return name;
  }

  private String declared(String name, Supplier<String> declaration) {
    if (!declarations.containsKey(name)) {
      declarations.put(name, declaration.get());
    }
    return name;
  }

  private String numberTable() {
    String rows =
        near(
            "..1 -> 1; 2.. -> 0;",
            "0..1 -> 1; 2..3 -> 2;",
            "1 -> 1; 2 -> 2; 3 -> 0;",
            "..1 -> 1; 3.. -> 2;");
    return "table t(integer): integer { " + rows + " }";
  }

  private String textTable() {
    String rows = near("\"B\", ..9 -> 0;", "\"B\", 1..3 -> 2;", "");
    return "table u(text, integer): integer { \"A\", "
        + near("-9", "1")
        + ".. -> 1; "
        + rows
        + " }";
  }

  private String kindTable() {
    return "table w(Kind): integer { red -> 1; green -> 2; " + near("blue -> 0;", "") + " }";
  }

  private String function() {
    return "f(n: integer): integer = "
        + pick(
            List.of(
                "if n" + near(" <= 0", " = 0") + " then 1 else f(n - 1)",
                "if n > 5 then " + near("n", "6 div (n - 6)") + " else f(n + 1)",
                "if n = 0 then 0 else 6 div n",
                "3 div (n - k)"))
        + ";";
  }

  private String guarded(String condition, String value) {
    return chance(55) ? "(if " + condition + " then " + value + " else 1)" : "(" + value + ")";
  }

  /** The first, which is safe, or now and then one that is nearly the same. */
  private String near(String safe, String... others) {
    return chance(70) ? safe : pick(List.of(others));
  }

  private String range() {
    return pick(List.of("1..2", "1..2", "1..3", "1..3", "0..3", "1..4"));
  }

  private String digit() {
    return String.valueOf(random.nextInt(4));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
