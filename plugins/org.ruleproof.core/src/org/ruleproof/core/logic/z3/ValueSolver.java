package org.ruleproof.core.logic.z3;

import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/**
 * Asks Z3 with texts as mere tokens, and with its slow theory of strings only if that falls short.
 */
public final class ValueSolver implements AutoCloseable {
  private final ModelSearch withTokens;
  private final ModelSearch withStrings;

  /** The list of conditions may grow between questions. */
  public ValueSolver(List<Term> conditions, Budget budget) {
    withTokens =
        new ModelSearch(conditions, () -> new SmtEngine(budget, /* strings= */ false), budget);
    withStrings =
        new ModelSearch(conditions, () -> new SmtEngine(budget, /* strings= */ true), budget);
  }

  public Verdict check(List<Term> assumptions) {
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
