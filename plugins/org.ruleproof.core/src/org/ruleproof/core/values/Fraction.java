package org.ruleproof.core.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact rational in lowest terms, with a positive denominator: the slow form of a number. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final double BITS_PER_FIVE = Math.log(5) / Math.log(2);

  /** From parts that are in lowest terms already. */
  static Fraction of(long numerator, long denominator) {
    return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  static Fraction reduced(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return new Fraction(numerator, denominator);
    }
    if (Math.max(numerator.bitLength(), denominator.bitLength()) < Long.SIZE - 1) {
      long common = gcd(numerator.longValue(), denominator.longValue()) * denominator.signum();
      return of(numerator.longValue() / common, denominator.longValue() / common);
    }
    BigInteger common = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return new Fraction(numerator.divide(divisor), denominator.divide(divisor));
  }

  Fraction plus(Fraction other) {
    return reduced(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Fraction times(Fraction other) {
    return reduced(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Fraction dividedBy(Fraction other) {
    return reduced(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  int compare(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** The integer nearest to the product with a positive factor; of two, the one further from 0. */
  BigInteger timesRounded(Fraction factor) {
    BigInteger divisor = denominator.multiply(factor.denominator);
    BigInteger size =
        numerator.abs().multiply(factor.numerator).add(divisor.shiftRight(1)).divide(divisor);
    return numerator.signum() < 0 ? size.negate() : size;
  }

  BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** How many decimal places it has, or -1 if they do not end. */
  int places() {
    int twos = denominator.getLowestSetBit();
    BigInteger odd = denominator.shiftRight(twos);
    int fives = (int) Math.ceil((odd.bitLength() - 1) / BITS_PER_FIVE);
    return FIVE.pow(fives).equals(odd) ? Math.max(twos, fives) : -1;
  }

  /** Exact if its places end, and otherwise rounded to 34 significant digits. */
  BigDecimal toBigDecimal() {
    int places = places();
    if (places >= 0) {
      return new BigDecimal(
          numerator.multiply(BigInteger.TEN.pow(places).divide(denominator)), places);
    }
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .stripTrailingZeros();
  }
}
