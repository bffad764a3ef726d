package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/**
 * One step: an idle bubble reads, or a working one writes. {@code toString} tells it from every
 * other step that is possible at the same time, and is what a finding's trace holds.
 */
public final class Firing {
  final Work work;
  private final boolean writing;

  Firing(Work work, boolean writing) {
    this.work = work;
    this.writing = writing;
  }

  public Bubble bubble() {
    return work.rule.bubble;
  }

  public FiringRule rule() {
    return work.rule.model();
  }

  public boolean isWriting() {
    return writing;
  }

  /** The flows that this step reads or writes. */
  public List<Flow> flows() {
    return IntStream.of(flowIndexes()).distinct().mapToObj(work.rule.flows::get).toList();
  }

  @Override
  public String toString() {
    RunningRule rule = work.rule;
    String name = Spelling.name(bubble().name());
    if (work.failure(writing) != null) {
      return "%s fails to %s by rule %s".formatted(name, writing ? "write" : "read", rule.number);
    }
    List<Value> tokens =
        writing ? written(1).mapToObj(rule.tokens::value).toList() : work.tokensRead();
    String what = tokens.isEmpty() ? "nothing" : Failure.spell(rule.flows, flowIndexes(), tokens);
    if (writing) {
      return name + " writes " + what;
    }
    return name
        + " reads "
        + what
        + (bubble().rules().size() > 1 ? " (rule " + rule.number + ")" : "");
  }

  private int[] flowIndexes() {
    return writing ? written(0).toArray() : work.rule.inflows;
  }

  private IntStream written(int offset) {
    int[] writes = work.writes();
    return IntStream.range(0, writes.length / 2).map(i -> writes[2 * i + offset]);
  }
}
