package org.ruleproof.core.logic;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  /**
   * With how many constants one choice may be compared on the way. A chain of choices that each add
   * to the last takes ever more, and is then not entered at all.
   */
  private static final int MOST_ENTRIES = 8;

  /** The kinds of integer for which an equation is best said as two bounds. */
  private static final Set<TermKind> PUSHED_THROUGH =
      Set.of(TermKind.COUNT, TermKind.DIV, TermKind.YEAR, TermKind.DAY_NUMBER);

  /** Within the dates that the JDK can print. */
  private static final Num FARTHEST_DAY = Num.of(100_000_000_000L);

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
  private final Object2IntOpenHashMap<Term> entries = new Object2IntOpenHashMap<>();
  private int choicesLeft;
  private boolean tangled;
  private int steps;

  private ComparisonTerms(Terms terms, int choicesLeft) {
    this.terms = terms;
    this.choicesLeft = choicesLeft;
  }

  static Term equal(Term left, Term right) {
    Type type = Objects.requireNonNull(left.type().join(right.type()));
    Term a = CompoundTerms.widen(left, type);
    Term b = CompoundTerms.widen(right, type);
    if (a == b || type == Basic.SIGNAL) {
      return a.terms().truth(true);
    }
    if (a.isConstant() || b.isConstant()) {
      return compare(a.isConstant() ? b : a, Relation.EQUAL, a.isConstant() ? a : b);
    }
    return a.terms()
        .make(TermKind.EQUAL, Basic.BOOLEAN, a.id() < b.id() ? a : b, a.id() < b.id() ? b : a);
  }

  static Term lessOrEqual(Term a, Term b) {
    if (b.isConstant()) {
      return compare(a, Relation.AT_MOST, b);
    }
    if (a.isConstant()) {
      return compare(b, Relation.AT_LEAST, a);
    }
    return a == b
        ? a.terms().truth(true)
        : a.terms().make(TermKind.LESS_OR_EQUAL, Basic.BOOLEAN, a, b);
  }

  static Term within(Term term, Range range) {
    Terms terms = term.terms();
    Term inside = terms.truth(true);
    if (range.low() != null) {
      Term low = terms.constant(range.low(), term.type());
      inside = range.lowExcluded() ? low.lt(term) : low.le(term);
    }
    if (range.high() != null) {
      Term high = terms.constant(range.high(), term.type());
      inside = inside.and(range.highExcluded() ? term.lt(high) : term.le(high));
    }
    return inside;
  }

  /** A tangle shows within a few choices, so it looks that far first. */
  private static Term compare(Term term, Relation relation, Term constant) {
    for (int choices = 2 * MOST_ENTRIES; ; choices = REACH) {
      ComparisonTerms comparison = new ComparisonTerms(term.terms(), choices);
      Term result = comparison.against(term, relation, constant);
      if (comparison.tangled) {
        return new ComparisonTerms(term.terms(), 0).against(term, relation, constant);
      } else if (choices == REACH || comparison.pushed.size() < choices) {
        return result;
      }
    }
  }

  private Term against(Term term, Relation relation, Term constant) {
    if (term.type() == Basic.BOOLEAN) {
      return constant.isTrue() ? term : term.not();
    }
    if (term.kind() == TermKind.IF && choicesLeft > 0) {
      return againstChoice(term, relation, constant);
    }
    if (term.kind() == TermKind.DATE) {
      return against(term.operand(0), relation, ArithmeticTerms.dayNumber(constant));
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
      tangled |= entries.addTo(choice, 1) == MOST_ENTRIES;
      if (tangled) {
        return terms.truth(false);
      }
      choicesLeft--;
      Term then = against(choice.operand(1), relation, constant);
      result = choice.operand(0).pick(then, against(choice.operand(2), relation, constant));
      choicesLeft++;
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
    return PUSHED_THROUGH.contains(term.kind())
        ? integerAtMost(term, number).and(integerAtMost(term, number.minus(Num.ONE)).not())
        : atom(term, relation, terms.number(number));
  }

  private Term integerAtMost(Term term, Num bound) {
    Term below =
        switch (term.kind()) {
          case COUNT ->
              bound.isLong() && bound.signum() >= 0
                  ? terms.atMost(bound.longValue(), term.operands())
                  : terms.truth(bound.signum() > 0);
          case DIV -> quotientAtMost(term.operand(0), term.operand(1), bound);
          case DAY_NUMBER -> dateAtMost(term.operand(0), bound);
          case YEAR ->
              rankAtMost(
                  term.operand(0), bound.plus(Num.ONE).times(Num.of(CalendarTerms.RANKS_IN_YEAR)));
          case RANK -> rankAtMost(term.operand(0), bound);
          default -> null;
        };
    return below != null ? below : atom(term, Relation.AT_MOST, terms.number(bound));
  }

  private @Nullable Term quotientAtMost(Term dividend, Term divisor, Num bound) {
    if (!divisor.isConstant() || ((Num) divisor.value()).signum() <= 0 || steps++ >= REACH) {
      return null;
    }
    Num last = bound.plus(Num.ONE).times((Num) divisor.value()).minus(Num.ONE);
    return against(dividend, Relation.AT_MOST, terms.number(last));
  }

  private @Nullable Term rankAtMost(Term date, Num rank) {
    return dateAtMost(date, CalendarTerms.lastUpTo(rank));
  }

  private @Nullable Term dateAtMost(Term date, Num last) {
    return last.abs().compare(FARTHEST_DAY) < 0
        ? against(date, Relation.AT_MOST, ArithmeticTerms.date(terms.number(last)))
        : null;
  }

  private Term atom(Term term, Relation relation, Term constant) {
    return switch (relation) {
      case AT_MOST -> terms.make(TermKind.LESS_OR_EQUAL, Basic.BOOLEAN, term, constant);
      case EQUAL -> terms.make(TermKind.EQUAL, Basic.BOOLEAN, term, constant);
      case AT_LEAST -> terms.make(TermKind.LESS_OR_EQUAL, Basic.BOOLEAN, constant, term);
    };
  }
}
