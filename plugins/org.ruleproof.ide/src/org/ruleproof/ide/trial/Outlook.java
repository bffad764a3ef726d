package org.ruleproof.ide.trial;

import java.util.List;
import java.util.Set;

/**
 * What the solver says of some answers.
 *
 * @param impossible the keys of the questions and options that do not go with the other answers
 * @param required the keys of the questions that cannot be left out
 * @param deadEnd why the answers cannot be completed; empty unless that is shown
 */
public record Outlook(Set<String> impossible, Set<String> required, List<String> deadEnd) {
  public static final Outlook NONE = new Outlook(Set.of(), Set.of(), List.of());
}
