package org.ruleproof.core.logic.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

class SolverTest {
  private final Terms terms = new Terms();

  /** A condition, and the same as plain Java over four flags and three integers from 0 to 3. */
  private record Twin(Term term, Predicate<int[]> test) {}

  private static final class Problem {
    final Terms terms = new Terms();
    final Random random;
    final boolean arithmetic;
    final List<Term> variables = new ArrayList<>();

    Problem(int seed, boolean arithmetic) {
      random = new Random(seed * 7919L);
      this.arithmetic = arithmetic;
      IntStream.range(0, 7)
          .forEach(
              i -> variables.add(terms.variable("v" + i, i < 4 ? Basic.BOOLEAN : Basic.INTEGER)));
    }

    Twin condition(int depth) {
      if (depth == 0) {
        return atom();
      }
      Twin a = condition(random.nextInt(depth));
      Twin b = condition(random.nextInt(depth));
      Twin c = atom();
      int bound = random.nextInt(3);
      return switch (random.nextInt(6)) {
        case 0 -> new Twin(a.term.and(b.term).not(), a.test.and(b.test).negate());
        case 1 -> new Twin(a.term.eq(b.term), s -> a.test.test(s) == b.test.test(s));
        case 2 -> new Twin(a.term.pick(b.term, c.term), s -> (a.test.test(s) ? b : c).test.test(s));
        case 3 ->
            new Twin(
                terms.count(List.of(a.term, b.term, c.term)).eq(terms.number(bound)),
                s -> Stream.of(a, b, c).filter(t -> t.test.test(s)).count() == bound);
        default -> new Twin(a.term.or(b.term), a.test.or(b.test));
      };
    }

    private Twin atom() {
      int flag = random.nextInt(4);
      int i = 4 + random.nextInt(3);
      int j = 4 + random.nextInt(3);
      int k = random.nextInt(5);
      Term x = variables.get(i);
      Term y = variables.get(j);
      return switch (random.nextInt(arithmetic ? 7 : 5)) {
        case 0 -> new Twin(variables.get(flag), s -> s[flag] == 1);
        case 1 -> new Twin(variables.get(flag).not(), s -> s[flag] == 0);
        case 2 -> new Twin(x.eq(terms.number(k)), s -> s[i] == k);
        case 3 -> new Twin(x.times(-2).plus(7).le(terms.number(k)), s -> 7 - 2 * s[i] <= k);
        case 4 ->
            new Twin(
                variables.get(flag).pick(x, y).lt(terms.number(k)),
                s -> s[s[flag] == 1 ? i : j] < k);
        case 5 -> new Twin(x.lt(y), s -> s[i] < s[j]);
        default ->
            new Twin(
                variables.get(flag).pick(x, terms.number(1)).plus(y).eq(terms.number(k)),
                s -> (s[flag] == 1 ? s[i] : 1) + s[j] == k);
      };
    }

    int[] state(Model model) {
      return variables.stream()
          .map(model::valueOf)
          .mapToInt(v -> v instanceof Num n ? (int) n.longValue() : v == Value.TRUE ? 1 : 0)
          .toArray();
    }
  }

  private static boolean satisfiable(List<Twin> conditions) {
    return IntStream.range(0, 1 << 10)
        .mapToObj(
            n ->
                new int[] {
                  n & 1, n >> 1 & 1, n >> 2 & 1, n >> 3 & 1, n >> 4 & 3, n >> 6 & 3, n >> 8
                })
        .anyMatch(state -> conditions.stream().allMatch(condition -> condition.test.test(state)));
  }

