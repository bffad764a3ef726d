package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A random file of packages over the inputs {@code a} and {@code b}, and an interpreter for it that
 * shares nothing with the product. {@code Heir} extends {@code Base}; two further packages differ
 * only in which of those they call, and {@code Outer} calls one of these two. Whatever can be
 * reported stands on a line of its own.
 */
final class RandomCalls {
  static final List<String> PACKAGES = List.of("Base", "Heir", "CallsBase", "CallsHeir", "Outer");
  private static final int LOW = -2;
  private static final int HIGH = 3;

  /** A run that has no value; the message is the finding, as {@code code:line}. */
  private static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String finding) {
      super(finding, null, false, false);
    }
  }

  private interface Code extends ToLongFunction<Run> {}

  private static final class Rules {
    final Map<String, Code> equations = new LinkedHashMap<>();
    final List<Code> requires = new ArrayList<>();
    final Map<Integer, Code> ensures = new LinkedHashMap<>();
  }

  /** One run, by need. */
  static final class Run {
    private final Rules rules;
    private final Map<String, LongSupplier> inputs;

    private Run(Rules rules, Map<String, LongSupplier> inputs) {
      this.rules = rules;
      this.inputs = inputs;
    }

    long value(String name) {
      LongSupplier input = inputs.get(name);
      return input != null
          ? input.getAsLong()
          : requireNonNull(rules.equations.get(name)).applyAsLong(this);
    }

    boolean isAccepted() {
      return attempt(() -> meetsRequires() ? 1 : 0).orElse(0L) == 1;
    }

    /** Nothing if it fails. */
    Optional<Long> result(String name) {
      return attempt(() -> value(name));
    }

    private boolean meetsRequires() {
      return rules.requires.stream().allMatch(each -> each.applyAsLong(this) == 1);
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final Map<String, Rules> packages = new HashMap<>();
  private Random random;

  RandomCalls(long seed) {
    random = new Random(seed * 7919 + 1);
    Rules base = begin("Base", "input a, b: integer in -2..3;\nf(p: integer): integer = p - b;\n");
    equation(base, "x", () -> expression(2, List.of("a", "b"), ""));
    equation(base, "y", () -> expression(2, List.of("a", "x", "x"), ""));
    requires(base);
    ensures(base, "this");
    Rules heir = begin("Heir", "");
    heir.equations.putAll(base.equations);
    heir.requires.addAll(base.requires);
    heir.ensures.putAll(base.ensures);
    if (random.nextBoolean()) {
      equation(heir, "x", () -> expression(1, List.of("a", "b"), ""));
    }
    requires(heir);
    ensures(heir, "Base");
    for (String callee : List.of("Base", "Heir")) {
      random = new Random(seed * 104_729 + 2);
      Rules caller =
          begin(
              "Calls" + callee, "input a, b: integer in -2..3;\nf(p: integer): integer = p - b;\n");
      equation(caller, "x", () -> expression(2, List.of("a", "b"), callee));
      equation(
          caller, "y", () -> call(callee, false, () -> expression(1, List.of("a", "x"), callee)));
      requires(caller);
    }
    Rules outer =
        begin("Outer", "input a, b: integer in -2..3;\nf(p: integer): integer = p - b;\n");
    equation(
        outer,
        "y",
        () -> call("CallsHeir", false, () -> expression(1, List.of("a", "b"), "CallsBase")));
    ensures(outer, "this");
    text.append("}\n");
  }

  String text() {
    return text.toString();
  }

  /** One for each pair of inputs, in the same order for every package. */
  List<Run> everyRun(String name) {
    List<Run> runs = new ArrayList<>();
    for (long a = LOW; a <= HIGH; a++) {
      for (long b = LOW; b <= HIGH; b++) {
        runs.add(
            new Run(
                requireNonNull(packages.get(name)), Map.of("a", constant(a), "b", constant(b))));
      }
    }
    return runs;
  }

  /** The findings of all the packages as {@code code:line}, by trying every input. */
  Set<String> findings() {
    Set<String> found = new TreeSet<>();
    for (String name : PACKAGES) {
      List<Run> accepted = everyRun(name).stream().filter(Run::isAccepted).toList();
      if (accepted.isEmpty()) {
        found.add("inconsistent:" + name);
        continue;
      }
      everyRun(name).forEach(run -> attempt(() -> run.meetsRequires() ? 1 : 0, found));
      accepted.forEach(
          run ->
              run.rules.equations.keySet().forEach(each -> attempt(() -> run.value(each), found)));
      accepted
          .get(0)
          .rules
          .ensures
          .forEach(
              (line, claim) -> {
                List<Long> truths =
                    accepted.stream()
                        .flatMap(run -> attempt(() -> claim.applyAsLong(run)).stream())
                        .toList();
                if (truths.isEmpty() || truths.contains(0L)) {
                  found.add((truths.isEmpty() ? "never-applies:" : "assertion-fails:") + line);
                }
              });
    }
    return found;
  }

  private Rules begin(String name, String members) {
    text.append(packages.isEmpty() ? "" : "}\n").append("package ").append(name);
    text.append(name.equals("Heir") ? " extends Base {\n" : " {\n").append(members);
    Rules rules = new Rules();
    packages.put(name, rules);
    return rules;
  }

  private void equation(Rules rules, String name, Supplier<Code> value) {
    text.append(name).append(" = ");
    rules.equations.put(name, value.get());
    text.append(";\n");
  }

  private void requires(Rules rules) {
    if (random.nextInt(3) == 0) {
      return;
    }
    int most = random.nextInt(9) - 5;
    boolean orElse = random.nextBoolean();
    text.append("requires a - b < ").append(most).append(orElse ? " or x > 0;\n" : ";\n");
    rules.requires.add(
        run -> run.value("a") - run.value("b") < most || (orElse && run.value("x") > 0) ? 1 : 0);
  }

  private void ensures(Rules rules, String callee) {
    int line = line();
    int step = random.nextInt(7) - 2;
    text.append("ensures ");
    Code other =
        call(
            callee,
            true,
            () -> {
              text.append("a + (").append(step).append(")");
              return run -> run.value("a") + step;
            });
    int slack = random.nextInt(4);
    text.append(" <= y + ").append(slack).append(";\n");
    rules.ensures.put(line, run -> other.applyAsLong(run) <= run.value("y") + slack ? 1 : 0);
  }

  private Code expression(int depth, List<String> names, String callee) {
    Supplier<Code> part = () -> operand(depth - 1, names, callee);
    int kind = depth == 0 ? 0 : random.nextInt(callee.isEmpty() ? 6 : 8);
    if (kind == 0) {
      String name = names.get(random.nextInt(names.size()));
      text.append(name);
      return run -> run.value(name);
    } else if (kind == 1) {
      int line = newLine();
      text.append("5 div ");
      Code divisor = part.get();
      return run -> {
        long by = divisor.applyAsLong(run);
        return by == 0 ? fail("division-by-zero:" + line) : Math.floorDiv(5, by);
      };
    } else if (kind == 2) {
      text.append("f");
      Code argument = part.get();
      return run -> argument.applyAsLong(run) - run.value("b");
    } else if (kind == 3) {
      text.append("max(0, ");
      Code value = part.get();
      text.append(")");
      return run -> Math.max(0, value.applyAsLong(run));
    } else if (kind <= 5) {
      text.append("if ");
      Code test = part.get();
      text.append(" > 0 then 1 else ");
      Code otherwise = part.get();
      return run -> test.applyAsLong(run) > 0 ? 1 : otherwise.applyAsLong(run);
    }
    return call(callee, false, part);
  }

  private Code operand(int depth, List<String> names, String callee) {
    text.append("(");
    Code code = expression(depth, names, callee);
    text.append(")");
    return code;
  }

  private Code call(String callee, boolean strict, Supplier<Code> value) {
    String refusal = "assertion-fails:" + (strict ? line() : newLine());
    String input = random.nextBoolean() ? "a" : "b";
    text.append(callee).append("(").append(input).append(" = (");
    Code argument = value.get();
    text.append(")).y");
    return run -> {
      Map<String, LongSupplier> inputs = new HashMap<>(run.inputs);
      inputs.put(
          input,
          () -> {
            long given = argument.applyAsLong(run);
            return given < LOW || given > HIGH ? fail(refusal) : given;
          });
      Run other = new Run(packages.getOrDefault(callee, run.rules), inputs);
      if (strict) {
        other.value(input);
      }
      return other.meetsRequires() ? other.value("y") : fail(refusal);
    };
  }

  private static LongSupplier constant(long value) {
    return () -> value;
  }

  private static Optional<Long> attempt(LongSupplier value) {
    return attempt(value, new HashSet<>());
  }

  /** Nothing if it fails, which is then among the findings. */
  private static Optional<Long> attempt(LongSupplier value, Set<String> found) {
    try {
      return Optional.of(value.getAsLong());
    } catch (Failure failure) {
      found.add(failure.getMessage());
      return Optional.empty();
    }
  }

  private static long fail(String finding) {
    throw new Failure(finding);
  }

  private int newLine() {
    text.append('\n');
    return line();
  }

  private int line() {
    return 1 + (int) text.chars().filter(c -> c == '\n').count();
  }
}
