package org.ruleproof.core.dataflow;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/** A rule with the tokens that it reads: the paper's {@code CurRule} and {@code Envmt}. */
final class Work {
  final RunningRule rule;

  /** Its number among the works of its bubble, from 1; 0 until the bubble first takes it up. */
  int number;

  private final int[] read;
  private final boolean enabled;
  private @Nullable Failure readingFailure;
  private @Nullable Failure writingFailure;
  private int @Nullable [] writes;

  Work(RunningRule rule, int[] read) {
    this.rule = rule;
    this.read = read;
    boolean holds = true;
    try {
      holds = rule.enabling.evaluate(tokensRead()) == Value.TRUE;
    } catch (Fault fault) {
      readingFailure = failure(Code.PRECONDITION_FAILS, "enabling condition", fault);
    }
    this.enabled = holds;
  }

  /** True also if the enabling condition has no answer, so that trying the rule shows why. */
  boolean isEnabled() {
    return enabled;
  }

  List<Value> tokensRead() {
    Value[] values = new Value[read.length];
    Arrays.setAll(values, i -> rule.tokens.value(read[i]));
    return Arrays.asList(values);
  }

  /** Why the reading or the writing step cannot be taken, or null if it can. */
  @Nullable Failure failure(boolean writing) {
    if (writing) {
      writes();
    }
    return writing ? writingFailure : readingFailure;
  }

  /** Whether its writing step was tried, and can be taken. */
  boolean hasWritten() {
    return writes != null && writingFailure == null;
  }

  /** The index of a flow, the number of a token for it, the next index, and so on. */
  int[] writes() {
    if (writes == null) {
      writes = produce();
    }
    return writes;
  }

  private int[] produce() {
    List<Value> values = tokensRead();
    Code code = Code.PRECONDITION_FAILS;
    Fault met = null;
    try {
      if (rule.precondition.evaluate(values) == Value.TRUE) {
        code = Code.POSTCONDITION_FAILS;
        if (rule.postcondition.evaluate(values) instanceof ListValue list) {
          return Postconditions.writes(list, rule.tokens);
        }
      }
    } catch (Fault fault) {
      met = fault;
    }
    writingFailure =
        failure(code, code == Code.PRECONDITION_FAILS ? "precondition" : "postcondition", met);
    return new int[0];
  }

  private Failure failure(Code code, String condition, @Nullable Fault fault) {
    Supplier<String> message =
        () ->
            "the %s of %s fails%s"
                .formatted(
                    condition,
                    rule,
                    Failure.circumstances(rule.flows, rule.inflows, tokensRead(), fault));
    Failure failure = Failure.at(code, rule.model().place(), rule.bubble.name(), message);
    return fault != null && fault.reason() == Fault.Reason.REFUSED ? failure.asRefusal() : failure;
  }
}