  private static <T> List<T> both(List<T> a, List<T> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  @Test
  void booleanVerdictsModelsAndCoresAgreeWithTryingEveryState() {
    IntStream.range(0, 600).forEach(seed -> askRepeatedly(new Problem(seed, false), 0));
  }

  @Test
  void arithmeticVerdictsModelsAndCoresAgreeWithTryingEveryState() {
    IntStream.range(0, 120).forEach(seed -> askRepeatedly(new Problem(seed, true), 0));
  }

  @Test
  void soDoThoseOfAProblemLargeEnoughForItsModelsToBeMended() {
    IntStream.range(0, 200)
        .forEach(seed -> askRepeatedly(new Problem(seed, true), Solver.WORTH_REFINING));
  }

  private static void askRepeatedly(Problem problem, int padding) {
    List<Twin> added = new ArrayList<>();
    try (Solver solver = new Solver(Budget.STANDARD)) {
      problem
          .variables
          .subList(4, 7)
          .forEach(x -> solver.add(x.within(new Range(Num.ZERO, Num.of(3), false))));
      IntStream.range(0, padding).forEach(i -> solver.add(problem.terms.flag("padding")));
      for (int question = 0; question < 5; question++) {
        added.add(problem.condition(2));
        solver.add(added.get(question).term);
        List<Twin> assumed =
            Stream.generate(() -> problem.condition(problem.random.nextInt(2)))
                .limit(problem.random.nextInt(6))
                .toList();
        Verdict verdict = solver.explain(List.of(), assumed.stream().map(Twin::term).toList());
        if (verdict instanceof Verdict.Possible possible) {
          int[] state = problem.state(possible.model());
          assertThat(both(added, assumed)).allMatch(condition -> condition.test.test(state));
          assertThat(IntStream.of(state)).allMatch(value -> value >= 0 && value <= 3);
        } else {
          assertMinimal(((Verdict.Impossible) verdict).core(), added, assumed);
        }
      }
    }
  }

  private static void assertMinimal(List<Term> core, List<Twin> added, List<Twin> assumed) {
    List<Twin> blamed = assumed.stream().filter(twin -> core.contains(twin.term)).toList();
    assertThat(satisfiable(both(added, blamed))).isFalse();
    for (Term spared : core) {
      assertThat(
              satisfiable(
                  both(added, blamed.stream().filter(twin -> twin.term != spared).toList())))
          .isTrue();
    }
  }

  private static Verdict ask(Budget budget, Term... conditions) {
    try (Solver solver = new Solver(budget)) {
      return solver.check(conditions);
    }
  }

  private static Value example(Term variable, Term... conditions) {
    return ((Verdict.Possible) ask(Budget.STANDARD, conditions)).model().valueOf(variable);
  }

  @Test
  void examplesHaveAsFewDecimalsAsTheyCan() {
    Term x = terms.variable("x", Basic.DECIMAL);
    assertThat(
            example(x, terms.number(31).lt(x.times(100)), x.times(2).lt(terms.number(1)))
                .toString())
        .isEqualTo("0.4");
  }

  @Test
  void anExampleNeedsDecimalsThatEnd() {
    Term x = terms.variable("x", Basic.DECIMAL);
    Term y = terms.variable("y", Basic.DECIMAL);
    assertThat(ask(Budget.STANDARD, x.times(3).eq(terms.number(1))))
        .isInstanceOf(Verdict.Unknown.class);
    assertThat(ask(Budget.STANDARD, x.times(x).eq(terms.number(2))))
        .isInstanceOf(Verdict.Unknown.class);
    Term third = x.times(3).eq(terms.number(1));
    assertThat(example(x, third.or(x.eq(terms.number(5)))).toString()).isEqualTo("5");
    assertThat(
            ((Num) example(x, x.times(3).eq(y), terms.number(1).le(y), y.le(terms.number(2))))
                .terminates())
        .isTrue();
  }

  @Test
  void aTextCanDifferFromEveryConstant() {
    Term t = terms.variable("t", Basic.TEXT);
    Term isA = t.eq(terms.constant(new Value.Text("a"), Basic.TEXT));
    Term isB = t.eq(terms.constant(new Value.Text("b"), Basic.TEXT));
    assertThat(example(t, isA.not(), isB.not()).display()).isEqualTo("c");
    assertThat(ask(Budget.STANDARD, isA, isB)).isInstanceOf(Verdict.Impossible.class);
  }

  @Test
  void longTextsAndTheirInsidesAreBothDecided() {
    Term t = terms.variable("t", Basic.TEXT);
    Term size = CompoundTerms.size(t);
    Term word = terms.constant(new Value.Text("word"), Basic.TEXT);
    assertThat(example(t, size.eq(terms.number(5000))).display()).hasSize(5000);
    assertThat(ask(Budget.STANDARD, t.eq(word), size.lt(terms.number(4))))
        .isInstanceOf(Verdict.Impossible.class);
    assertThat(example(t, CompoundTerms.contains(t, word), size.eq(terms.number(6))).display())
        .hasSize(6)
        .contains("word");
    assertThat(ask(Budget.STANDARD, CompoundTerms.contains(t, word), size.lt(terms.number(4))))
        .isInstanceOf(Verdict.Impossible.class);
  }

  @Test
  void anAnswerThatRestsOnAGuessIsUnknown() {
    Term guess = terms.guess(Basic.BOOLEAN, "it is a riddle", terms.truth(true));
    assertThat(ask(Budget.STANDARD, guess)).isEqualTo(new Verdict.Unknown("it is a riddle"));
    assertThat(ask(Budget.STANDARD, guess.or(terms.flag("other"))))
        .isInstanceOf(Verdict.Possible.class);
  }

  /** One more pigeon than holes: far too hard for a SAT solver. */
  private Term pigeons() {
    List<List<Term>> seats =
        Stream.generate(() -> Stream.generate(() -> terms.flag("sits")).limit(20).toList())
            .limit(21)
            .toList();
    Stream<Term> holes =
        IntStream.range(0, 20)
            .mapToObj(hole -> terms.atMost(1, seats.stream().map(row -> row.get(hole)).toList()));
    return terms.and(Stream.concat(seats.stream().map(terms::or), holes).toList());
  }

  /** Three cubes that sum to 33: far too hard for Z3. */
  private Term cubes() {
    return Stream.generate(() -> terms.variable("n", Basic.INTEGER))
        .limit(3)
        .map(n -> n.times(n).times(n))
        .reduce(Term::plus)
        .orElseThrow()
        .eq(terms.number(33));
  }

  @Test
  void runningOutOfTimeIsUnknownAndNamesTheLimit() {
    for (Term hard : List.of(pigeons(), cubes())) {
      Verdict verdict = ask(Budget.STANDARD.with(Limit.SOLVER_TIME, 50), hard);
      assertThat(((Verdict.Unknown) verdict).reason()).contains("--limit solver-time=");
    }
  }

  @Test
  void cancellingStopsEitherSolver() {
    for (Term hard : List.of(pigeons(), cubes())) {
      int[] asked = {0};
      Budget budget =
          Budget.STANDARD.with(Limit.SOLVER_TIME, 1_000_000).cancelledBy(() -> ++asked[0] > 8);
      assertThatThrownBy(() -> ask(budget, hard)).isInstanceOf(Cancelled.class);
    }
  }

  @Test
  void deepTermsOverflowNoStack() {
    Term chain = terms.flag("first");
    for (int i = 0; i < 50_000; i++) {
      chain = chain.and(terms.flag("next")).or(terms.flag("else"));
    }
    assertThat(example(chain, chain)).isSameAs(Value.TRUE);
  }
}
