package org.ruleproof.core.expr;

/**
 * A condition that a run decides by its first operand alone, and that has a value if that has. If
 * the operand is an integer, it is a position from 0, so a tree of such tests is a jump table.
 */
public interface PositionTest extends Operator {
  /** How many positions there are. */
  int positions();

  boolean holdsAt(int position);
}
