package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.SeqSort;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Symbol;
import com.microsoft.z3.TupleSort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists in Z3's theory of sequences, which is exact, but slow beside much arithmetic. An element
 * that is itself a sequence is boxed: of nested ones Z3 4.14 seldom finds a model, and has given a
 * false proof.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3Sequences implements Z3Lists {
  private final Context z3;
  private final Map<Sort, TupleSort> boxes = new HashMap<>();

  Z3Sequences(Context z3) {
    this.z3 = z3;
  }

  @Override
  public Sort sort(Sort element) {
    return z3.mkSeqSort(element instanceof SeqSort ? box(element) : element);
  }

  @Override
  public Expr literal(Sort list, List<Expr> elements) {
    Expr[] units = elements.stream().map(this::unit).toArray(Expr[]::new);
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
    Expr element = z3.mkNth(list, index);
    return boxes.values().stream()
        .filter(box -> box.getId() == element.getSort().getId())
        .findFirst()
        .map(box -> (Expr) box.getFieldDecls()[0].apply(element))
        .orElse(element);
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
    return z3.mkContains(list, unit(element));
  }

  @Override
  public List<BoolExpr> briefness() {
    return List.of();
  }

  @Override
  public Expr sizeIn(com.microsoft.z3.Model model, Expr value) {
    return model.eval(size(value), true);
  }

  private Expr unit(Expr element) {
    Sort sort = element.getSort();
    return z3.mkUnit(sort instanceof SeqSort ? box(sort).mkDecl().apply(element) : element);
  }

  private TupleSort box(Sort sequence) {
    Symbol name = z3.mkSymbol("box" + sequence.getId());
    Symbol[] field = {z3.mkSymbol("boxed" + sequence.getId())};
    return boxes.computeIfAbsent(sequence, key -> z3.mkTupleSort(name, field, new Sort[] {key}));
  }
}
