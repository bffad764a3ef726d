package org.ruleproof.core.expr.evaluation;

import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Stands in for all the values of a type, so that a quantifier over them can be tried. */
public interface Sample {
  List<Value> of(Type type);

  /** One of them settled the quantifier. */
  void settled(Expr.Loop quantifier, Value witness);

  /** What to take for the value of a quantifier that none of them settled. */
  Value guess(Expr.Loop quantifier);
}
