package org.ruleproof.benchmarks.growth;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** Texts of any size, none of which has an error. */
public final class GrowthInputs {
  private GrowthInputs() {}

  public static String equations(int size) {
    return "package P {\ninput v0: integer in 0..;\n"
        + repeat(size, "v%1$s = v%2$s + 1;")
        + "last = v"
        + size
        + ";\nensures last > 0;\n}";
  }

  /** A chain in which each variable branches on the one before. */
  public static String selects(int size) {
    return "package P {\ninput a: integer in 0..100000;\nv0 = a;\n"
        + repeat(size - 1, "v%1$s = select; when (v%2$s < %1$s) v%2$s + 1; otherwise v%2$s; end;")
        + "}\n";
  }

  /** A chain in which each input must exceed the one before. */
  public static String comparisons(int size) {
    return "form F {\n"
        + repeat(size, "input x%2$s: integer in 0..1000000;")
        + repeat(size - 1, "require x%1$s > x%2$s;")
        + "}\n";
  }

  public static String lets(int size) {
    return "form F {\ninput v0: integer;\n" + repeat(size, "let v%1$s be v%2$s + 1;") + "}";
  }

  public static String requires(int size) {
    return "form F {\ninput v0: text;\n"
        + repeat(size, "input v%1$s: text; require v%1$s if v%2$s selected;")
        + "}";
  }

  /** A long form in parts that have nothing to do with each other. */
  public static String sections(int size) {
    String section =
        """
        input age%1$s: integer in 0..120;
        input guardian%1$s: text shown if age%1$s < 18;
        menu plan%1$s { basic, senior }
        require guardian%1$s;
        allow only 1 option from plan%1$s;
        require age%1$s >= 65 if plan%1$s.senior;""";
    return "form F {\n" + repeat(size, section) + "}";
  }

  public static String menu(int size) {
    return "form F {\nmenu m {\n" + repeat(size, "o%1$s,") + "o0 }\nallow only 1 option from m;\n}";
  }

  /** One variable, given by a let for each value of a key. */
  public static String table(int size) {
    return "form F {\ninput key: integer;\n" + repeat(size, "let v be %2$s if key = %1$s;") + "}";
  }

  /** Every item but the first is dead, and for the same reason. */
  public static String dead(int size) {
    return "form F {\ninput v0: text;\nrequire v0;\n"
        + repeat(size, "input v%1$s: text; exclude v%1$s if v0 selected;")
        + "}";
  }

  public static String sum(int size) {
    return "package P {\ninput x: integer in 1..9;\nshare = 1 / (x" + " + x".repeat(size) + ");\n}";
  }

  /** Groups of four features under one root. */
  public static String features(int size) {
    String group =
        "\t\t\tG%1$s\n\t\t\t\talternative\n\t\t\t\t\tA%1$s\n\t\t\t\t\tB%1$s\n\t\t\t\t\tC%1$s";
    return "features\n\tRoot\n\t\toptional\n\t\t\tG0\n"
        + repeat(size / 4, group)
        + "constraints\n"
        + repeat(size / 4, "\tA%1$s => G%2$s");
  }

  public static String countdown(int size) {
    return """
        program P {
          action r: integer = start() { r = %s; }
          action r: integer = same(n: integer) { r = n; }
          action r: integer = pred(n: integer) { r = n - 1; }
          k: integer = main() and { n = start(); k = down(n); }
          k: integer = down(n: integer) or {
            [n = 0] k = same(n);
            [n > 0] k = lower(n) and { m = pred(n); k = down(m); }
          }
        }"""
        .formatted(size);
  }

  /** One round for each edge. */
  public static String paths(int size) {
    return "associons A {\n(seen, 0);\n"
        + repeat(size, "(edge, %2$s, %1$s);")
        + "(seen, x0) and (edge, x0, x1) => (seen, x1);\n}";
  }

  public static String pipeline(int size) {
    return """
        dataflow D {
          terminator In, Out;
          flow I: integer from In to B = [%s0];
          flow O: integer from B to Out;
          bubble B { when +I then O' = I + 1; }
        }"""
        .formatted(repeat(size, "%s,"));
  }

  /** A line for each number from 1, given that number and the one before it. */
  private static String repeat(int count, String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> line.formatted(i, i - 1) + "\n")
        .collect(joining());
  }
}
