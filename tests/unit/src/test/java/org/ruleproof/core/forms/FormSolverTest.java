package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.analysis.Solution;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.FormSolver;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.CriteriaReader;
import org.ruleproof.language.RuleReader;

/** The optima of random forms, against trying every state. */
class FormSolverTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 60);

  @Test
  void theOptimumIsTheBestOfAllValidStates() {
    Set<Class<?>> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      String text = RandomForms.text(seed, true);
      Form form = RandomForms.read(text);
      int sign = seed % 2 == 0 ? 1 : -1;
      List<State> fitting =
          new EveryState(form)
              .valid().stream()
                  .filter(state -> has(state, "x") && (has(state, "a") || !has(state, "p")))
                  .toList();

      Solution solution =
          solve(form, "a selected or not p", "2 * x - coalesce(y, 0) + count(m)", sign > 0);

      seen.add(solution.getClass());
      if (fitting.isEmpty()) {
        assertThat(solution).as(text).isEqualTo(new Solution.None());
        continue;
      }
      long best =
          fitting.stream()
              .map(FormSolverTest::score)
              .max(Comparator.comparingLong(it -> sign * it))
              .orElseThrow();
      Set<Map<String, Value>> optima =
          fitting.stream()
              .filter(it -> score(it) == best)
              .map(State::answers)
              .collect(Collectors.toSet());
      assertThat(solution)
          .as(text)
          .isInstanceOf(optima.size() == 1 ? Solution.Unique.class : Solution.Several.class);
      Solution.Answer answer = answer(solution);
      assertThat(answer.objective()).as(text).isEqualTo(Num.of(best));
      assertThat(optima).as(text).contains(answer.values());
    }
    assertThat(seen).hasSize(3);
  }

  @Test
  void aSumOfPricesIsTheBestOfAllSelections() {
    int items = 10;
    Set<Class<?>> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      int[] prices = random.ints(items, seed % 2 == 0 ? 1 : -4, 6).toArray();
      StringBuilder text = new StringBuilder("form F {");
      StringJoiner total = new StringJoiner(" + ");
      for (int i = 0; i < items; i++) {
        text.append(" attention i%d;".formatted(i));
        total.add("(if i%d then %d else 0)".formatted(i, prices[i]));
      }
      IntPredicate valid = selection -> true;
      for (int rule = 0; rule < 14; rule++) {
        int[] at = random.ints(3, 0, items).toArray();
        boolean needs = random.nextInt(4) == 0;
        text.append(
            " require i%d or i%d or %s i%d;".formatted(at[0], at[1], needs ? "not" : "", at[2]));
        valid = valid.and(it -> has(it, at[0]) || has(it, at[1]) || has(it, at[2]) != needs);
      }
      int[] totals =
          IntStream.range(0, 1 << items)
              .filter(valid)
              .map(
                  it -> IntStream.range(0, items).filter(i -> has(it, i)).map(i -> prices[i]).sum())
              .sorted()
              .toArray();

      Solution solution = solve(RandomForms.read(text + " }"), "true", total.toString(), false);

      seen.add(solution.getClass());
      assertThat(solution)
          .as("%s %s", text, total)
          .isInstanceOf(totals[0] == totals[1] ? Solution.Several.class : Solution.Unique.class);
      assertThat(answer(solution).objective())
          .as("%s %s", text, total)
          .isEqualTo(Num.of(totals[0]));
    }
    assertThat(seen).hasSize(2);
  }

  private static boolean has(int selection, int item) {
    return (selection >> item & 1) == 1;
  }

  private static Solution.Answer answer(Solution solution) {
    return solution instanceof Solution.Unique one
        ? one.answer()
        : ((Solution.Several) solution).answer();
  }

  private static long score(State state) {
    return 2 * number(state, "x")
        - number(state, "y")
        + (has(state, "p") ? 1 : 0)
        + (has(state, "q") ? 1 : 0);
  }

  private static boolean has(State state, String name) {
    return value(state, name) != Value.ABSENT;
  }

  private static long number(State state, String name) {
    return value(state, name) instanceof Num number ? number.longValue() : 0;
  }

  private static Value value(State state, String name) {
    return state.value(Answers.item(state.form(), name).variable());
  }

  private static Solution solve(Form form, String condition, String objective, boolean maximize) {
    CriteriaReader.Posed posed =
        new CriteriaReader(
                new RuleReader(FileAccess.DISK, Budget.STANDARD),
                Budget.STANDARD,
                Source.of("--where", condition),
                Source.of("--best", objective),
                maximize)
            .read(Path.of("random.rules"), new PlainForm(form));
    assertThat(posed.errors()).isEmpty();
    FormSolver.Task task = new FormSolver.Task(Map.of(), List.of(), posed.criteria());
    return FormSolver.solve(
        ((FormBlock) posed.block()).form(), List.of(), task, JavaCode.NONE, Budget.STANDARD);
  }
}
