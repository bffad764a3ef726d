package org.ruleproof.core.equations.tables;

import java.util.List;
import org.ruleproof.core.expr.PositionTest;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Whether a look-up takes a row from one position up to another. Its operands are what the table
 * gave, which a run goes by, and then the keys, which are plainer for the solver. Where the table
 * takes one row, the two agree only while no row before {@code from} fits.
 */
public record RowTest(Table table, int from, int to) implements PositionTest {
  @Override
  public String symbol() {
    return table.symbol();
  }

  @Override
  public String expects() {
    return "the rows that fit, and " + table.expects();
  }

  @Override
  public Type resultType(List<Type> operands) {
    return Type.Basic.BOOLEAN;
  }

  @Override
  public Value apply(Value[] operands) {
    return Value.of(
        operands[0] instanceof ListValue taken
            ? taken.elements().stream().anyMatch(this::holds)
            : holds(operands[0]));
  }

  private boolean holds(Value row) {
    return holdsAt((int) ((Num) row).longValue());
  }

  @Override
  public int positions() {
    return table.rows().size();
  }

  @Override
  public boolean holdsAt(int position) {
    return from <= position && position < to;
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    return new TableTerms(table, operands.subList(1, operands.size())).anyFits(from, to);
  }
}
