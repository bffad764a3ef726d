package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A small random package over the inputs {@code a} and {@code b}: its text, and an interpreter for
 * it that shares nothing with the product. Whatever can be reported stands on a line of its own.
 */
final class RandomPackage {
  static final int LOW = -2;
  static final int HIGH = 3;
  static final List<String> EQUATIONS = List.of("x", "y", "z");

  /** A run that failed, as {@code code:line}. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String finding) {
      super(finding, null, false, false);
    }
  }

  /** One run, by need. */
  final class Run {
    final Set<String> used = new LinkedHashSet<>();
    private final Map<String, Long> inputs;

    Run(long a, long b) {
      inputs = Map.of("a", a, "b", b);
    }

    long value(String name) {
      Long input = inputs.get(name);
      if (input == null) {
        return requireNonNull(equations.get(name)).applyAsLong(new Scope(this, () -> 0));
      }
      used.add(name);
      return input;
    }
  }

  private record Scope(Run run, LongSupplier parameter) {}

  private interface Code extends ToLongFunction<Scope> {}

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, Code> equations = new HashMap<>();
  private final List<String> names = new ArrayList<>(List.of("a", "b"));

  /** For the line of each {@code when}, that of the one around it, or 0. */
  private final Map<Integer, Integer> whens = new HashMap<>();

  private final Set<Integer> entered = new HashSet<>();
  private final int gap;
  private final int ensuresLine;
  private @Nullable Code function;
  private int enclosing;

  RandomPackage(long seed) {
    random = new Random(seed);
    gap = random.nextInt(7) - 3;
    text.append("package P {\ninput a, b: integer in -2..3;\n");
    text.append("table t(integer): integer { ..<%s -> 1; %s.. -> -2; }\n".formatted(gap, gap + 1));
    text.append("f(p: integer): integer = ");
    function = expression(2);
    for (String name : EQUATIONS) {
      text.append(";\n").append(name).append(" = ");
      equations.put(name, name.equals("z") ? call(2) : expression(2));
      names.add(name);
    }
    text.append(";\n");
    ensuresLine = line();
    text.append("ensures ");
    equations.put("ensures", condition(0));
    text.append(";\n}\n");
  }

  String text() {
    return text.toString();
  }

  EquationPackage model() {
    return Packages.read(text());
  }

  List<Run> everyRun() {
    return LongStream.rangeClosed(LOW, HIGH)
        .boxed()
        .flatMap(a -> LongStream.rangeClosed(LOW, HIGH).mapToObj(b -> new Run(a, b)))
        .toList();
  }

  /** The findings as {@code code:line}, by trying every input. */
  Set<String> findings() {
    Set<String> found = new TreeSet<>();
    for (Run run : everyRun()) {
      for (String root : equations.keySet()) {
        try {
          if (run.value(root) == 0 && root.equals("ensures")) {
            found.add("assertion-fails:" + ensuresLine);
          }
        } catch (Failure failure) {
          found.add(failure.getMessage());
        }
      }
    }
    whens.forEach(
        (line, outer) -> {
          if (!entered.contains(line) && (outer == 0 || entered.contains(outer))) {
            found.add("never-applies:" + line);
          }
        });
    return found;
  }

  private Code expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 1 -> sum(depth);
      case 2 -> division(depth);
      case 3 -> lookup(depth);
      case 4, 5 -> select(depth);
      case 6 -> function == null ? leaf() : call(depth);
      default -> leaf();
    };
  }

  private Code leaf() {
    int pick = random.nextInt(names.size() + 2);
    if (pick < names.size()) {
      String name = names.get(pick);
      text.append(name);
      return scope -> scope.run().value(name);
    }
    if (function == null) {
      text.append("p");
      return scope -> scope.parameter().getAsLong();
    }
    int constant = random.nextInt(4);
    text.append(constant);
    return scope -> constant;
  }

  private Code sum(int depth) {
    Code left = operand("", depth);
    Code right = operand(" - ", depth);
    return scope -> left.applyAsLong(scope) - right.applyAsLong(scope);
  }

  private Code division(int depth) {
    int line = newLine();
    Code divisor = operand("5 div ", depth);
    return scope -> {
      long by = divisor.applyAsLong(scope);
      return by == 0 ? fail("division-by-zero", line) : Math.floorDiv(5, by);
    };
  }

  private Code lookup(int depth) {
    int line = newLine();
    Code key = operand("t", depth);
    return scope -> {
      long value = key.applyAsLong(scope);
      return value == gap ? fail("missing-key", line) : value < gap ? 1 : -2;
    };
  }

  private Code call(int depth) {
    Code argument = operand("f", depth);
    Code body = requireNonNull(function);
    return scope -> body.applyAsLong(new Scope(scope.run(), () -> argument.applyAsLong(scope)));
  }

  private Code select(int depth) {
    int line = newLine();
    text.append("select;");
    Code code = branches(1 + random.nextInt(3), depth, line);
    text.append(" end");
    return code;
  }

  private Code branches(int count, int depth, int selectLine) {
    if (count == 0) {
      return random.nextBoolean()
          ? scope -> fail("incomplete-select", selectLine)
          : result(" otherwise ", depth);
    }
    int line = newLine();
    int outer = enclosing;
    whens.put(line, outer);
    text.append("when (");
    Code condition = condition(0);
    enclosing = line;
    Code result = result(") 0 + ", depth);
    enclosing = outer;
    Code rest = branches(count - 1, depth, selectLine);
    return scope -> {
      if (condition.applyAsLong(scope) == 0) {
        return rest.applyAsLong(scope);
      }
      entered.add(line);
      return result.applyAsLong(scope);
    };
  }

  private Code result(String before, int depth) {
    Code result = operand(before, depth);
    text.append(";");
    return result;
  }

  private Code condition(int nesting) {
    Code left = leaf();
    int bound = random.nextInt(6) - 2;
    boolean less = random.nextBoolean();
    text.append(less ? " < " : " >= ").append(bound);
    Code test = scope -> (left.applyAsLong(scope) < bound) == less ? 1 : 0;
    if (nesting > 0 || random.nextBoolean()) {
      return test;
    }
    text.append(" or ");
    Code other = condition(nesting + 1);
    return scope -> test.applyAsLong(scope) != 0 ? 1 : other.applyAsLong(scope);
  }

  private Code operand(String before, int depth) {
    text.append(before).append("(");
    Code code = expression(depth - 1);
    text.append(")");
    return code;
  }

  private static long fail(String code, int line) {
    throw new Failure(code + ":" + line);
  }

  private int newLine() {
    text.append('\n');
    return line();
  }

  private int line() {
    return 1 + (int) text.chars().filter(c -> c == '\n').count();
  }
}
