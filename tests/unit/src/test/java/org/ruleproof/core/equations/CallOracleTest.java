package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.PackageDiff;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Packages with {@code requires}, heirs and calls, against runs on every input. */
class CallOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 30);

  @Test
  void findingsAreExactAndTheirExamplesAreAccepted() {
    Set<Code> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomCalls random = new RandomCalls(seed);
      Set<String> found = new TreeSet<>();
      Packages.readAll(random.text())
          .forEach(
              (name, rules) -> {
                for (Finding finding : rules.deepFindings(CheckOptions.STANDARD)) {
                  seen.add(finding.code());
                  found.add(
                      finding.code().id()
                          + ":"
                          + (finding.code() == Code.INCONSISTENT ? name : finding.place().line()));
                  if (finding.message().contains("does not always hold")) {
                    Map<String, Value> example = requireNonNull(finding.example());
                    assertThat(random.everyRun(name))
                        .as(random.text())
                        .anyMatch(run -> run.isAccepted() && has(run, example));
                  }
                }
              });
      assertThat(found).as("seed %s%n%s", seed, random.text()).isEqualTo(random.findings());
    }
    assertThat(seen)
        .containsExactlyInAnyOrder(
            Code.INCONSISTENT, Code.ASSERTION_FAILS, Code.NEVER_APPLIES, Code.DIVISION_BY_ZERO);
  }

  @Test
  void runsAndTheFastPathAgreeWithTheInterpreter() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomCalls random = new RandomCalls(seed);
      Packages.readAll(random.text())
          .forEach(
              (name, rules) -> {
                Activation activation = Packages.activate(rules);
                List<Definition> wanted = Packages.named(rules, "y");
                Calculation calculation =
                    new Calculation(rules, rules.inputs(), wanted, JavaCode.NONE, Budget.STANDARD);
                for (RandomCalls.Run run : random.everyRun(name)) {
                  Value[] given = {Num.of(run.value("a")), Num.of(run.value("b"))};
                  activation.update(rules.inputs().get(0), given[0]);
                  activation.update(rules.inputs().get(1), given[1]);
                  Optional<Value> expected =
                      run.result("y").filter(y -> run.isAccepted()).map(Num::of);
                  if (expected.isPresent()) {
                    assertThat(activation.request(wanted))
                        .as(random.text())
                        .isEqualTo(new Response.Result(Map.of("y", expected.get())));
                    assertThat(calculation.apply(given))
                        .as(random.text())
                        .containsExactly(expected.get());
                  } else {
                    assertThatThrownBy(() -> activation.request(wanted))
                        .isInstanceOf(RunFailure.class);
                    assertThatThrownBy(() -> calculation.apply(given))
                        .isInstanceOf(RunFailure.class);
                  }
                }
              });
    }
  }

  @Test
  void diffIsExact() {
    Set<Relation> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomCalls random = new RandomCalls(seed);
      Map<String, EquationPackage> packages = Packages.readAll(random.text());
      for (String prefix : List.of("", "Calls")) {
        String older = prefix + (seed % 2 == 0 ? "Base" : "Heir");
        String newer = prefix + (seed % 2 == 0 ? "Heir" : "Base");
        Relation relation =
            PackageDiff.between(
                    requireNonNull(packages.get(older)),
                    requireNonNull(packages.get(newer)),
                    DiffOptions.STANDARD)
                .relation();
        seen.add(relation);
        assertThat(relation)
            .as("%s to %s in%n%s", older, newer, random.text())
            .isEqualTo(relation(random.everyRun(older), random.everyRun(newer)));
      }
    }
    assertThat(seen).hasSize(4);
  }

  private static Relation relation(List<RandomCalls.Run> older, List<RandomCalls.Run> newer) {
    boolean lost = false;
    boolean gained = false;
    for (int i = 0; i < older.size(); i++) {
      RandomCalls.Run was = older.get(i);
      RandomCalls.Run now = newer.get(i);
      if (was.isAccepted()
          && now.isAccepted()
          && !Stream.of("x", "y").allMatch(name -> was.result(name).equals(now.result(name)))) {
        return Relation.DIFFERENT;
      }
      lost |= was.isAccepted() && !now.isAccepted();
      gained |= now.isAccepted() && !was.isAccepted();
    }
    return Relation.of(lost, gained);
  }

  private static boolean has(RandomCalls.Run run, Map<String, Value> inputs) {
    return inputs.entrySet().stream()
        .allMatch(input -> input.getValue().equals(Num.of(run.value(input.getKey()))));
  }
}
