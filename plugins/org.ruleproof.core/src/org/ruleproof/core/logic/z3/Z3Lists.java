package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.List;

/** How lists are put to Z3. Indices count from 0. */
@SuppressWarnings("rawtypes") // Z3's sorts are type parameters; ours are data.
interface Z3Lists {
  Sort sort(Sort element);

  Expr literal(Sort list, List<Expr> elements);

  Expr size(Expr list);

  /** Anything, for an index outside the list. */
  Expr element(Expr list, Expr index);

  Expr concat(Expr first, Expr second);

  Expr slice(Expr list, Expr from, Expr count);

  Expr contains(Expr list, Expr element);

  /** For each list that Z3 might make long for no reason, that it is short. */
  List<BoolExpr> briefness();

  /** The size of a list that is a value of the model. */
  Expr sizeIn(com.microsoft.z3.Model model, Expr value);
}
