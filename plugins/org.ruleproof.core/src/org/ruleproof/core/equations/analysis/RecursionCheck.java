package org.ruleproof.core.equations.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;

/**
 * Calls that no measure shows to end. No run can show that one never does, so the finding is {@code
 * undecided}; it has an example if a trial goes on and on.
 */
public final class RecursionCheck {
  private static final long TRIAL_STEPS = 200_000;

  private RecursionCheck() {}

  static List<Finding> findings(PackageAnalysis inquiry) {
    // By place, since a call of a package may copy a function. A callee's keeps the callee's words.
    Map<Span, Finding> found = new LinkedHashMap<>();
    for (PackageAnalysis.Stage stage : inquiry.stages()) {
      stage
          .root()
          .explored()
          .unprovedCalls()
          .forEach(
              (function, reached) -> {
                if (!found.containsKey(function.place())) {
                  check(inquiry, stage, function, reached)
                      .map(
                          finding ->
                              inquiry.rules.functions().contains(function)
                                  ? inquiry.placed(finding)
                                  : finding)
                      .ifPresent(finding -> found.put(function.place(), finding));
                }
              });
    }
    return List.copyOf(found.values());
  }

  private static Optional<Finding> check(
      PackageAnalysis inquiry, PackageAnalysis.Stage stage, Function function, Term reached) {
    Verdict verdict = inquiry.inRange.ask(reached, stage.checked());
    if (verdict instanceof Verdict.Possible possible) {
      Replay run =
          inquiry.replay(
              possible.model(),
              stage.root().definition(),
              stage.checked(),
              trial(inquiry.budget()));
      boolean goesOn = run.failure() != null && run.fault().isEmpty();
      return Optional.of(undecided(function, goesOn ? run.example() : null));
    }
    return verdict instanceof Verdict.Unknown
        ? Optional.of(undecided(function, null))
        : Optional.empty();
  }

  /** The budget for a run that may not end. */
  public static Budget trial(Budget budget) {
    return budget.atMost(Limit.STEPS, TRIAL_STEPS).atMost(Limit.DIGITS, 10_000);
  }

  /** With the inputs of a trial that did not end, if there was one. */
  public static Finding undecided(Function function, @Nullable Map<String, Value> endless) {
    Finding finding =
        Finding.undecided(
                function.place(),
                function.name(),
                "every call of `" + function.name() + "` ends",
                endless != null
                    ? "a trial run did not"
                    : "nothing was found that each call brings closer to a base case")
            .advising(
                "Let each call step a number or a list towards a test such as `n <= 0`,"
                    + " or narrow the range of the input.");
    return endless == null ? finding : finding.withExample(endless);
  }
}
