package org.ruleproof.core.logic.z3;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists as functions that have {@link Axioms}, and the other functions that those speak of. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3Axioms implements Z3Lists {
  private final Context z3;
  private final List<BoolExpr> assertions = new ArrayList<>();
  private final Map<Sort, Sort> elementSorts = new HashMap<>();
  private final Set<List<Object>> stated = new HashSet<>();

  Z3Axioms(Context z3) {
    this.z3 = z3;
  }

  /** The axioms of all that has been asked for so far. */
  BoolExpr[] stated() {
    return assertions.toArray(BoolExpr[]::new);
  }

  @Override
  public Sort sort(Sort element) {
    Sort list = z3.mkUninterpretedSort("list" + element.getId());
    elementSorts.put(list, element);
    state(Axioms.LISTS, list, element, z3.getIntSort());
    return list;
  }

  @Override
  public Expr literal(Sort sort, List<Expr> elements) {
    Expr list = apply("empty", sort);
    for (int i = elements.size() - 1; i >= 0; i--) {
      Expr unit = apply("unit", sort, elements.get(i));
      list = i == elements.size() - 1 ? unit : concat(unit, list);
    }
    return list;
  }

  @Override
  public Expr size(Expr list) {
    return apply("size", z3.getIntSort(), list);
  }

  /** Simplified, so that a position which is a variable stands alone, as a pattern needs it. */
  @Override
  public Expr element(Expr list, Expr index) {
    return apply("at", elementSort(list), list, z3.mkAdd(index, z3.mkInt(1)).simplify());
  }

  @Override
  public Expr concat(Expr first, Expr second) {
    return apply("join", first.getSort(), first, second);
  }

  @Override
  public Expr slice(Expr list, Expr from, Expr count) {
    return apply("slice", list.getSort(), list, from, z3.mkAdd(from, count).simplify());
  }

  @Override
  public Expr contains(Expr list, Expr element) {
    return apply("holds", z3.getBoolSort(), list, element);
  }

  /** Equality, which follows from that of the elements. */
  Expr same(Expr first, Expr second) {
    return apply("same", z3.getBoolSort(), first, second);
  }

  Expr range(Expr first, Expr last) {
    Sort list = sort(z3.getIntSort());
    state(Axioms.RANGES, list, z3.getIntSort(), z3.getIntSort());
    return apply("range", list, first, last);
  }

  Expr total(Expr list, Expr weights, Sort number, boolean ofRange) {
    state(ofRange ? Axioms.RANGE_SUMS : Axioms.SUMS, list.getSort(), elementSort(list), number);
    return apply("total", number, list, weights);
  }

  Expr weight(Expr weights, Expr element, Sort number) {
    return apply("weight", number, weights, element);
  }

  Expr occurrences(Expr list, Expr element) {
    state(Axioms.OCCURRENCES, list.getSort(), elementSort(list), z3.getIntSort());
    return total(list, apply("only", z3.getIntSort(), element), z3.getIntSort(), false);
  }

  Expr division(boolean remainder, Expr dividend, Expr divisor) {
    Sort integer = z3.getIntSort();
    state(Axioms.DIVISION, integer, integer, integer);
    return apply(remainder ? "remainder" : "quotient", integer, dividend, divisor);
  }

  BoolExpr marked(Expr value) {
    state(Axioms.MARKS, z3.getIntSort(), value.getSort(), z3.getIntSort());
    return (BoolExpr) apply("marked", z3.getBoolSort(), value);
  }

  @Override
  public List<BoolExpr> briefness() {
    return List.of();
  }

  @Override
  public Expr sizeIn(com.microsoft.z3.Model model, Expr value) {
    return model.eval(size(value), true);
  }

  /** Functions of one name differ by their sorts. */
  Expr apply(String name, Sort result, Expr... operands) {
    Sort[] domain = Arrays.stream(operands).map(Expr::getSort).toArray(Sort[]::new);
    return z3.mkFuncDecl(name, domain, result).apply(operands);
  }

  private Sort elementSort(Expr list) {
    return requireNonNull(elementSorts.get(list.getSort()));
  }

  private void state(Axioms group, Sort list, Sort element, Sort number) {
    boolean sums = group == Axioms.SUMS || group.needed().contains(Axioms.SUMS);
    if (stated.add(List.of(group, list, element, sums ? number : group))) {
      group.needed().forEach(needed -> state(needed, list, element, number));
      Symbol[] names = {z3.mkSymbol("L"), z3.mkSymbol("E"), z3.mkSymbol("N")};
      Sort[] sorts = {list, element, number};
      assertions.addAll(List.of(z3.parseSMTLIB2String(group.script(), names, sorts, null, null)));
    }
  }
}
