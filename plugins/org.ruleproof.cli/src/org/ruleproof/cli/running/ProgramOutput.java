package org.ruleproof.cli.running;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.search.ContractMonitor;
import org.ruleproof.core.programs.search.Derivations;
import org.ruleproof.core.programs.search.Instance;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.EvidenceWording;
import org.ruleproof.reports.Json;

/** Prints a program's results as they come, and then how its run ended. */
final class ProgramOutput {
  private static final int DEEPEST_INDENT = 40;

  private final Instance start;
  private final ContractMonitor monitor;
  private final RunOptions options;
  private final Invocation call;
  private final List<Map<String, Value>> results = new ArrayList<>();
  private final Set<Map<String, Value>> shown = new HashSet<>();
  private final List<Object> explanations = new ArrayList<>();

  ProgramOutput(Instance start, ContractMonitor monitor, RunOptions options, Invocation call) {
    this.start = start;
    this.monitor = monitor;
    this.options = options;
    this.call = call;
    Set<String> outputs = NodeSignature.names(start.goal().outputs());
    for (String name : options.want()) {
      if (!outputs.contains(name)) {
        throw CommandFailure.unknown("output", name, outputs);
      }
    }
  }

  void add(List<Value> outputs) {
    Map<String, Value> result = Instance.named(start.goal().outputs(), outputs);
    if (!options.want().isEmpty()) {
      result.keySet().retainAll(options.want());
    }
    if (!shown.add(result)) {
      return;
    }
    results.add(result);
    if (!options.isJson()) {
      call.print(result.isEmpty() ? "()" : EvidenceWording.list(result));
    }
    if (monitor instanceof Derivations derivations) {
      explain(derivations.of(new Instance(start.goal(), start.inputs(), outputs)));
    }
    call.out().flush();
  }

  /** The inputs break the goal's own {@code requires}. */
  Exit refused() {
    finish(Map.of());
    return Exit.FAILED;
  }

  Exit ended() {
    finish(Map.of());
    if (results.isEmpty()) {
      throw CommandFailure.with(Exit.FAILED, monitor.explainNoResult(start));
    }
    monitor.fault().ifPresent(fault -> call.tell("ruleproof: a branch gave nothing: " + fault));
    return monitor.breaches().isEmpty() ? Exit.DONE : Exit.FAILED;
  }

  Exit cut(LimitExceeded exceeded) {
    finish(Map.of("cut", exceeded.limit().id()));
    String what = results.isEmpty() ? "the run was stopped: " : "the results were cut: ";
    throw CommandFailure.with(Exit.REFUSED, what + exceeded.getMessage());
  }

  private void finish(Map<String, Object> more) {
    List<Object> violated = new ArrayList<>();
    for (ContractMonitor.Breach breach : monitor.breaches()) {
      Span place = breach.site().signature().place();
      violated.add(Json.object("line", place.line(), "message", breach.message()));
      if (!options.isJson()) {
        call.tell(place + ": " + breach.message());
      }
    }
    monitor
        .unchecked()
        .forEach(
            clause ->
                call.tell(clause.place() + ": `" + clause.text() + "` took too long to check"));
    if (options.isJson()) {
      Map<String, Object> json = Json.object("violated", violated, "explanation", explanations);
      json.values().removeIf(List.of()::equals);
      Map<String, Object> whole = Json.object("results", results);
      whole.putAll(json);
      whole.putAll(more);
      call.printJson(whole);
    }
  }

  private void explain(List<Derivations.Line> lines) {
    if (options.isJson()) {
      explanations.add(lines.stream().map(ProgramOutput::json).toList());
      return;
    }
    for (Derivations.Line line : lines) {
      String indent = "  ".repeat(Math.min(line.level(), DEEPEST_INDENT) + 1);
      call.print(indent + line.instance() + (line.shownBefore() ? ", as above" : ""));
    }
  }

  private static Map<String, Object> json(Derivations.Line line) {
    Instance step = line.instance();
    Goal goal = step.goal();
    return Json.object(
        "level",
        line.level(),
        "label",
        goal.label(),
        "inputs",
        Instance.named(goal.inputs(), step.inputs()),
        "outputs",
        Instance.named(goal.outputs(), step.outputs()));
  }
}
