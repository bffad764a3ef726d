package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/** One look at a configuration, by a bubble or by a claim. It notes what was looked at. */
final class Reading {
  /** The flows whose contents have mattered, in that order. */
  final IntArrayList seen = new IntArrayList(4);

  /** The flows that a token was read from, and the stores that were read. */
  final IntArrayList read = new IntArrayList(4);

  private final Queues[] queues;
  private final int[] configuration;
  private final @Nullable Bubble reader;
  private final BitSet isSeen = new BitSet();
  private final BitSet isRead = new BitSet();
  private final List<Boolean> choices = new ArrayList<>();
  private int choicesMade;

  /** A bubble sees the first token of a flow. With none, a claim reads, and sees them all. */
  Reading(Queues[] queues, int[] configuration, @Nullable Bubble reader) {
    this.queues = queues;
    this.configuration = configuration;
    this.reader = reader;
  }

  List<Value> ownIndices() {
    return reader == null ? List.of() : reader.family().indices(reader.number());
  }

  boolean isEmpty(int flow) {
    if (!isSeen.get(flow)) {
      isSeen.set(flow);
      seen.add(flow);
    }
    return configuration[flow] == Queues.EMPTY;
  }

  /** Reads a flow, and tells whether it has a token. */
  boolean take(int flow) {
    if (!isRead.get(flow)) {
      isRead.set(flow);
      read.add(flow);
    }
    return !isEmpty(flow);
  }

  /** What the name of a flow or store means here. */
  Value value(int number) {
    Flow flow = queues[number].flow;
    if (reader != null && !flow.declared().isStore() && !isRead.get(number)) {
      throw new Fault(Fault.Reason.BAD_INDEX, "the rule does not read `" + flow.name() + "`");
    }
    take(number);
    return reader == null && !flow.declared().isStore()
        ? queues[number].contents(configuration[number])
        : queues[number].tokens.value(firstToken(number));
  }

  /** The number of the first token of a flow that has one. */
  int firstToken(int flow) {
    return queues[flow].head(configuration[flow]);
  }

  /** The member of a family with these indices; with fewer, the list of those that they start. */
  Value value(Family family, List<Value> indices) {
    return part(family, family.number(indices), indices.size());
  }

  private Value part(Family family, int first, int given) {
    if (given == family.axes().size()) {
      return value(first);
    }
    return ListValue.of(
        IntStream.range(0, family.axes().get(given).size())
            .mapToObj(i -> part(family, first + i * family.size(given + 1), given + 1))
            .toList());
  }

  /** The queues whose first token is all that matters of a flow; null if its whole content does. */
  @Nullable Queues byFirstToken(int flow) {
    return reader != null && queues[flow].flow.declared().isQueue() ? queues[flow] : null;
  }

  /** Whether to take the next alternative of a {@code choose}, and not a later one. */
  boolean chooses() {
    if (choicesMade == choices.size()) {
      choices.add(true);
    }
    return choices.get(choicesMade++);
  }

  /** Has the next evaluation choose in another way, and tells whether one is left. */
  boolean chooseAgain() {
    choices.subList(choices.lastIndexOf(true) + 1, choices.size()).clear();
    choicesMade = 0;
    return !choices.isEmpty() && choices.set(choices.size() - 1, false);
  }
}
