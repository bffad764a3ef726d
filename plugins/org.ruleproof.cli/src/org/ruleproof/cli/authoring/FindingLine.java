package org.ruleproof.cli.authoring;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.explanations.FindingGraph;
import org.ruleproof.diagrams.graph.Alarm;

/** What {@code --finding} names: a line of a file, or a row of a workbook. */
record FindingLine(int line) {
  private static final int MOST_LINES = 12;

  /** The gravest on the line; the block's own before those of its heirs. */
  Finding in(Diagnosis diagnosis) {
    List<Finding> own =
        diagnosis.findings().stream()
            .filter(each -> each.place().file().equals(diagnosis.block().place().file()))
            .toList();
    return own.stream()
        .filter(each -> each.place().line() == line)
        .max(
            Comparator.comparing(
                    (Finding each) -> FindingGraph.blockOf(diagnosis, each) == diagnosis.block())
                .thenComparing(each -> Alarm.get(each.severity().id())))
        .orElseThrow(
            () -> {
              String lines =
                  own.stream()
                      .map(each -> Integer.toString(each.place().line()))
                      .distinct()
                      .limit(MOST_LINES)
                      .collect(Collectors.joining(", "));
              return CommandFailure.usage(
                  "there is no finding on line "
                      + line
                      + "; `"
                      + diagnosis.block().name()
                      + (own.isEmpty() ? "` has none" : "` has them on " + lines));
            });
  }
}
