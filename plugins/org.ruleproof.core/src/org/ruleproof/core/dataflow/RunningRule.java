package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.dataflow.FiringRule.Sign;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** A rule of one bubble at run time. Its conditions are evaluated once for each set of tokens. */
final class RunningRule {
  private static final Firing[] DISABLED = {};

  final Bubble bubble;
  final CompiledRule code;
  final Queues[] queues;
  final Budget budget;

  /** The steps by which the idle bubble could start on it, given room on the flows. */
  final DecisionTree<Firing[]> starts;

  RunningRule(Bubble bubble, CompiledRule code, Queues[] queues, int remembered, Budget budget) {
    this.bubble = bubble;
    this.code = code;
    this.queues = queues;
    this.budget = budget;
    this.starts = new DecisionTree<>(queues, bubble, remembered, this::starts);
  }

  /**
   * The flows that it needs a token from. If a tag names no flow, only the empty ones before it.
   */
  List<Flow> inflows(int[] configuration) {
    Reading reading = new Reading(queues, configuration, bubble);
    List<Flow> inflows = new ArrayList<>();
    try {
      for (int i = 0; i < code.model.tags().size(); i++) {
        if (!isMinus(i)) {
          inflows.add(tagged(i, reading));
          int flow = inflows.get(inflows.size() - 1).number();
          if (!reading.isEmpty(flow)) {
            reading.take(flow);
          }
        }
      }
    } catch (Fault fault) {
      return inflows.stream().filter(flow -> reading.isEmpty(flow.number())).toList();
    }
    return inflows;
  }

  private Firing[] starts(Reading reading) {
    Fault fault = null;
    for (int i = 0; i < code.model.tags().size(); i++) {
      try {
        int flow = tagged(i, reading).number();
        if (isMinus(i) ? !reading.isEmpty(flow) : !reading.take(flow)) {
          return DISABLED;
        }
      } catch (Fault badIndex) {
        // It counts only if the condition allows the rule, as in `when +f[i - 1] if i > 1`.
        fault = fault == null ? badIndex : fault;
      }
    }
    try {
      if (code.enabling.evaluate(reading) != Value.TRUE) {
        return DISABLED;
      }
    } catch (Fault noAnswer) {
      fault = fault == null ? noAnswer : fault;
    }
    return new Work(this, reading, fault).starts;
  }

  private boolean isMinus(int tag) {
    return code.model.tags().get(tag).sign() == Sign.MINUS;
  }

  private Flow tagged(int tag, Reading reading) {
    Flow flow = queues[code.tagged(tag, reading)].flow;
    if (!flow.target().includes(bubble)) {
      throw flow.misusedBy(bubble, "read");
    }
    return flow;
  }

  @Override
  public String toString() {
    return "rule " + code.number + " of `" + bubble.name() + "`";
  }
}
