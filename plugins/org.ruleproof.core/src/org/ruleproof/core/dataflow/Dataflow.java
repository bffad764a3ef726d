package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Value;

/**
 * A data flow diagram, with the tokens that it starts with and its families spelled out. The slots
 * of its variables are those of {@code declared}, those of the constants, and then those of a
 * bubble's own indices.
 *
 * @param flows the members of all that is declared, stores too
 */
public record Dataflow(
    String name,
    Span place,
    List<NamedConstant> constants,
    List<Terminator> terminators,
    List<DeclaredFlow> declared,
    List<Flow> flows,
    List<Bubble> bubbles,
    List<FlowClaim> claims,
    List<Function> functions)
    implements Block {
  private static final long STATES_IN_PASSING = 1_000_000;
  private static final long BYTES_IN_PASSING = 256L << 20;

  public Dataflow {
    terminators = List.copyOf(terminators);
    flows = List.copyOf(flows);
    bubbles = List.copyOf(bubbles);
    claims = List.copyOf(claims);
    constants = List.copyOf(constants);
    declared = List.copyOf(declared);
    functions = List.copyOf(functions);
  }

  @Override
  public String kind() {
    return "dataflow";
  }

  /**
   * The same diagram, in which the named flows start with other tokens.
   *
   * @throws BadValue if one cannot hold so many
   */
  public Dataflow startingWith(Map<String, List<Value>> tokens) {
    List<Flow> changed =
        flows.stream()
            .map(flow -> flow.holding(tokens.getOrDefault(flow.name(), flow.tokens())))
            .toList();
    return new Dataflow(
        name, place, constants, terminators, declared, changed, bubbles, claims, functions);
  }

  /** The flows and stores that an expression reads, in the order first met. */
  public List<DeclaredFlow> flowsOf(Expr expression) {
    return Exprs.reads(expression).stream()
        .flatMap(each -> flowOf(each).stream())
        .distinct()
        .toList();
  }

  Optional<DeclaredFlow> flowOf(Variable variable) {
    return variable.slot() < declared.size()
        ? Optional.of(declared.get(variable.slot()))
        : Optional.empty();
  }

  int indexSlot() {
    return declared.size() + constants.size();
  }

  /** The first bubble of each family, which has the rules of them all. */
  public List<Bubble> firstBubbles() {
    return bubbles.stream().filter(bubble -> bubble.number() == bubble.family().first()).toList();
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
   * Unless the user has set the limits on states, a check and a random run give up sooner than an
   * exploration that was asked for: an editor checks at every save, and many diagrams never end.
   */
  static Budget inPassing(Budget budget) {
    return lowered(
        lowered(budget, Limit.STATES, STATES_IN_PASSING), Limit.STATE_MEMORY, BYTES_IN_PASSING);
  }

  private static Budget lowered(Budget budget, Limit limit, long amount) {
    return budget.allowed(limit) == limit.standard() ? budget.with(limit, amount) : budget;
  }
}
