package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/**
 * An arrow that carries tokens, or a store.
 *
 * @param number its position among the flows, and in a configuration
 * @param tokens what it holds at the start
 */
public record Flow(DeclaredFlow declared, int number, End source, End target, List<Value> tokens) {
  /** A terminator, which has no bubbles; one bubble; or a family, of which any member may act. */
  public record End(String name, int firstBubble, int bubbleCount) {
    public static End terminator(String name) {
      return new End(name, 0, 0);
    }

    public boolean isTerminator() {
      return bubbleCount == 0;
    }

    public IntStream bubbles() {
      return IntStream.range(firstBubble, firstBubble + bubbleCount);
    }

    boolean includes(Bubble bubble) {
      return bubble.number() >= firstBubble && bubble.number() < firstBubble + bubbleCount;
    }
  }

  public Flow {
    tokens = List.copyOf(tokens);
  }

  public String name() {
    return declared.family().name(number);
  }

  /** Its tokens among those of all flows; of a store, its value. */
  public Value valueIn(Map<String, ListValue> configuration) {
    ListValue held = Objects.requireNonNull(configuration.get(name()));
    return declared.isStore() ? held.get(0) : held;
  }

  /**
   * The same flow with other tokens at the start.
   *
   * @throws BadValue if it cannot hold so many
   */
  public Flow holding(List<Value> others) {
    if (!declared.isQueue() && others.size() > 1) {
      throw new BadValue("`" + name() + "` is persistent, so it holds at most one token");
    }
    if (others.size() > declared.capacity()) {
      throw new BadValue("`" + name() + "` has a capacity of " + declared.capacity());
    }
    return new Flow(declared, number, source, target, others);
  }

  /** Says that a bubble is at neither end, or at the wrong one, to read or to write. */
  static String misuse(String bubble, String verb, String flow, String source, String target) {
    return "`%s` cannot %s `%s`, which goes from `%s` to `%s`"
        .formatted(bubble, verb, flow, source, target);
  }

  Fault misusedBy(Bubble bubble, String verb) {
    return new Fault(
        Fault.Reason.BAD_INDEX, misuse(bubble.name(), verb, name(), source.name(), target.name()));
  }
}
