package org.ruleproof.cli.running;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.Firing;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.dataflow.RunResult;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.Json;
import org.ruleproof.reports.JsonReport;
import org.ruleproof.reports.TerminalText;

/** Prints what a run of a data flow diagram came to. */
record DataflowOutput(Dataflow diagram, RunOptions options, Invocation call) {
  /** Prints the result of a schedule with these steps, or of all schedules. */
  Exit print(RunResult result, List<Firing> steps) {
    List<Finding> findings = findings(result);
    if (options.isJson()) {
      Iterable<?> finals =
          (Iterable<Object>) () -> result.finals().stream().<Object>map(this::wanted).iterator();
      Map<String, Object> json =
          Json.object(
              "finals", finals,
              "states", result.states(),
              "findings", JsonReport.findings(findings),
              "complete", result.cutShort().isEmpty());
      if (options.explain() && !options.all()) {
        json.put("steps", steps.stream().map(Firing::toString).toList());
      }
      call.printJson(json);
    } else {
      for (int i = 0; options.explain() && i < steps.size(); i++) {
        call.print(String.format(Locale.ROOT, "%3d. %s", i + 1, steps.get(i)));
      }
      findings.forEach(call.report()::print);
      printFinals(result.finals());
      call.print(summary(result, steps.size()));
    }
    return Exit.of(findings, Severity.ERROR);
  }

  private List<Finding> findings(RunResult result) {
    List<Finding> findings = new ArrayList<>(result.findings());
    diagram.quickFindings().stream()
        .filter(each -> each.severity() == Severity.ERROR)
        .forEach(findings::add);
    result
        .cutShort()
        .map(
            reason ->
                Finding.of(
                    Code.LIMIT,
                    diagram.place(),
                    diagram.name(),
                    "the answer is partial: " + reason))
        .ifPresent(findings::add);
    findings.sort(Finding.ORDER);
    return findings;
  }

  private void printFinals(List<RunResult.Final> finals) {
    for (int i = 0; i < finals.size(); i++) {
      RunResult.Final end = finals.get(i);
      call.print("Final configuration" + (finals.size() > 1 ? " " + (i + 1) : "") + ":");
      for (Flow flow : wanted().toList()) {
        Value held = flow.valueIn(end.tokens());
        if (flow.declared().isStore()
            || !held.equals(ListValue.EMPTY)
            || !options.want().isEmpty()) {
          call.print(
              "  "
                  + flow.name()
                  + " = "
                  + held
                  + (end.stuck().contains(flow.name()) ? " (stuck)" : ""));
        }
      }
    }
  }

  private Map<String, Value> wanted(RunResult.Final end) {
    Map<String, Value> values = new LinkedHashMap<>();
    wanted().forEach(flow -> values.put(flow.name(), flow.valueIn(end.tokens())));
    return values;
  }

  private Stream<Flow> wanted() {
    List<String> names = options.want();
    return diagram.flows().stream()
        .filter(
            flow ->
                names.isEmpty()
                    || names.contains(flow.name())
                    || names.contains(flow.declared().name()));
  }

  private String summary(RunResult result, int steps) {
    if (!options.all()) {
      return (result.finals().isEmpty() ? "Stopped" : "Ended")
          + " after "
          + TerminalText.count(steps, "step")
          + ".";
    }
    String counts =
        TerminalText.count(result.states(), "state")
            + ", "
            + TerminalText.count(result.finals().size(), "final configuration");
    if (result.cutShort().isPresent()) {
      return counts + " so far. Nothing is known of the rest.";
    }
    boolean clean = result.findings().stream().noneMatch(DataflowOutput::isFailure);
    return counts + (clean ? ". No schedule fails." : ".");
  }

  private static boolean isFailure(Finding finding) {
    return finding.severity() == Severity.ERROR
        || finding.code() == Code.DEADLOCK
        || finding.code() == Code.CANNOT_FINISH;
  }
}
