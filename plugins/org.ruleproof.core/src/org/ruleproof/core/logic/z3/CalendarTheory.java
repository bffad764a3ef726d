package org.ruleproof.core.logic.z3;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CalendarTerms;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Type.Basic;

/**
 * The calendar in linear arithmetic, with lemmas on demand. All that Z3 is told is true, so its
 * proofs stand. At first it knows only that ranks are ordered as dates are. A date becomes a {@link
 * CivilDate} when a model gets its rank wrong, and {@link LeapDays} are put right last.
 */
final class CalendarTheory {
  static final Set<TermKind> KINDS =
      Set.of(TermKind.YEAR, TermKind.MONTH, TermKind.DAY, TermKind.RANK, TermKind.ADD_MONTHS);

  /** So many dates are related to each other at once. More are related on demand. */
  private static final int FEW = 5;

  /** By date, the unknown that stands for its rank. */
  private final Map<Term, Term> ranks = new LinkedHashMap<>();

  private final Map<Term, CivilDate> civil = new LinkedHashMap<>();
  private final Set<Term> told = new HashSet<>();
  private final Consumer<Term> facts;

  CalendarTheory(Consumer<Term> facts) {
    this.facts = facts;
  }

  /** What a term of the calendar is, over unknowns. */
  Term definition(Term term) {
    return switch (term.kind()) {
      case RANK -> rank(term.operand(0));
      case ADD_MONTHS -> civil(ArithmeticTerms.date(term)).dayNumber();
      default -> civil(term.operand(0)).part(term.kind());
    };
  }

  /** Gives the lemmas that a question is likely to need: on its dates, or on each comparison's. */
  void prepare(List<Term> question) {
    if (ranks.size() > 1 && !relateFew(datesIn(question))) {
      ConeOfInfluence.of(question).stream()
          .filter(term -> term.type() == Basic.BOOLEAN)
          .filter(term -> !term.isConnective() && !term.isPropositional())
          .forEach(comparison -> relateFew(outermostDates(comparison)));
    }
  }

  /** Whether most dates are of no concern to a question. Z3 would still have to find them all. */
  boolean isCrowdedFor(List<Term> question) {
    return ranks.size() > FEW && ranks.size() > 2 * datesIn(question).size();
  }

  boolean isRightIn(Model model) {
    return ranks.keySet().stream().allMatch(date -> isRight(date, model));
  }

  /**
   * Gives lemmas against a model that is not {@linkplain #isRightIn right}.
   *
   * @return hints that keep each date in its year, of which Z3 now knows all
   */
  List<Term> correct(Model model, List<Term> question) {
    if (civil.size() < ranks.size()) {
      List.copyOf(ranks.keySet()).forEach(this::civil);
      prepare(question);
      return List.of();
    }
    List<Term> years = new ArrayList<>();
    civil.forEach(
        (date, own) -> {
          if (!isRight(date, model)) {
            civil.keySet().forEach(other -> correctSpans(date, other, model));
          }
          long year = own.start.yearIn(model);
          tell(own.start.isNear(year).and(own.end.isNear(year + 1)));
          years.add(own.start.isIn(year));
        });
    return years;
  }

  /** The whole truth about leap days, for when lemmas do not settle a question. */
  List<Term> definitions() {
    return civil.values().stream()
        .map(date -> date.start.isExact().and(date.end.isExact()))
        .toList();
  }

  private boolean isRight(Term date, Model model) {
    CivilDate own = civil.get(date);
    return own != null
        ? own.start.isRightIn(model) && own.end.isRightIn(model)
        : model.holds(rank(date).eq(CalendarTerms.part(TermKind.RANK, date)));
  }

  private void correctSpans(Term date, Term other, Model model) {
    for (LeapDays from : List.of(civil(date).start, civil(date).end)) {
      for (LeapDays to : List.of(civil(other).start, civil(other).end)) {
        Term span = from.span(to, to.yearIn(model) - from.yearIn(model));
        if (!model.holds(span)) {
          tell(span.and(from.growsSlowlyTo(to)).and(to.growsSlowlyTo(from)));
          relate(date, other);
          relate(other, date);
        }
      }
    }
  }

  private boolean relateFew(List<Term> dates) {
    if (dates.size() <= FEW) {
      dates.forEach(date -> dates.forEach(other -> relate(date, other)));
    }
    return dates.size() <= FEW;
  }

  /** A later date has a higher rank, by at least the days between them. */
  private void relate(Term date, Term later) {
    if (date == later) {
      return;
    }
    Term zero = date.terms().number(0);
    Term days = ArithmeticTerms.dayNumber(later).minus(ArithmeticTerms.dayNumber(date));
    Term steps = rank(later).minus(rank(date));
    tell(zero.le(days).implies(days.le(steps)).and(zero.le(steps).implies(zero.le(days))));
    if (civil.containsKey(date) && civil.containsKey(later)) {
      tell(civil(date).start.growsSlowlyTo(civil(later).start));
    }
  }

  private List<Term> datesIn(List<Term> terms) {
    return ConeOfInfluence.of(terms).stream()
        .map(CalendarTheory::asDate)
        .filter(ranks::containsKey)
        .distinct()
        .toList();
  }

  private Term rank(Term date) {
    return ranks.computeIfAbsent(date, key -> date.terms().intermediate("rank", Basic.INTEGER));
  }

  private CivilDate civil(Term date) {
    if (!civil.containsKey(date)) {
      Term number = ArithmeticTerms.dayNumber(date);
      Term source = source(date);
      CivilDate parts =
          source == null
              ? new CivilDate(date.terms().intermediate("year", Basic.INTEGER))
              : civil(source).inAnotherYear();
      if (source != null && number.kind() == TermKind.ADD_MONTHS) {
        tell(parts.isMonthsAfter(civil(source), number.operand(1)));
      } else {
        tell(parts.dayNumber().eq(number));
        if (source != null) {
          tell(parts.isDaysAfter(civil(source), number.minus(ArithmeticTerms.dayNumber(source))));
        }
      }
      tell(parts.exists().and(parts.part(TermKind.RANK).eq(rank(date))));
      civil.put(date, parts);
      if (source != null) {
        relateFew(List.of(source, date));
      }
    }
    return requireNonNull(civil.get(date));
  }

  /** The date that one is computed from, if that has parts already or must get them. */
  private @Nullable Term source(Term date) {
    if (date.kind() != TermKind.DATE) {
      return null;
    }
    Term number = date.operand(0);
    if (number.kind() == TermKind.ADD_MONTHS) {
      return number.operand(0);
    }
    return outermostDates(number).stream()
        .filter(civil::containsKey)
        .max(Comparator.comparingInt(Term::id))
        .orElse(null);
  }

  private List<Term> outermostDates(Term root) {
    Set<Term> met = new LinkedHashSet<>();
    PostOrder.walk(root, met::contains, term -> !ranks.containsKey(asDate(term)), met::add);
    return met.stream().map(CalendarTheory::asDate).filter(ranks::containsKey).distinct().toList();
  }

  private static Term asDate(Term term) {
    return term.kind() == TermKind.ADD_MONTHS ? ArithmeticTerms.date(term) : term;
  }

  private void tell(Term fact) {
    if (told.add(fact)) {
      facts.accept(fact);
    }
  }
}
