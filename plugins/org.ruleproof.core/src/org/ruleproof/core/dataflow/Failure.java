package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/**
 * Something that a run found wrong.
 *
 * @param kind equal for the failures that a user is told of only once, whatever the tokens
 * @param finding worded on demand, since a failure may be met in millions of states
 */
record Failure(Object kind, Supplier<Finding> finding) {
  private static final int LONGEST = 200;

  /** One of which there is a kind for each rule, invariant or flow, which is at that place. */
  static Failure at(Code code, Span place, String subject, Supplier<String> message) {
    record Kind(Code code, Span place) {}
    return new Failure(
        new Kind(code, place), () -> Finding.of(code, place, subject, message.get()));
  }

  /** The kind of a failure that the rules ask for with {@code fail}. */
  private record Refused(Object kind) {}

  Failure asRefusal() {
    return new Failure(new Refused(kind), finding);
  }

  boolean isRefusal() {
    return kind instanceof Refused;
  }

  Finding after(List<Firing> trace) {
    return finding.get().withTrace(trace.stream().map(Firing::toString).toList());
  }

  /** Flows with their tokens, as in {@code a = 1, b = 2}. */
  static String spell(Queues[] flows, int[] which, List<Value> values) {
    return IntStream.range(0, which.length)
        .mapToObj(
            i -> flows[which[i]].flow.declared().family().spelled(which[i]) + " = " + values.get(i))
        .collect(Collectors.joining(", "));
  }

  /** The same for a message, which stays one line however long the queues are. */
  static String brief(Queues[] flows, int[] which, List<Value> values) {
    String text = spell(flows, which, values);
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }

  /** The end of "... fails": for which tokens, and by which fault if there was one. */
  static String circumstances(
      Queues[] flows, int[] which, List<Value> values, @Nullable Fault fault) {
    return (which.length == 0 ? "" : " for " + brief(flows, which, values))
        + (fault == null ? "" : ": " + fault.getMessage());
  }
}
