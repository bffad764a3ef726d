package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Value;

/** A data flow diagram, with the tokens that it starts with. */
public record Dataflow(
    String name,
    Span place,
    List<Terminator> terminators,
    List<Flow> flows,
    List<Bubble> bubbles,
    List<Invariant> invariants,
    List<Function> functions)
    implements Block {
  /**
   * An editor checks at every save, so unless told otherwise a check gives up sooner than a run.
   */
  private static final long STATES_IN_A_CHECK = 1_000_000;

  public Dataflow {
    terminators = List.copyOf(terminators);
    flows = List.copyOf(flows);
    bubbles = List.copyOf(bubbles);
    invariants = List.copyOf(invariants);
    functions = List.copyOf(functions);
  }

  @Override
  public String kind() {
    return "dataflow";
  }

  /**
   * The same diagram, in which the named flows start with other tokens.
   *
   * @throws BadValue if a persistent flow is given several
   */
  public Dataflow startingWith(Map<String, List<Value>> tokens) {
    List<Flow> changed =
        flows.stream()
            .map(flow -> flow.holding(tokens.getOrDefault(flow.name(), flow.tokens())))
            .toList();
    return new Dataflow(name, place, terminators, changed, bubbles, invariants, functions);
  }

  @Override
  public List<Finding> quickFindings() {
    return Stream.concat(FlowCheck.findings(this).stream(), UnusedCheck.findings(this).stream())
        .toList();
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    if (!FlowCheck.findings(this).isEmpty()) {
      return List.of();
    }
    Budget budget = options.budget();
    if (budget.allowed(Limit.STATES) == Limit.STATES.standard()) {
      budget = budget.with(Limit.STATES, STATES_IN_A_CHECK);
    }
    RunResult result = new Explorer(this, budget).explore();
    List<Finding> findings = new ArrayList<>(result.findings());
    result
        .cutShort()
        .ifPresent(
            reason ->
                findings.add(
                    Finding.undecided(
                        place,
                        name,
                        "every schedule of `" + name + "` is free of failures",
                        "there are " + reason)));
    return findings;
  }
}
