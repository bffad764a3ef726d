package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.Type;

/**
 * Lists as tokens that have a size and elements. That is exact, and quick, for a list that is only
 * measured and read, as by a loop. Of one that is joined or cut, little is known.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3ListTokens implements Z3Lists {
  private final Context z3;
  private final Consumer<BoolExpr> axioms;
  private final Map<Sort, Sort> elementSorts = new HashMap<>();
  private final Set<Expr> measured = new LinkedHashSet<>();
  private final Set<Expr> literals = new HashSet<>();

  Z3ListTokens(Context z3, Consumer<BoolExpr> axioms) {
    this.z3 = z3;
    this.axioms = axioms;
  }

  @Override
  public Sort sort(Sort element) {
    Sort list = z3.mkUninterpretedSort("list" + element.getId());
    elementSorts.put(list, element);
    return list;
  }

  @Override
  public Expr literal(Sort sort, List<Expr> elements) {
    Expr list = apply("literal", sort, elements.toArray(Expr[]::new));
    if (literals.add(list)) {
      axioms.accept(z3.mkEq(size(list), z3.mkInt(elements.size())));
      for (int i = 0; i < elements.size(); i++) {
        axioms.accept(z3.mkEq(element(list, z3.mkInt(i)), elements.get(i)));
      }
    }
    return list;
  }

  @Override
  public Expr size(Expr list) {
    Expr size = apply("length", z3.getIntSort(), list);
    if (measured.add(list)) {
      axioms.accept(z3.mkGe(size, z3.mkInt(0)));
      axioms.accept(
          z3.mkOr(z3.mkGt(size, z3.mkInt(0)), z3.mkEq(list, literal(list.getSort(), List.of()))));
    }
    return size;
  }

  @Override
  public Expr element(Expr list, Expr index) {
    return apply("element", Objects.requireNonNull(elementSorts.get(list.getSort())), list, index);
  }

  @Override
  public Expr concat(Expr first, Expr second) {
    Expr joined = apply("joined", first.getSort(), first, second);
    axioms.accept(z3.mkEq(size(joined), z3.mkAdd(size(first), size(second))));
    return joined;
  }

  @Override
  public Expr slice(Expr list, Expr from, Expr count) {
    return apply("slice", list.getSort(), list, from, count);
  }

  @Override
  public Expr contains(Expr list, Expr element) {
    return apply("holds", z3.getBoolSort(), list, element);
  }

  /** Whether tokens say all that sequences would of a term, its operands aside. */
  static boolean areEnoughFor(Term term) {
    if (term.operands().isEmpty() || !(term.operand(0).type() instanceof Type.ListOf)) {
      return true;
    }
    return switch (term.kind()) {
      case SLICE, CONTAINS -> false;
      case ELEMENT ->
          term.operand(0).kind() != TermKind.CONCAT && term.operand(0).kind() != TermKind.IF;
      case EQUAL ->
          term.operand(1).isConstant() && TermSemantics.size(term.operand(1).value()) == 0;
      default -> true;
    };
  }

  @Override
  public List<BoolExpr> briefness() {
    return measured.stream()
        .filter(list -> !literals.contains(list))
        .map(list -> z3.mkLe(size(list), z3.mkInt(ModelSimplifier.SHORT)))
        .toList();
  }

  /** A list whose size is of no concern is empty. */
  @Override
  public Expr sizeIn(com.microsoft.z3.Model model, Expr value) {
    return measured.stream()
        .filter(list -> model.eval(list, true).equals(value))
        .map(list -> model.eval(size(list), true))
        .findFirst()
        .orElseGet(() -> z3.mkInt(0));
  }

  private Expr apply(String name, Sort result, Expr... operands) {
    Sort[] domain = Arrays.stream(operands).map(Expr::getSort).toArray(Sort[]::new);
    return z3.mkFuncDecl(name, domain, result).apply(operands);
  }
}
