package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.FiringRule.Sign;
import org.ruleproof.core.limits.Budget;

/** A firing rule at run time. Its conditions are evaluated once for each set of tokens. */
final class RunningRule {
  final Bubble bubble;
  final int bubbleIndex;

  /** Its position in the bubble, from 1. */
  final int number;

  final List<Flow> flows;
  final Tokens tokens;
  final int[] inflows;
  final int[] consumed;
  final Evaluator enabling;
  final Evaluator precondition;
  final Evaluator postcondition;

  private final int[] empty;
  private final Memo<Work> works;

  RunningRule(Dataflow diagram, int bubbleIndex, int number, Tokens tokens, Budget budget) {
    this.bubble = diagram.bubbles().get(bubbleIndex);
    this.bubbleIndex = bubbleIndex;
    this.number = number;
    this.flows = diagram.flows();
    this.tokens = tokens;
    FiringRule rule = model();
    this.inflows = rule.inflows();
    this.consumed = IntStream.of(inflows).filter(flow -> !flows.get(flow).persistent()).toArray();
    this.empty =
        rule.tags().stream()
            .filter(tag -> tag.sign() == Sign.MINUS)
            .mapToInt(FiringRule.Tag::flow)
            .toArray();
    this.enabling = new Evaluator(rule.enabling(), inflows, budget);
    this.precondition = new Evaluator(rule.precondition(), inflows, budget);
    this.postcondition = new Evaluator(rule.postcondition(), inflows, budget);
    // A work is part of a configuration by its identity, so none may be forgotten.
    this.works = new Memo<>(inflows.length, Integer.MAX_VALUE, read -> new Work(this, read));
  }

  FiringRule model() {
    return bubble.rules().get(number - 1);
  }

  /** What the idle bubble would work on, or null if this rule is not enabled. */
  @Nullable Work enabledIn(int[] configuration, Queues[] queues) {
    for (int flow : empty) {
      if (configuration[flow] != Queues.EMPTY) {
        return null;
      }
    }
    for (int i = 0; i < inflows.length; i++) {
      int queue = configuration[inflows[i]];
      if (queue == Queues.EMPTY) {
        return null;
      }
      works.key[i] = queues[inflows[i]].head(queue);
    }
    Work work = works.get();
    return work.isEnabled() ? work : null;
  }

  @Override
  public String toString() {
    return "rule " + number + " of `" + bubble.name() + "`";
  }
}
