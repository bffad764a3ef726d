package org.ruleproof.core.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.search.ContractMonitor;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** The promise: a program that checks clean fails in no run. This knows nothing of the codes. */
class CleanProgramsTest {
  private static final Budget BRIEF =
      Budget.STANDARD.with(Limit.RECURSION, 100).with(Limit.STEPS, 100_000);

  /** Some are longer, and some indexes larger, than any that a check tries by running. */
  private static final List<List<Value>> INPUTS =
      Stream.of("", "0", "1", "2", "01", "20", "11", "012", "1111", "11112", "111111", "0000002")
          .map(
              digits ->
                  ListValue.of(Programs.numbers(digits.chars().mapToLong(c -> c - '0').toArray())))
          .flatMap(
              list -> IntStream.rangeClosed(-3, 8).mapToObj(i -> List.<Value>of(list, Num.of(i))))
          .toList();

  @Test
  void noRunOfACleanProgramFails() {
    CheckOptions options = new CheckOptions(Budget.STANDARD.with(Limit.SOLVER_TIME, 1000), false);
    int seeds = Integer.getInteger("seeds", 40);
    int clean = 0;
    int failing = 0;
    for (int seed = 0; seed < seeds; seed++) {
      String text = RiskyProgram.text(seed);
      Program program = Programs.legal(text);
      Optional<String> failure = firstFailure(program.trees());
      if (program.deepFindings(options).stream()
          .allMatch(each -> each.severity() == Severity.INFO)) {
        assertThat(failure).as(text).isEmpty();
        clean++;
      }
      failing += failure.isPresent() ? 1 : 0;
    }
    assertThat(List.of(clean, failing)).allMatch(count -> count >= seeds / 5);
  }

  private static Optional<String> firstFailure(Trees trees) {
    Interpreter interpreter = new Interpreter(trees, JavaCode.NONE, BRIEF, 1);
    return trees.roots().stream()
        .flatMap(
            root ->
                INPUTS.stream()
                    .flatMap(
                        inputs ->
                            failures(interpreter, trees, root, inputs).stream()
                                .map(why -> root.label() + inputs + ": " + why)))
        .findFirst();
  }

  private static List<String> failures(
      Interpreter interpreter, Trees trees, Node root, List<Value> inputs) {
    List<String> failures = new ArrayList<>();
    ContractMonitor monitor =
        new ContractMonitor(trees, JavaCode.NONE, BRIEF) {
          @Override
          protected void clauseFaulted(Fault met, int depth) {
            failures.add(met.getMessage());
          }
        };
    if (monitor.admits(root, inputs)) {
      List<List<Value>> results = new ArrayList<>();
      try {
        interpreter.all(root, inputs, monitor, BRIEF, results::add);
      } catch (LimitExceeded endless) {
        failures.add(endless.getMessage());
      }
      monitor.fault().ifPresent(failures::add);
      monitor.breaches().forEach(breach -> failures.add(breach.message()));
      if (results.isEmpty()) {
        failures.add("no result");
      }
    }
    return failures;
  }
}
