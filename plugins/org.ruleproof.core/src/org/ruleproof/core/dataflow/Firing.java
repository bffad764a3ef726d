package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Value;

/**
 * One step: an idle bubble reads, a working one writes, or an atomic rule does both. {@code
 * toString} tells it from every other step that is possible at the same time, and is what a
 * finding's trace holds.
 */
public final class Firing {
  final Work work;
  final boolean reads;
  final boolean writes;

  /** The queues that it takes a token from. */
  final int[] consumed;

  /** The number of a flow, the number of a token for it, the next flow, and so on. */
  final int[] written;

  /** The flows with a capacity that it writes. */
  final int[] bounded;

  /** Where a configuration has the work of its bubble. */
  final int cell;

  /** Why it cannot be completed. */
  final @Nullable Failure failure;

  Firing(Work work, boolean reads, boolean writes, int[] written, @Nullable Failure failure) {
    this.work = work;
    this.reads = reads;
    this.writes = writes;
    this.written = written;
    this.failure = failure;
    this.cell = work.rule.queues.length + work.rule.bubble.number();
    IntArrayList flows = new IntArrayList(0);
    for (int i = 0; reads && i < work.read.length; i++) {
      if (flow(work.read[i]).declared().isQueue()) {
        flows.add(work.read[i]);
      }
    }
    this.consumed = flows.toIntArray();
    flows.clear();
    for (int i = 0; i < written.length; i += 2) {
      if (flow(written[i]).declared().isBounded() && !flows.contains(written[i])) {
        flows.add(written[i]);
      }
    }
    this.bounded = flows.toIntArray();
  }

  public Bubble bubble() {
    return work.rule.bubble;
  }

  /** The flows and stores that this step reads or writes. */
  public List<Flow> flows() {
    return IntStream.concat(reads ? IntStream.of(work.read) : IntStream.empty(), targets())
        .distinct()
        .mapToObj(this::flow)
        .toList();
  }

  /** Whether it would leave more tokens on one of its {@link #bounded} flows than that may hold. */
  boolean overfills(int flow, int[] configuration) {
    Queues queues = work.rule.queues[flow];
    int size = queues.size(configuration[flow]);
    for (int each : consumed) {
      size -= each == flow ? 1 : 0;
    }
    for (int i = 0; i < written.length; i += 2) {
      size += written[i] == flow ? 1 : 0;
    }
    return size > queues.flow.declared().capacity();
  }

  @Override
  public String toString() {
    String name = bubble().family().spelled(bubble().number());
    int rule = work.rule.code.number;
    if (failure != null) {
      String verb = reads && writes ? "fire" : writes ? "write" : "read";
      return "%s fails to %s by rule %s".formatted(name, verb, rule);
    }
    StringJoiner text = new StringJoiner(" and ", name + " ", "");
    if (reads && (!writes || work.read.length > 0)) {
      text.add("reads " + spell(work.read, work.values()));
    }
    if (writes) {
      List<Value> tokens = new ArrayList<>();
      for (int i = 0; i < written.length; i += 2) {
        tokens.add(work.rule.queues[written[i]].tokens.value(written[i + 1]));
      }
      text.add("writes " + spell(targets().toArray(), tokens));
    }
    return text + (reads && bubble().rules().size() > 1 ? " (rule " + rule + ")" : "");
  }

  private String spell(int[] flows, List<Value> tokens) {
    return tokens.isEmpty() ? "nothing" : Failure.spell(work.rule.queues, flows, tokens);
  }

  private IntStream targets() {
    return IntStream.range(0, written.length / 2).map(i -> written[2 * i]);
  }

  private Flow flow(int number) {
    return work.rule.queues[number].flow;
  }
}
