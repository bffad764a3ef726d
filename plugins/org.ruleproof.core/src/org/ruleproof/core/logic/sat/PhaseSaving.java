package org.ruleproof.core.logic.sat;

import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;

/** Starts each search from the preferred values, false by default, and then saves phases. */
final class PhaseSaving implements IPhaseSelectionStrategy {
  private static final long serialVersionUID = 1L;

  private final BitSet preferred = new BitSet();
  private final BitSet current = new BitSet();

  void prefer(int literal) {
    preferred.set(Math.abs(literal), literal > 0);
  }

  @Override
  public void init(int variables) {
    current.clear();
    current.or(preferred);
  }

  @Override
  public void init(int variable, int literal) {
    assignLiteral(literal);
  }

  @Override
  public void assignLiteral(int literal) {
    current.set(LiteralsUtils.var(literal), LiteralsUtils.toDimacs(literal) > 0);
  }

  @Override
  public int select(int variable) {
    return current.get(variable) ? LiteralsUtils.posLit(variable) : LiteralsUtils.negLit(variable);
  }

  @Override
  public void updateVar(int literal) {}

  @Override
  public void updateVarAtDecisionLevel(int literal) {}
}
