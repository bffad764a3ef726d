package org.ruleproof.core.dataflow;

import java.util.List;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * An arrow that carries tokens: a queue, or if persistent, a variable.
 *
 * @param index its position among the flows, and the slot by which expressions read it
 * @param source the name of the bubble or terminator that it leaves
 * @param target the name of the one that it enters
 * @param tokens what it holds at the start
 * @param place where its name stands
 */
public record Flow(
    int index,
    String name,
    Type type,
    boolean persistent,
    String source,
    String target,
    List<Value> tokens,
    Span place) {
  public Flow {
    tokens = List.copyOf(tokens);
  }

  /**
   * The same flow with other tokens at the start.
   *
   * @throws BadValue if it cannot hold so many
   */
  public Flow holding(List<Value> others) {
    if (persistent && others.size() > 1) {
      throw new BadValue("`" + name + "` is persistent, so it holds at most one token");
    }
    return new Flow(index, name, type, persistent, source, target, others, place);
  }
}
