package org.ruleproof.core.expr.operators;

import java.time.Month;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type.Basic;

/** Sees through texts that are made of printed integers, which the solver can only try out. */
final class PrintedNumbers {
  private static final String HOLE = "#";
  private static final Pattern DATE =
      Pattern.compile("(#|[1-9]\\d{3})-(#|0?[1-9]|1[0-2])-(\\d\\d?)");
  private static final int LONGEST_DATE = 10;

  private PrintedNumbers() {}

  /** The {@code n} of {@code text(n)}. */
  static Optional<Term> integerIn(Term text) {
    boolean printed =
        text.kind() == TermKind.CALL
            && text.function().computation() != null
            && text.function().name().equals(Basic.TEXT.toString())
            && text.function().parameters().equals(List.of(Basic.INTEGER));
    return printed ? Optional.of(text.operand(0)) : Optional.empty();
  }

  /** When a text like {@code text(year) ++ "-04-06"} is a date; nothing for any other text. */
  static Optional<Term> isDate(Term text) {
    StringBuilder template = new StringBuilder();
    List<Term> holes = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(List.of(text));
    while (!open.isEmpty()) {
      Term piece = open.pop();
      if (piece.kind() == TermKind.CONCAT && open.size() < LONGEST_DATE) {
        open.push(piece.operand(1));
        open.push(piece.operand(0));
      } else if (piece.isConstant() && !piece.value().display().contains(HOLE)) {
        template.append(piece.value().display());
      } else if (integerIn(piece).isPresent() && holes.size() < 2) {
        template.append(HOLE);
        holes.add(piece.operand(0));
      } else {
        return Optional.empty();
      }
    }
    Matcher parts = DATE.matcher(template);
    if (!parts.matches() || !isAlwaysThere(parts.group(2), Integer.parseInt(parts.group(3)))) {
      return Optional.empty();
    }
    Term always = text.terms().truth(true);
    Term year = parts.group(1).equals(HOLE) ? between(holes.get(0), 1000, 9999) : always;
    Term month = parts.group(2).equals(HOLE) ? between(holes.get(holes.size() - 1), 1, 12) : always;
    return Optional.of(year.and(month));
  }

  private static boolean isAlwaysThere(String month, int day) {
    Month shortest = month.equals(HOLE) ? Month.FEBRUARY : Month.of(Integer.parseInt(month));
    return day >= 1 && day <= shortest.minLength();
  }

  private static Term between(Term number, long low, long high) {
    return number.within(new Range(Num.of(low), Num.of(high), false));
  }
}
