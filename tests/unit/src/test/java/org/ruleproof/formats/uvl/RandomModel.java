package org.ruleproof.formats.uvl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A small random feature model as UVL text, with its meaning over sets of features as bits. */
public final class RandomModel {
  static final int SIZE = 8;

  private record Formula(String text, int level, IntPredicate holds) {}

  final int[] parents = new int[SIZE];
  final BitSet mandatory = new BitSet();
  final List<IntPredicate> tree = new ArrayList<>();
  final List<IntPredicate> constraints = new ArrayList<>();
  final List<String> lines = new ArrayList<>(List.of("features"));
  private final Random random;
  private int count;

  RandomModel(long seed) {
    random = new Random(seed * 31 + 7);
    tree.add(set -> has(set, 0));
    feature(-1, 1);
    while (count < SIZE) {
      group(0, 2);
    }
    lines.add("constraints");
    for (int i = random.nextInt(5); i > 0; i--) {
      Formula formula = formula(2);
      lines.add("\t" + formula.text);
      constraints.add(formula.holds);
    }
  }

  public static String text(long seed) {
    return String.join("\n", new RandomModel(seed).lines);
  }

  static boolean has(int set, int feature) {
    return (set >> feature & 1) == 1;
  }

  private int feature(int parent, int depth) {
    int own = count++;
    parents[own] = parent;
    lines.add("\t".repeat(depth) + "F" + own + " {weight " + own + "}");
    tree.add(set -> parent < 0 || !has(set, own) || has(set, parent));
    if (count < SIZE && random.nextInt(3) == 0) {
      group(own, depth + 1);
    }
    return own;
  }

  private void group(int parent, int depth) {
    int kind = random.nextInt(8);
    String[] keywords = {"mandatory", "or", "alternative", "[2..3]", "[0..2]", "optional"};
    lines.add("\t".repeat(depth) + keywords[Math.min(kind, 5)]);
    int members = 0;
    for (int i = 1 + random.nextInt(4); i > 0 && count < SIZE; i--) {
      int member = feature(parent, depth + 1);
      mandatory.set(member, kind == 0);
      members |= 1 << member;
    }
    int all = members;
    int least = new int[] {Integer.bitCount(all), 1, 1, 2, 0, 0}[Math.min(kind, 5)];
    int most = new int[] {SIZE, SIZE, 1, 3, 2, SIZE}[Math.min(kind, 5)];
    tree.add(
        set ->
            !has(set, parent)
                || (Integer.bitCount(set & all) >= least && Integer.bitCount(set & all) <= most));
  }

  /** With brackets only where the precedences need them. */
  private Formula formula(int depth) {
    if (random.nextInt(60) == 0) {
      int limit = 5 + random.nextInt(15);
      return new Formula(
          "sum(weight) < " + limit,
          4,
          set -> IntStream.range(0, SIZE).filter(f -> has(set, f)).sum() < limit);
    }
    if (depth == 0 || random.nextInt(5) == 0) {
      int feature = random.nextInt(SIZE);
      return random.nextInt(3) == 0
          ? new Formula("!F" + feature, 4, set -> !has(set, feature))
          : new Formula("\"F" + feature + "\"", 4, set -> has(set, feature));
    }
    int level = new int[] {0, 1, 1, 1, 2, 2, 3}[random.nextInt(7)];
    Formula left = formula(depth - 1);
    Formula right = formula(depth - 1);
    IntPredicate a = left.holds;
    IntPredicate b = right.holds;
    List<IntPredicate> meanings =
        List.of(set -> a.test(set) == b.test(set), a.negate().or(b), a.or(b), a.and(b));
    String sign = List.of(" <=> ", " => ", " | ", " & ").get(level);
    return new Formula(at(level, left) + sign + at(level + 1, right), level, meanings.get(level));
  }

  private static String at(int level, Formula formula) {
    return formula.level < level ? "(" + formula.text + ")" : formula.text;
  }
}
