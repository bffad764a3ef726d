package org.ruleproof.core.dataflow;

import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/**
 * What one {@code flow} or {@code store} declares.
 *
 * @param slot its position among these, by which expressions read it
 * @param source the name of the bubbles or terminator that it leaves; empty for a store
 * @param target the name of those that it enters
 * @param capacity the most tokens that a writer may leave on it
 * @param place where its name stands
 */
public record DeclaredFlow(
    int slot,
    Family family,
    Kind kind,
    Type type,
    String source,
    String target,
    int capacity,
    Span place) {
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** How it holds tokens. */
  public enum Kind {
    /** Reading takes the first. */
    QUEUE,
    /** At most one, which reading keeps and writing replaces. */
    PERSISTENT,
    /** The same, but always one, which any bubble may use with no tag. */
    STORE
  }

  public String name() {
    return family.name();
  }

  public boolean isQueue() {
    return kind == Kind.QUEUE;
  }

  public boolean isStore() {
    return kind == Kind.STORE;
  }

  public boolean isBounded() {
    return capacity != UNBOUNDED;
  }
}
