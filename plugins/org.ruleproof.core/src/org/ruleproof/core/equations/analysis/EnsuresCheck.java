package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.equations.run.DerivationStep;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Verdict;

/** {@code assertion-fails}: inputs within their ranges for which an {@code ensures} is false. */
final class EnsuresCheck {
  private EnsuresCheck() {}

  static List<Finding> findings(PackageAnalysis inquiry) {
    return inquiry.ensures().stream()
        .map(root -> check(root, inquiry))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> check(PackageAnalysis.Root root, PackageAnalysis inquiry) {
    Span place = root.definition().place();
    String condition = requireNonNull(root.definition().value()).place().quoted();
    String question = condition + " always holds";
    Verdict verdict = inquiry.inRange.ask(root.explored().result().isRefuted());
    if (verdict instanceof Verdict.Unknown unknown) {
      return Optional.of(
          Finding.undecided(place, inquiry.rules.name(), question, unknown.reason()));
    }
    if (!(verdict instanceof Verdict.Possible possible)) {
      return Optional.empty();
    }
    Replay run = inquiry.replay(possible.model(), root.definition());
    return run.refutation()
        .map(
            step ->
                Finding.of(
                        Code.ASSERTION_FAILS,
                        place,
                        inquiry.rules.name(),
                        condition + " does not always hold")
                    .withExample(run.inputs())
                    .advising(outcome(step, run)))
        .or(
            () ->
                Optional.of(Finding.undecided(place, inquiry.rules.name(), question, run.doubt())));
  }

  private static String outcome(DerivationStep claim, Replay run) {
    Set<String> inputs = run.inputs().keySet();
    String computed =
        claim.used().entrySet().stream()
            .filter(read -> !inputs.contains(read.getKey()))
            .map(read -> "`" + read.getKey() + "` is " + read.getValue())
            .collect(joining(" and "));
    return computed.isEmpty() ? "" : "Then " + computed + ".";
  }
}
