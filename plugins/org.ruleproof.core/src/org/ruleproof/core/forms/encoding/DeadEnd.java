package org.ruleproof.core.forms.encoding;

import java.util.List;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.State;

/** Whether earlier answers can leave an item with no acceptable answer. */
public sealed interface DeadEnd {
  /** They cannot. */
  record None() implements DeadEnd {}

  /**
   * They can.
   *
   * @param state such answers, with the item itself unanswered
   * @param because a minimal set of the demands that no answer then keeps
   * @param decisive the earlier answers that those demands read
   */
  record Found(State state, List<Cause> because, Set<Variable> decisive) implements DeadEnd {}

  /** It stays open, for a reason that can be shown to the user. */
  record Open(String reason) implements DeadEnd {}
}
