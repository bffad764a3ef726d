package org.ruleproof.core.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;

/**
 * Builds comparisons. One against a constant is pushed down to variables where it can be, which
 * keeps it within reach of the SAT solver (see {@link Bounds}).
 */
final class ComparisonTerms {
  /** How deep in choices a comparison is pushed, and through how many sums and products. */
  private static final int REACH = 300;

  private enum Relation {
    AT_MOST,
    EQUAL,
    AT_LEAST;

    Relation flipped() {
      return values()[2 - ordinal()];
    }
  }

  private final Terms terms;
  private final Map<List<Object>, Term> pushed = new HashMap<>();
  private int depth;
  private int steps;

  private ComparisonTerms(Terms terms) {
    this.terms = terms;
  }

  static Term equal(Term left, Term right) {
    Type type = Objects.requireNonNull(left.type().join(right.type()));
    Term a = CompoundTerms.widen(left, type);
    Term b = CompoundTerms.widen(right, type);
    if (a == b || type == Basic.SIGNAL) {
      return a.terms().truth(true);
    }
    if (a.isConstant() || b.isConstant()) {
      return new ComparisonTerms(a.terms())
          .against(a.isConstant() ? b : a, Relation.EQUAL, a.isConstant() ? a : b);
    }
    return a.terms()
        .make(TermKind.EQUAL, Basic.BOOLEAN, a.id() < b.id() ? a : b, a.id() < b.id() ? b : a);
  }

  static Term lessOrEqual(Term a, Term b) {
    if (b.isConstant()) {
      return new ComparisonTerms(a.terms()).against(a, Relation.AT_MOST, b);
    }
    if (a.isConstant()) {
      return new ComparisonTerms(a.terms()).against(b, Relation.AT_LEAST, a);
    }
    return a == b
        ? a.terms().truth(true)
        : a.terms().make(TermKind.LESS_OR_EQUAL, Basic.BOOLEAN, a, b);
  }

  static Term within(Term term, Range range) {
    Terms terms = term.terms();
    Term inside = terms.truth(true);
    if (range.low() != null) {
      inside = terms.constant(range.low(), term.type()).le(term);
    }
    if (range.high() != null) {
      Term high = terms.constant(range.high(), term.type());
      inside = inside.and(range.highExcluded() ? term.lt(high) : term.le(high));
    }
    return inside;
  }

  private Term against(Term term, Relation relation, Term constant) {
    if (term.type() == Basic.BOOLEAN) {
      return constant.isTrue() ? term : term.not();
    }
    if (term.kind() == TermKind.IF && depth < REACH) {
      return againstChoice(term, relation, constant);
    }
    if (constant.value() instanceof Num number && !term.isConstant()) {
      return againstNumber(term, relation, number);
    }
    return atom(term, relation, constant);
  }

  private Term againstChoice(Term choice, Relation relation, Term constant) {
    List<Object> key = List.of(choice, relation, constant);
    Term result = pushed.get(key);
    if (result == null) {
      depth++;
      Term then = against(choice.operand(1), relation, constant);
      result = choice.operand(0).pick(then, against(choice.operand(2), relation, constant));
      depth--;
      pushed.put(key, result);
    }
    return result;
  }

  private Term againstNumber(Term term, Relation relation, Num number) {
    boolean linear = term.kind() == TermKind.PLUS || term.kind() == TermKind.TIMES;
    if (linear && term.operand(1).isConstant() && steps++ < REACH) {
      Num k = (Num) term.operand(1).value();
      return term.kind() == TermKind.PLUS
          ? against(term.operand(0), relation, terms.number(number.minus(k)))
          : against(
              term.operand(0),
              k.signum() < 0 ? relation.flipped() : relation,
              terms.number(number.dividedBy(k)));
    }
    if (term.type() != Basic.INTEGER) {
      return atom(term, relation, terms.number(number));
    }
    if (relation == Relation.AT_LEAST) {
      return integerAtMost(term, number.ceiling().minus(Num.ONE)).not();
    }
    if (relation == Relation.AT_MOST) {
      return integerAtMost(term, number.floor());
    }
    if (!number.isInteger()) {
      return terms.truth(false);
    }
    return term.kind() == TermKind.COUNT
        ? integerAtMost(term, number).and(integerAtMost(term, number.minus(Num.ONE)).not())
        : atom(term, relation, terms.number(number));
  }

  private Term integerAtMost(Term term, Num bound) {
    return term.kind() == TermKind.COUNT && bound.isLong() && bound.signum() >= 0
        ? terms.atMost(bound.longValue(), term.operands())
        : term.kind() == TermKind.COUNT
            ? terms.truth(bound.signum() > 0)
            : atom(term, Relation.AT_MOST, terms.number(bound));
  }

  private Term atom(Term term, Relation relation, Term constant) {
    return switch (relation) {
      case AT_MOST -> terms.make(TermKind.LESS_OR_EQUAL, Basic.BOOLEAN, term, constant);
      case EQUAL -> terms.make(TermKind.EQUAL, Basic.BOOLEAN, term, constant);
      case AT_LEAST -> terms.make(TermKind.LESS_OR_EQUAL, Basic.BOOLEAN, constant, term);
    };
  }
}
