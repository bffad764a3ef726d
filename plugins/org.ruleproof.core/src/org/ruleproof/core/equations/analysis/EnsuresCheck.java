package org.ruleproof.core.equations.analysis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.run.DerivationStep;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Verdict;

/** {@code assertion-fails}: inputs within their ranges for which an {@code ensures} is false. */
final class EnsuresCheck {
  private EnsuresCheck() {}

  static List<Finding> findings(PackageAnalysis inquiry) {
    return IntStream.range(0, inquiry.ensures().size())
        .mapToObj(i -> check(inquiry.rules.ensures().get(i), inquiry.ensures().get(i), inquiry))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> check(
      Claim claim, PackageAnalysis.Root root, PackageAnalysis inquiry) {
    Span place = claim.place();
    String condition = claim.condition().place().quoted();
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
                        condition + " does not always hold" + message(claim, run))
                    .withExample(run.example())
                    .advising(outcome(step, run)))
        .or(
            () ->
                Optional.of(Finding.undecided(place, inquiry.rules.name(), question, run.doubt())));
  }

  private static String message(Claim claim, Replay run) {
    return Optional.ofNullable(claim.message())
        .flatMap(run.activation()::valueOf)
        .map(text -> ": " + text.display().replaceAll("\\s+", " "))
        .orElse("");
  }

  private static String outcome(DerivationStep claim, Replay run) {
    Set<String> inputs = run.example().keySet();
    String computed =
        claim.used().entrySet().stream()
            .filter(read -> !inputs.contains(read.getKey()))
            .map(read -> "`" + read.getKey() + "` is " + read.getValue())
            .collect(joining(" and "));
    return computed.isEmpty() ? "" : "Then " + computed + ".";
  }
}
