package org.ruleproof.core.forms.run;

import java.util.List;
import org.ruleproof.core.findings.Finding;

/**
 * The possible status of every item, by name and as declared. Without a valid state, the lists are
 * empty.
 *
 * @param consistent false if there was shown to be no valid state
 * @param undecided what the solver left open; an item that it is about is in no list. If it is
 *     about no item, it is about the whole form
 */
public record Status(
    boolean consistent,
    List<String> always,
    List<String> never,
    List<String> free,
    List<Finding> undecided) {

  public static final Status INCONSISTENT =
      new Status(false, List.of(), List.of(), List.of(), List.of());

  /** Nothing is known of any item. */
  public static final Status UNKNOWN = new Status(true, List.of(), List.of(), List.of(), List.of());

  /** How hard to look. */
  public enum Method {
    /** Algorithm A. */
    PROPAGATE,
    /** Algorithm B. */
    PROBE,
    EXACT
  }

  public Status {
    always = List.copyOf(always);
    never = List.copyOf(never);
    free = List.copyOf(free);
    undecided = List.copyOf(undecided);
  }

  /** Whether it stays open if there is a valid state at all. */
  public boolean isOpen() {
    return !undecided.isEmpty() && undecided.get(0).subject().isEmpty();
  }
}
