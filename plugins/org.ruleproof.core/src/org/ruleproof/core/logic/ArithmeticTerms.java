package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type.Basic;

/** Builds arithmetic. Integers and decimals mix; a constant operand stands last. */
public final class ArithmeticTerms {
  private ArithmeticTerms() {}

  static Term plus(Term a, Term b) {
    if (a.isConstant() && !b.isConstant()) {
      return plus(b, a);
    }
    if (b.isConstant() && Num.ZERO.equals(b.value())) {
      return a;
    }
    return combine(TermKind.PLUS, a, b);
  }

  /** A sum. One of ones and zeros becomes a count, which the SAT solver can bound. */
  public static Term sum(Terms terms, List<Term> parts) {
    List<Term> counted = new ArrayList<>();
    Term sum = terms.number(0);
    for (Term part : parts) {
      if (part.kind() == TermKind.IF
          && part.operand(1) == terms.number(1)
          && part.operand(2) == terms.number(0)) {
        counted.add(part.operand(0));
      } else {
        sum = plus(sum, part);
      }
    }
    return plus(sum, terms.count(counted));
  }

  static Term times(Term a, Term b) {
    if (a.isConstant() && !b.isConstant()) {
      return times(b, a);
    }
    if (b.isConstant() && (Num.ZERO.equals(b.value()) || Num.ONE.equals(b.value()))) {
      return Num.ZERO.equals(b.value()) ? b : a;
    }
    return combine(TermKind.TIMES, a, b);
  }

  private static Term combine(TermKind kind, Term a, Term b) {
    if (b.isConstant() && a.kind() == kind && a.operand(1).isConstant()) {
      Term merged = combine(kind, a.operand(1), b);
      return kind == TermKind.PLUS ? plus(a.operand(0), merged) : times(a.operand(0), merged);
    }
    boolean whole = a.type() == Basic.INTEGER && b.type() == Basic.INTEGER;
    return a.terms().make(kind, whole ? Basic.INTEGER : Basic.DECIMAL, a, b);
  }

  /** The exact quotient; 0 where the divisor is. */
  public static Term quotient(Term a, Term b) {
    if (b.isConstant() && !a.isConstant()) {
      return times(a, quotient(a.terms().number(1), b));
    }
    return a.terms().make(TermKind.QUOTIENT, Basic.DECIMAL, a, b);
  }

  /** The quotient of two integers, rounded down; 0 where the divisor is. */
  public static Term div(Term a, Term b) {
    return a.terms().make(TermKind.DIV, Basic.INTEGER, a, b);
  }

  /** What {@link #div} leaves; 0 where the divisor is. */
  public static Term mod(Term a, Term b) {
    return a.terms().make(TermKind.MOD, Basic.INTEGER, a, b);
  }

  public static Term floor(Term a) {
    return a.type() == Basic.INTEGER ? a : a.terms().make(TermKind.FLOOR, Basic.INTEGER, a);
  }

  public static Term abs(Term a) {
    return a.lt(a.terms().number(0)).pick(a.times(-1), a);
  }

  /** A date as days since 1970-01-01. */
  public static Term dayNumber(Term date) {
    return date.kind() == TermKind.DATE
        ? date.operand(0)
        : date.terms().make(TermKind.DAY_NUMBER, Basic.INTEGER, date);
  }

  public static Term date(Term dayNumber) {
    return dayNumber.terms().make(TermKind.DATE, Basic.DATE, dayNumber);
  }
}
