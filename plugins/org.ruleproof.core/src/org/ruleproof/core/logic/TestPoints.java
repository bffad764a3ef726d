package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Terms worth trying for a variable, to make a condition true whatever its other variables are:
 * where its comparisons change their truth, just beside that, and halfway between two such places
 * (after Loos and Weispfenning, and Cooper). Each is a value of the variable's type.
 */
public final class TestPoints {
  private static final int MOST_ROOTS = 8;

  /** Thousands of years past any date that can be written: as good as infinity. */
  private static final long FAR_DAYS = 5_000_000;

  /** {@code slope * x + rest}. */
  private record Linear(Num slope, Term rest) {}

  private final Term x;
  private final Terms terms;
  private final Set<Term> unknown;
  private final Model model;
  private final Set<Term> visited = new HashSet<>();
  private final Set<Term> dependent = new HashSet<>();
  private final Map<Term, Linear> linear = new HashMap<>();
  private final Set<Term> roots = new LinkedHashSet<>();
  private final Set<Term> peers = new LinkedHashSet<>();

  private TestPoints(Term x, Set<Term> unknown, Model model) {
    this.x = x;
    this.terms = x.terms();
    this.unknown = unknown;
    this.model = model;
  }

  /**
   * The terms to try for {@code x}, the likeliest first.
   *
   * @param good a value of {@code x} that makes the condition true in the model
   * @param unknown the variables that no test point may mention
   */
  public static List<Term> of(Term x, Value good, Set<Term> unknown, Term condition, Model model) {
    TestPoints points = new TestPoints(x, unknown, model);
    PostOrder.walk(condition, points.visited::contains, points::visit);
    if (good instanceof Value.Day day) {
      Stream<Term> far = LongStream.of(FAR_DAYS, -FAR_DAYS).mapToObj(x.terms()::number);
      return Stream.concat(far, points.around(Num.of(day.epochDay())).stream())
          .map(ArithmeticTerms::date)
          .toList();
    }
    return good instanceof Num number ? points.around(number) : points.alike();
  }

  private void visit(Term term) {
    visited.add(term);
    if (!unknown.contains(term) && term.operands().stream().noneMatch(dependent::contains)) {
      if (term.kind() == TermKind.VARIABLE && term.type().equals(x.type())) {
        peers.add(term);
      }
      return;
    }
    dependent.add(term);
    if (term.kind() == TermKind.EQUAL || term.kind() == TermKind.LESS_OR_EQUAL) {
      addRoot(term.operand(0), term.operand(1));
    } else {
      Linear shape = term == x ? new Linear(Num.ONE, terms.number(0)) : combine(term);
      if (shape != null) {
        linear.put(term, shape);
      }
    }
  }

  private @Nullable Linear combine(Term term) {
    List<@Nullable Linear> parts = new ArrayList<>();
    term.operands().forEach(operand -> parts.add(shapeOf(operand)));
    return switch (term.kind()) {
      case DATE, DAY_NUMBER -> parts.get(0);
      case IF -> parts.get(model.holds(term.operand(0)) ? 1 : 2);
      case PLUS -> plus(parts.get(0), parts.get(1), 1);
      case TIMES -> term.operand(1).isConstant() ? times(parts.get(0), term.operand(1)) : null;
      default -> null;
    };
  }

  private static @Nullable Linear plus(@Nullable Linear a, @Nullable Linear b, int sign) {
    return a == null || b == null
        ? null
        : new Linear(a.slope.plus(b.slope.times(Num.of(sign))), a.rest.plus(b.rest.times(sign)));
  }

  private static @Nullable Linear times(@Nullable Linear a, Term factor) {
    return a == null ? null : new Linear(a.slope.times((Num) factor.value()), a.rest.times(factor));
  }

  private @Nullable Linear shapeOf(Term term) {
    if (dependent.contains(term)) {
      return linear.get(term);
    }
    Term number = asNumber(term);
    return number.type().isNumber() ? new Linear(Num.ZERO, number) : null;
  }

  private void addRoot(Term left, Term right) {
    Linear difference = plus(shapeOf(left), shapeOf(right), -1);
    if (difference != null && difference.slope.signum() != 0) {
      roots.add(ArithmeticTerms.quotient(difference.rest, terms.number(difference.slope.negate())));
    }
    addAnniversaries(left, right);
    for (Term side : List.of(left, right)) {
      if (!dependent.contains(side) && !side.isConstant() && side.type().equals(x.type())) {
        peers.add(side);
      }
    }
  }

  /** Where so many months or years lie between it and another date. */
  private void addAnniversaries(Term sum, Term bound) {
    if (x.type() != Type.Basic.DATE
        || !bound.isConstant()
        || !(bound.value() instanceof Num ranks)) {
      return;
    }
    Num months = ranks.plus(Num.ONE).div(Num.of(CalendarTerms.RANKS_IN_MONTH));
    for (Term part : ConeOfInfluence.of(List.of(sum))) {
      if (part.kind() == TermKind.RANK && !dependent.contains(part)) {
        roots.add(CalendarTerms.addMonths(part.operand(0), terms.number(months)));
        roots.add(CalendarTerms.addMonths(part.operand(0), terms.number(months.negate())));
      }
    }
  }

  private List<Term> around(Num good) {
    List<Term> near =
        Stream.concat(roots.stream(), peers.stream().map(TestPoints::asNumber))
            .filter(root -> model.valueOf(root) instanceof Num)
            .map(root -> x.type() == Type.Basic.DECIMAL ? root : ArithmeticTerms.floor(root))
            .distinct()
            .sorted(Comparator.comparing(root -> offset(root, good).abs()))
            .limit(MOST_ROOTS)
            .toList();
    Set<Term> points = new LinkedHashSet<>(near);
    for (int i = 0; x.type() == Type.Basic.DECIMAL && i < near.size(); i++) {
      for (Term other : near.subList(0, i)) {
        points.add(ArithmeticTerms.quotient(near.get(i).plus(other), terms.number(2)));
      }
    }
    for (long step : new long[] {1, -1, 2, -2}) {
      near.forEach(root -> points.add(root.plus(step)));
    }
    near.forEach(root -> points.add(root.plus(terms.number(offset(root, good)))));
    return Stream.concat(extremes(), points.stream().filter(point -> !point.isConstant())).toList();
  }

  /** The ends of its range. Where only more, or only less, is wanted, one of them is the best. */
  private Stream<Term> extremes() {
    List<Num> constants =
        roots.stream()
            .filter(Term::isConstant)
            .map(root -> (Num) root.value())
            .filter(root -> x.type() == Type.Basic.DECIMAL ? root.terminates() : root.isInteger())
            .sorted()
            .toList();
    return constants.isEmpty()
        ? Stream.empty()
        : Stream.of(
                constants.get(constants.size() - 1),
                constants.get(0),
                constants.get(0).plus(Num.ONE))
            .map(terms::number);
  }

  /** What it may have to equal, and a text that differs from them all. */
  private List<Term> alike() {
    List<Term> points = new ArrayList<>(peers);
    if (x.type() == Type.Basic.TEXT && !peers.isEmpty()) {
      Term longer = terms.constant(new Value.Text("a"), Type.Basic.TEXT);
      for (Term peer : peers) {
        longer = CompoundTerms.combine(TermKind.CONCAT, peer, longer);
      }
      points.add(longer);
    }
    return points;
  }

  private Num offset(Term root, Num good) {
    return good.minus((Num) model.valueOf(root));
  }

  private static Term asNumber(Term term) {
    return term.type() == Type.Basic.DATE ? ArithmeticTerms.dayNumber(term) : term;
  }
}
