package org.ruleproof.core.dataflow;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** The conditions of a firing rule, ready to run. A family of bubbles shares them. */
final class CompiledRule {
  /** After this many evaluations, the solver is the quicker way to a branch. */
  private static final int MOST_SAMPLES = 10_000;

  final FiringRule model;
  final Family family;

  /** Its position in the bubble, from 1. */
  final int number;

  final Evaluator enabling;
  final Evaluator precondition;

  private final Evaluator postcondition;
  private final List<List<Evaluator>> indices;
  private final List<Postconditions.Branch> branches;
  private final BitSet taken = new BitSet();
  private int samples;

  CompiledRule(Dataflow diagram, Bubble bubble, int number, Budget budget) {
    this.model = bubble.rules().get(number - 1);
    this.family = bubble.family();
    this.number = number;
    this.enabling = new Evaluator(model.enabling(), diagram, budget);
    this.precondition = new Evaluator(model.precondition(), diagram, budget);
    this.postcondition = new Evaluator(model.postcondition(), diagram, budget);
    this.indices =
        model.tags().stream()
            .map(tag -> tag.indices().stream().map(i -> new Evaluator(i, diagram, budget)).toList())
            .toList();
    this.branches = Postconditions.branches(postcondition.running);
  }

  /**
   * The flow that the tag at a position names.
   *
   * @throws Fault if its indices name none
   */
  int tagged(int position, Reading reading) {
    Family flows = model.tags().get(position).flow().family();
    return flows.isIndexed()
        ? flows.number(
            indices.get(position).stream().map(index -> index.evaluate(reading)).toList())
        : flows.first();
  }

  Value postcondition(Reading reading) {
    if (taken.nextClearBit(0) == branches.size() || samples == MOST_SAMPLES) {
      return postcondition.evaluate(reading);
    }
    samples++;
    return postcondition.evaluate(
        reading,
        (choice, index) ->
            IntStream.range(0, branches.size())
                .filter(i -> branches.get(i).is(choice, index))
                .forEach(taken::set));
  }

  /** The branches of the postcondition that no evaluation was seen to take. */
  List<Postconditions.Branch> untaken() {
    List<Postconditions.Branch> written = Postconditions.branches(model.postcondition());
    return IntStream.range(0, written.size())
        .filter(i -> !taken.get(i))
        .mapToObj(written::get)
        .toList();
  }

  @Override
  public String toString() {
    return "rule " + number + " of `" + family.name() + "`";
  }
}
