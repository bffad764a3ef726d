package org.ruleproof.io.numerals;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads a long number by halves. {@link BigDecimal}'s own way takes quadratic time. */
public final class Numerals {
  private static final int SHORT = 1_000;

  private Numerals() {}

  /** The value of some digits, with perhaps a sign before them and a point among them. */
  public static BigDecimal read(String numeral) {
    if (numeral.length() <= SHORT) {
      return new BigDecimal(numeral);
    }
    int point = numeral.indexOf('.');
    String digits = numeral.replace(".", "");
    boolean negative = digits.startsWith("-");
    BigInteger whole = integer(digits, negative || digits.startsWith("+") ? 1 : 0, digits.length());
    return new BigDecimal(
        negative ? whole.negate() : whole, point < 0 ? 0 : digits.length() - point);
  }

  private static BigInteger integer(String digits, int from, int to) {
    if (to - from <= SHORT) {
      return new BigInteger(digits.substring(from, to));
    }
    int middle = (from + to) >>> 1;
    return integer(digits, from, middle)
        .multiply(BigInteger.TEN.pow(to - middle))
        .add(integer(digits, middle, to));
  }
}
