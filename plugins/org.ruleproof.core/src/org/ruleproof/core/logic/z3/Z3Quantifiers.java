package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Pattern;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;

/** One question in Z3's terms, with loops as quantifiers, and lists by their {@link Axioms}. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3Quantifiers extends Z3Terms {
  private final Context z3;
  private final Z3Sorts sorts;
  private final Z3Axioms axioms;
  private final Triggers triggers;
  private final List<BoolExpr> assertions = new ArrayList<>();
  private final Map<Uninterpreted, Integer> weights = new HashMap<>();

  /** The variables of the quantifiers that are being translated, the innermost last. */
  private final List<Term> bound = new ArrayList<>();

  private final List<Term> free = new ArrayList<>();
  private boolean needsMarks;

  Z3Quantifiers(Context z3, Z3Sorts sorts, Z3Axioms axioms) {
    super(z3, sorts, true);
    this.z3 = z3;
    this.sorts = sorts;
    this.axioms = axioms;
    triggers = new Triggers(z3, assertions::add);
  }

  /** The conditions, and all that is known of their terms. */
  BoolExpr[] assertions(List<Term> conditions) {
    conditions.forEach(condition -> assertions.add(condition(condition)));
    stateFacts();
    if (needsMarks) {
      free.forEach(variable -> assertions.add(axioms.marked(of(variable))));
    }
    return assertions.toArray(BoolExpr[]::new);
  }

  @Override
  List<Term> partsOf(Term term) {
    return FoldCall.of(term) != null ? List.of() : super.partsOf(term);
  }

  @Override
  Expr translate(Term term) {
    FoldCall fold = FoldCall.of(term);
    List<Term> parts = term.operands();
    if (fold != null) {
      return fold(fold);
    } else if (RangeTerms.isRange(term)) {
      return axioms.range(of(parts.get(0)), of(parts.get(1)));
    }
    return switch (term.kind()) {
      case VARIABLE, GUESS -> unknown(term);
      case ELEMENT -> axioms.element(of(parts.get(0)), of(parts.get(1)));
      case EQUAL ->
          parts.get(0).type() instanceof Type.ListOf
              ? axioms.same(of(parts.get(0)), of(parts.get(1)))
              : super.translate(term);
      case DIV, MOD ->
          parts.get(1).isConstant()
              ? super.translate(term)
              : axioms.division(term.kind() == TermKind.MOD, of(parts.get(0)), of(parts.get(1)));
      default -> super.translate(term);
    };
  }

  /** One that was made within a quantifier may differ for each value of its variable. */
  private Expr unknown(Term term) {
    List<Term> around =
        bound.contains(term)
            ? List.of()
            : bound.stream().filter(variable -> variable.id() < term.id()).toList();
    if (around.isEmpty() && !bound.contains(term) && term.type().isNumber()) {
      free.add(term);
    }
    return axioms.apply("v" + term.id(), sorts.of(term.type()), all(around));
  }

  private Expr fold(FoldCall fold) {
    Term indivisible = FoldFacts.asRemainder(fold);
    if (indivisible != null) {
      return of(indivisible);
    } else if (fold.kind() == FoldCall.Kind.ALL) {
      Term variable = FoldFacts.variable(fold);
      return forAll(
          variable,
          at -> {
            Member turn = FoldFacts.turn(fold, at);
            return z3.mkImplies(of(turn.present()), of(turn.value()));
          });
    }
    FoldFacts.note(fold);
    return fold.kind() == FoldCall.Kind.SUM && fold.container().type() instanceof Type.ListOf
        ? sum(fold)
        : named(fold, "loop", fold.call().type(), fold.call().operands());
  }

  private Expr sum(FoldCall fold) {
    Type element = ((Type.ListOf) fold.container().type()).element();
    Expr list = of(fold.container());
    Term counted = FoldFacts.counted(fold);
    if (counted != null) {
      return axioms.occurrences(list, as(element, counted));
    }
    Type type = fold.call().type();
    Sort number = sorts.of(type);
    Expr each = named(fold, "weights", Basic.INTEGER, fold.body().captured());
    Term variable = fold.call().terms().intermediate("element", element);
    state(
        forAll(
            variable,
            at -> {
              Term weight = Member.sum(at.terms(), List.of(fold.body().apply(at)));
              return z3.mkEq(axioms.weight(each, of(at), number), as(type, weight));
            }),
        fold.call());
    return axioms.total(list, each, number, RangeTerms.isRange(fold.container()));
  }

  /** A function that loops share if they are built alike and nothing in them is hidden. */
  private Expr named(FoldCall fold, String role, Type result, List<Term> arguments) {
    Uninterpreted loop = fold.call().function();
    int number = weights.computeIfAbsent(loop, key -> weights.size());
    return fold.isClosed()
        ? axioms.apply(role + number, sorts.of(result), all(arguments))
        : axioms.apply(role + "-" + fold.call().id(), sorts.of(result), all(varying(fold.call())));
  }

  private BoolExpr forAll(Term variable, Function<Term, BoolExpr> body) {
    bound.add(variable);
    of(variable);
    BoolExpr holds = body.apply(variable);
    stateFacts();
    bound.remove(variable);
    return quantified(variable, holds);
  }

  /** Z3 marks the witness that it makes up, so a body with no pattern is tried on that. */
  private BoolExpr quantified(Term variable, BoolExpr body) {
    Expr each = of(variable);
    List<Expr> outer =
        bound.stream().filter(other -> other.id() < variable.id()).map(this::of).toList();
    Pattern[] patterns = triggers.of(each, outer, body);
    if (patterns.length == 0) {
      needsMarks = true;
      patterns = new Pattern[] {z3.mkPattern(axioms.marked(each))};
    }
    BoolExpr marked = z3.mkImplies(axioms.marked(each), body);
    return z3.mkForall(new Expr[] {each}, marked, 1, patterns, null, null, null);
  }

  private void stateFacts() {
    for (Term fact = nextFact(); fact != null; fact = nextFact()) {
      state(condition(fact), fact);
    }
  }

  /** Asserts something for all values of the bound variables on which a term depends. */
  private void state(BoolExpr fact, Term about) {
    List<Term> variables = varying(about);
    BoolExpr closed = fact;
    for (int i = variables.size() - 1; i >= 0; i--) {
      closed = quantified(variables.get(i), closed);
    }
    assertions.add(closed);
  }

  private List<Term> varying(Term term) {
    if (bound.isEmpty()) {
      return List.of();
    }
    List<Term> unknowns =
        ConeOfInfluence.of(List.of(term)).stream()
            .filter(part -> part.kind() == TermKind.VARIABLE || part.kind() == TermKind.GUESS)
            .toList();
    return bound.stream()
        .filter(
            variable ->
                unknowns.stream()
                    .anyMatch(
                        each ->
                            each == variable
                                || (each.id() > variable.id() && !bound.contains(each))))
        .toList();
  }

  private Expr[] all(List<Term> terms) {
    return terms.stream().map(this::of).toArray(Expr[]::new);
  }
}
