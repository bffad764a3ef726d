package org.ruleproof.core.logic.z3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type.Basic;

/**
 * The calendar in linear arithmetic, with lemmas on demand. All that Z3 is told is true, so its
 * proofs stand. Only {@link LeapDays} are left loose, until a model gets them wrong.
 */
final class CalendarTheory {
  static final Set<TermKind> KINDS =
      Set.of(TermKind.YEAR, TermKind.MONTH, TermKind.DAY, TermKind.RANK, TermKind.ADD_MONTHS);

  /** The first so many dates are related to each other at once, and later ones on demand. */
  private static final int EAGER = 4;

  private final Map<Term, CivilDate> byTerm = new HashMap<>();
  private final List<CivilDate> dates = new ArrayList<>();
  private final Set<Term> told = new HashSet<>();
  private final Consumer<Term> facts;

  CalendarTheory(Consumer<Term> facts) {
    this.facts = facts;
  }

  /** What a term of the calendar is, over the unknowns of a {@link CivilDate}. */
  Term definition(Term term) {
    return term.kind() == TermKind.ADD_MONTHS
        ? civil(ArithmeticTerms.date(term)).dayNumber()
        : civil(term.operand(0)).part(term.kind());
  }

  /**
   * Gives lemmas against what a model has wrong.
   *
   * @return nothing if it is right; else that each date stays in its year, where Z3 is now exact
   */
  List<Term> correct(Model model) {
    ToLongFunction<Term> number = term -> ((Num) model.valueOf(term)).longValue();
    List<CivilDate> wrong =
        dates.stream()
            .filter(date -> !date.start.isRightIn(number) || !date.end.isRightIn(number))
            .toList();
    for (CivilDate date : wrong) {
      dates.stream()
          .filter(other -> other != date)
          .forEach(other -> correct(date, other, model, number));
    }
    List<Term> years = new ArrayList<>();
    for (CivilDate date : wrong.isEmpty() ? wrong : dates) {
      long year = number.applyAsLong(date.start.year());
      tell(date.start.isNear(year).and(date.end.isNear(year + 1)));
      years.add(date.start.isIn(year));
    }
    return years;
  }

  /** The whole truth about leap days, for when lemmas do not settle a question. */
  List<Term> definitions() {
    return dates.stream().map(date -> date.start.isExact().and(date.end.isExact())).toList();
  }

  private void correct(CivilDate date, CivilDate other, Model model, ToLongFunction<Term> number) {
    for (LeapDays from : List.of(date.start, date.end)) {
      for (LeapDays to : List.of(other.start, other.end)) {
        Term span = from.span(to, number.applyAsLong(to.year()) - number.applyAsLong(from.year()));
        if (!model.holds(span)) {
          tell(span);
          tell(from.growsSlowlyTo(to).and(to.growsSlowlyTo(from)));
          relate(date, other);
        }
      }
    }
  }

  private CivilDate civil(Term date) {
    CivilDate known = byTerm.get(date);
    if (known != null) {
      return known;
    }
    Term number = ArithmeticTerms.dayNumber(date);
    CivilDate civil;
    if (number.kind() == TermKind.ADD_MONTHS) {
      CivilDate from = civil(number.operand(0));
      civil = from.inAnotherYear();
      tell(civil.isMonthsAfter(from, number.operand(1)));
    } else {
      civil = new CivilDate(date.terms().intermediate("year", Basic.INTEGER));
      tell(civil.dayNumber().eq(number));
    }
    tell(civil.exists());
    if (dates.size() < EAGER) {
      dates.forEach(other -> relate(civil, other));
    }
    dates.add(civil);
    byTerm.put(date, civil);
    return civil;
  }

  private void relate(CivilDate a, CivilDate b) {
    tell(a.keepsOrderWith(b).and(a.start.growsSlowlyTo(b.start)));
    tell(b.keepsOrderWith(a).and(b.start.growsSlowlyTo(a.start)));
  }

  private void tell(Term fact) {
    if (told.add(fact)) {
      facts.accept(fact);
    }
  }
}
