package org.ruleproof.core.logic;

import java.util.List;
import org.ruleproof.core.limits.Budget;

/**
 * Asks Z3 with texts as mere tokens, and with its slow theory of strings only if that falls short.
 */
final class ValueSolver implements AutoCloseable {
  private final ModelSearch withTokens;
  private final ModelSearch withStrings;

  /** The list of conditions may grow between questions. */
  ValueSolver(List<Term> conditions, Budget budget) {
    withTokens =
        new ModelSearch(conditions, () -> new SmtEngine(budget, /* strings= */ false), budget);
    withStrings =
        new ModelSearch(conditions, () -> new SmtEngine(budget, /* strings= */ true), budget);
  }

  Verdict check(List<Term> assumptions) {
    Verdict verdict = withTokens.check(assumptions);
    return verdict instanceof Verdict.Unknown && withTokens.isLoose()
        ? withStrings.check(assumptions)
        : verdict;
  }

  @Override
  public void close() {
    withTokens.close();
    withStrings.close();
  }
}
