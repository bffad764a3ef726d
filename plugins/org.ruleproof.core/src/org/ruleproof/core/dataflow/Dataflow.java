package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final long STATES_IN_PASSING = 1_000_000;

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
    StateSpaceExplorer explorer = new StateSpaceExplorer(this, inPassing(options.budget()));
    RunResult result = explorer.check();
    String question = "every schedule of `" + name + "` is free of failures";
    Optional<Finding> open =
        result.cutShort().map(reason -> Finding.undecided(place, name, question, reason));
    return Stream.of(result.findings().stream(), open.stream(), explorer.deadBranches().stream())
        .flatMap(findings -> findings)
        .toList();
  }

  /**
   * Unless the user has set the limit on states, a check and a random run give up sooner than an
   * exploration that was asked for: an editor checks at every save, and many diagrams never end.
   */
  static Budget inPassing(Budget budget) {
    return budget.allowed(Limit.STATES) == Limit.STATES.standard()
        ? budget.with(Limit.STATES, STATES_IN_PASSING)
        : budget;
  }
}
