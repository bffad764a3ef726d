package org.ruleproof.core.logic.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.List;

/** Lists in Z3's theory of sequences, which is exact, but slow beside much arithmetic. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
record Z3Sequences(Context z3) implements Z3Lists {
  @Override
  public Sort sort(Sort element) {
    return z3.mkSeqSort(element);
  }

  @Override
  public Expr literal(Sort list, List<Expr> elements) {
    Expr[] units = elements.stream().map(element -> (Expr) z3.mkUnit(element)).toArray(Expr[]::new);
    if (units.length <= 1) {
      return units.length == 0 ? z3.mkEmptySeq(list) : units[0];
    }
    return z3.mkConcat(units);
  }

  @Override
  public Expr size(Expr list) {
    return z3.mkLength(list);
  }

  @Override
  public Expr element(Expr list, Expr index) {
    return z3.mkNth(list, index);
  }

  @Override
  public Expr concat(Expr first, Expr second) {
    return z3.mkConcat(new Expr[] {first, second});
  }

  @Override
  public Expr slice(Expr list, Expr from, Expr count) {
    return z3.mkExtract(list, from, count);
  }

  @Override
  public Expr contains(Expr list, Expr element) {
    return z3.mkContains(list, z3.mkUnit(element));
  }

  @Override
  public Expr sizeIn(com.microsoft.z3.Model model, Expr value) {
    return model.eval(size(value), true);
  }
}
