package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;

/** Random postconditions, each branch on a line of its own, are tried on every token. */
class PostconditionCheckTest {
  @Test
  void reportsTheOutermostBranchesThatNoTokenTakes() {
    int quiet = 0;
    int cases = Integer.getInteger("cases", 60);
    for (int seed = 0; seed < cases; seed++) {
      RandomPostcondition post = new RandomPostcondition(seed);
      List<Integer> reported = new ArrayList<>();
      Diagrams.read(post.text.toString()).deepFindings(CheckOptions.STANDARD).stream()
          .filter(finding -> finding.code() != Code.POSTCONDITION_FAILS)
          .peek(finding -> assertThat(finding.code()).isEqualTo(Code.NEVER_APPLIES))
          .forEach(finding -> reported.add(finding.place().line()));
      assertThat(reported).as("%s", post.text).containsExactlyInAnyOrderElementsOf(post.dead());
      quiet += reported.isEmpty() ? 1 : 0;
    }
    assertThat(quiet).isBetween(cases / 10, cases - cases / 10);
  }

  private static final class RandomPostcondition {
    private static final int TOKENS = 6;

    final StringBuilder text =
        new StringBuilder(
            """
            dataflow D { terminator T; flow a: integer from T to B = [0]; flow z: integer from B to T;
            bubble B { when +a if a >= 0 requires a < 6 then z' = 0 and\s""");

    private final Random random;
    private final Set<Integer> taken = new HashSet<>();

    /** For the line of each branch, that of the branch around it, or 0. */
    private final Map<Integer, Integer> outer = new HashMap<>();

    RandomPostcondition(int seed) {
      random = new Random(seed * 7919L);
      IntPredicate whole = part(2, 0);
      text.append("; } }");
      taken.add(0);
      // Only the branches on the way matter, and not whether it holds.
      var unused = IntStream.range(0, TOKENS).filter(whole).toArray();
    }

    List<Integer> dead() {
      return outer.keySet().stream().filter(this::isOutermostDead).toList();
    }

    private boolean isOutermostDead(int line) {
      int around = outer.getOrDefault(line, 0);
      while (around != 0 && taken.contains(around)) {
        around = outer.getOrDefault(around, 0);
      }
      return around == 0 && !taken.contains(line);
    }

    /** Writes a part, and gives whether it holds, which notes the branches that it takes. */
    private IntPredicate part(int depth, int around) {
      text.append('(');
      IntPredicate holds =
          switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> {
              text.append("z' = a and ");
              yield condition();
            }
            case 1 -> {
              IntPredicate first = alternative(depth, around);
              text.append(" or ");
              yield first.or(alternative(depth, around));
            }
            case 2 -> {
              IntPredicate first = part(depth - 1, around);
              text.append(" and ");
              yield first.and(part(depth - 1, around));
            }
            default -> {
              text.append("if");
              int line = branch(around);
              IntPredicate test = condition().and(token -> take(line));
              text.append(" then ");
              IntPredicate then = part(depth - 1, line);
              text.append(" else");
              int elseLine = branch(around);
              text.append("true and ");
              IntPredicate otherwise = part(depth - 1, elseLine);
              yield token ->
                  test.test(token) ? then.test(token) : take(elseLine) && otherwise.test(token);
            }
          };
      text.append(')');
      return holds;
    }

    private IntPredicate alternative(int depth, int around) {
      int line = branch(around);
      return part(depth - 1, line).and(token -> take(line));
    }

    private boolean take(int line) {
      taken.add(line);
      return true;
    }

    private int branch(int around) {
      int line = (int) text.append("\n ").toString().lines().count();
      outer.put(line, around);
      return line;
    }

    private IntPredicate condition() {
      int bound = random.nextInt(TOKENS + 1);
      boolean below = random.nextBoolean();
      text.append(below ? "a < " : "a >= ").append(bound);
      return token -> (token < bound) == below;
    }
  }
}
