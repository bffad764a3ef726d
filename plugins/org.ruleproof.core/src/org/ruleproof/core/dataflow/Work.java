package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** An enabled rule with the tokens that it reads: the paper's {@code CurRule} and {@code Envmt}. */
final class Work {
  private static final int[] NONE = {};

  final RunningRule rule;

  /** The flows and stores that it reads. */
  final int[] read;

  /** The reading step; of an atomic rule, one step for each outcome. */
  final Firing[] starts;

  /** The writing steps, one for each outcome. */
  final Firing[] ends;

  /**
   * The numbers of the rule, of the tokens read and of the bubble. A work may be forgotten and
   * worked out again.
   */
  final IntList identity;

  /** Its number among the works of its bubble, from 1; 0 until the bubble first takes it up. */
  int number;

  /** With a fault, the enabling condition has no answer, and trying the rule shows why. */
  Work(RunningRule rule, Reading reading, @Nullable Fault fault) {
    this.rule = rule;
    Set<IntList> outcomes = new LinkedHashSet<>(2);
    Failure failure =
        fault == null
            ? learnOutcomes(reading, outcomes)
            : failure(Code.PRECONDITION_FAILS, "enabling condition", fault);
    this.read = reading.read.toIntArray();
    this.identity = new IntArrayList(read.length + 2);
    identity.add(rule.code.number);
    for (int flow : read) {
      identity.add(reading.firstToken(flow));
    }
    identity.add(rule.bubble.number());
    if (fault != null) {
      this.starts = new Firing[] {new Firing(this, true, false, NONE, failure)};
      this.ends = new Firing[0];
      return;
    }
    boolean atomic = rule.code.model.atomic();
    List<Firing> steps = new ArrayList<>();
    for (IntList writes : outcomes) {
      steps.add(new Firing(this, atomic, true, writes.toIntArray(), null));
    }
    if (failure != null) {
      steps.add(new Firing(this, atomic, true, NONE, failure));
    }
    this.ends = steps.toArray(new Firing[0]);
    this.starts = atomic ? ends : new Firing[] {new Firing(this, true, false, NONE, null)};
  }

  List<Value> values() {
    return IntStream.range(0, read.length)
        .mapToObj(i -> rule.queues[read[i]].tokens.value(identity.getInt(i + 1)))
        .toList();
  }

  /** Adds what each way to choose writes, and gives the failure of one that fails. */
  private @Nullable Failure learnOutcomes(Reading reading, Set<IntList> outcomes) {
    try {
      if (rule.code.precondition.evaluate(reading) != Value.TRUE) {
        return failure(Code.PRECONDITION_FAILS, "precondition", null);
      }
    } catch (Fault fault) {
      return failure(Code.PRECONDITION_FAILS, "precondition", fault);
    }
    Failure failure = null;
    int ways = 0;
    do {
      rule.budget.require(Limit.RESULTS, ++ways);
      Failure met = learnOutcome(reading, outcomes);
      failure = met != null && (failure == null || failure.isRefusal()) ? met : failure;
    } while (reading.chooseAgain());
    return failure;
  }

  private @Nullable Failure learnOutcome(Reading reading, Set<IntList> outcomes) {
    try {
      if (rule.code.postcondition(reading) instanceof ListValue writes) {
        outcomes.add(numbered(writes));
        return null;
      }
      return failure(Code.POSTCONDITION_FAILS, "postcondition", null);
    } catch (Fault fault) {
      return failure(Code.POSTCONDITION_FAILS, "postcondition", fault);
    }
  }

  /** The number of a flow, the number of a token for it, the next flow, and so on. */
  private IntList numbered(ListValue writes) {
    IntList numbers = new IntArrayList(writes.size());
    for (int i = 0; i < writes.size(); i += 2) {
      Queues queues = rule.queues[(int) ((Num) writes.get(i)).longValue()];
      if (!queues.flow.declared().isStore() && !queues.flow.source().includes(rule.bubble)) {
        throw queues.flow.misusedBy(rule.bubble, "write");
      }
      numbers.add(queues.flow.number());
      numbers.add(queues.tokens.number(writes.get(i + 1)));
    }
    return numbers;
  }

  private Failure failure(Code code, String condition, @Nullable Fault fault) {
    Supplier<String> message =
        () ->
            "the %s of %s fails%s"
                .formatted(
                    condition, rule, Failure.circumstances(rule.queues, read, values(), fault));
    Failure failure = Failure.at(code, rule.code.model.place(), rule.bubble.name(), message);
    return fault != null && fault.reason() == Fault.Reason.REFUSED ? failure.asRefusal() : failure;
  }
}
