package org.ruleproof.core.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.analysis.InverseSolver;
import org.ruleproof.core.equations.analysis.Solution;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Checking, running and solving, against trying every input of random packages. */
class PackageOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 80);

  @Test
  void findingsAreExact() {
    Set<Code> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomPackage random = new RandomPackage(seed);
      List<Finding> found = random.model().deepFindings(CheckOptions.STANDARD);
      found.forEach(finding -> seen.add(finding.code()));
      assertThat(found.stream().map(finding -> finding.code().id() + ":" + finding.place().line()))
          .as("seed %s%n%s", seed, random.text())
          .containsExactlyInAnyOrderElementsOf(random.findings());
    }
    assertThat(seen).hasSize(5);
  }

  @Test
  void oneActivationFollowsEveryUpdateAndTheFastPathAgrees() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomPackage random = new RandomPackage(seed);
      EquationPackage rules = random.model();
      Activation activation = Packages.activate(rules);
      List<Definition> wanted = Packages.named(rules, "z");
      Calculation calculation =
          new Calculation(rules, rules.inputs(), wanted, JavaCode.NONE, Budget.STANDARD);
      for (RandomPackage.Run run : random.everyRun()) {
        Value[] given = {Num.of(run.value("a")), Num.of(run.value("b"))};
        run.used.clear();
        activation.update(rules.inputs().get(0), given[0]);
        activation.update(rules.inputs().get(1), given[1]);
        Optional<Value> expected = attempt(run, "z");
        if (expected.isPresent()) {
          assertThat(activation.request(wanted))
              .as(random.text())
              .isEqualTo(new Response.Result(Map.of("z", expected.get())));
          assertThat(activation.used().stream().map(Input::name))
              .as(random.text())
              .containsExactlyElementsOf(run.used);
          assertThat(calculation.apply(given)).containsExactly(expected.get());
        } else {
          assertThatThrownBy(() -> activation.request(wanted)).isInstanceOf(RunFailure.class);
          assertThatThrownBy(() -> calculation.apply(given)).isInstanceOf(RunFailure.class);
        }
      }
    }
  }

  @Test
  void solvingFindsEveryAnswerOrThatThereIsNone() {
    Set<Class<?>> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomPackage random = new RandomPackage(seed);
      EquationPackage rules = random.model();
      Value goal = Num.of(seed % 5 - 2);
      Set<Value> answers = new HashSet<>();
      random.everyRun().stream()
          .filter(run -> attempt(run, "y").equals(Optional.of(goal)))
          .forEach(run -> answers.add(Num.of(run.value("a"))));

      Solution solution =
          InverseSolver.solve(
              rules,
              Map.of(Packages.named(rules, "y").get(0), goal),
              Packages.named(rules, "a"),
              Criteria.NONE,
              JavaCode.NONE,
              Budget.STANDARD);
      seen.add(solution.getClass());
      if (solution instanceof Solution.Unique one) {
        assertThat(answers).as(random.text()).containsExactly(one.answer().values().get("a"));
      } else if (solution instanceof Solution.Several two) {
        assertThat(answers)
            .as(random.text())
            .contains(two.answer().values().get("a"), two.another().values().get("a"))
            .hasSizeGreaterThan(1);
      } else {
        assertThat(solution).as(random.text()).isEqualTo(new Solution.None());
        assertThat(answers).as(random.text()).isEmpty();
      }
    }
    assertThat(seen).hasSize(3);
  }

  private static Optional<Value> attempt(RandomPackage.Run run, String name) {
    try {
      return Optional.of(Num.of(run.value(name)));
    } catch (RandomPackage.Failure failure) {
      return Optional.empty();
    }
  }
}
