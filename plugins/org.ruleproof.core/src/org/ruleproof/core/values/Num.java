package org.ruleproof.core.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact number, integer or not. It is a {@code long} with a scale while it fits, and a {@link
 * Fraction} otherwise. Each number has one form, so equal numbers have equal fields.
 */
public final class Num implements Value {
  private static final int MAX_SCALE = 18;

  /** What {@link #product} and {@link #sum} give for a result that does not fit. */
  private static final long OVERFLOW = Long.MIN_VALUE;

  private static final long[] TEN_TO =
      IntStream.rangeClosed(0, MAX_SCALE)
          .mapToLong(n -> BigInteger.TEN.pow(n).longValue())
          .toArray();

  public static final Num ZERO = of(0);
  public static final Num ONE = of(1);

  private final long unscaled;
  private final int scale;
  private final @Nullable Fraction big;

  private Num(long unscaled, int scale, @Nullable Fraction big) {
    this.unscaled = unscaled;
    this.scale = scale;
    this.big = big;
  }

  public static Num of(long integer) {
    return integer == OVERFLOW ? of(BigInteger.valueOf(integer)) : new Num(integer, 0, null);
  }

  public static Num of(BigInteger integer) {
    return integer.bitLength() < Long.SIZE - 1
        ? new Num(integer.longValue(), 0, null)
        : of(new Fraction(integer, BigInteger.ONE));
  }

  public static Num of(BigInteger numerator, BigInteger denominator) {
    return of(Fraction.reduced(numerator, denominator));
  }

  public static Num of(BigDecimal decimal) {
    BigInteger digits = decimal.unscaledValue();
    int places = decimal.scale();
    if (places >= 0 && places <= MAX_SCALE && digits.bitLength() < Long.SIZE - 1) {
      return scaled(digits.longValue(), places);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(places));
    return places < 0 ? of(digits.multiply(power)) : of(digits, power);
  }

  private static Num of(Fraction fraction) {
    if (fraction.numerator().bitLength() < Long.SIZE
        && fraction.denominator().bitLength() < Long.SIZE) {
      Num small = quotient(fraction.numerator().longValue(), fraction.denominator().longValue());
      if (small != null) {
        return small;
      }
    }
    return new Num(0, 0, fraction);
  }

  /** The small form of a fraction in lowest terms, if it has one. */
  private static @Nullable Num quotient(long numerator, long denominator) {
    if (TEN_TO[MAX_SCALE] % denominator != 0) {
      return null;
    }
    int places = 0;
    while (TEN_TO[places] % denominator != 0) {
      places++;
    }
    long digits = product(numerator, TEN_TO[places] / denominator);
    return digits == OVERFLOW ? null : new Num(digits, places, null);
  }

  private static Num scaled(long unscaled, int scale) {
    long digits = unscaled;
    int places = scale;
    while (places > 0 && digits % 10 == 0) {
      digits /= 10;
      places--;
    }
    return new Num(digits, places, null);
  }

  private static long product(long a, long b) {
    long low = a * b;
    return a != OVERFLOW && Math.multiplyHigh(a, b) == low >> 63 ? low : OVERFLOW;
  }

  private static long sum(long a, long b) {
    long sum = a + b;
    return a == OVERFLOW || b == OVERFLOW || ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
  }

  /** The digits at a scale no less than this number's own. */
  private long digitsAt(int places) {
    if (big != null) {
      return OVERFLOW;
    }
    return places == scale ? unscaled : product(unscaled, TEN_TO[places - scale]);
  }

  private Fraction fraction() {
    if (big != null) {
      return big;
    }
    long common = Fraction.gcd(unscaled, TEN_TO[scale]);
    return Fraction.of(unscaled / common, TEN_TO[scale] / common);
  }

  public Num plus(Num other) {
    int places = Math.max(scale, other.scale);
    long sum = sum(digitsAt(places), other.digitsAt(places));
    return sum != OVERFLOW ? scaled(sum, places) : of(fraction().plus(other.fraction()));
  }

  public Num minus(Num other) {
    int places = Math.max(scale, other.scale);
    long difference = sum(digitsAt(places), -other.digitsAt(places));
    return difference != OVERFLOW ? scaled(difference, places) : plus(other.negate());
  }

  public Num negate() {
    return big == null
        ? new Num(-unscaled, scale, null)
        : new Num(0, 0, new Fraction(big.numerator().negate(), big.denominator()));
  }

  public Num times(Num other) {
    if (big == null && other.big == null && scale + other.scale <= MAX_SCALE) {
      long product = product(unscaled, other.unscaled);
      if (product != OVERFLOW) {
        return scaled(product, scale + other.scale);
      }
    }
    return of(fraction().times(other.fraction()));
  }

  /** The exact quotient. The divisor must not be zero. */
  public Num dividedBy(Num divisor) {
    int places = Math.max(scale, divisor.scale);
    long a = digitsAt(places);
    long b = divisor.digitsAt(places);
    if (a != OVERFLOW && b != OVERFLOW) {
      long common = Fraction.gcd(a, b) * Long.signum(b);
      Num small = quotient(a / common, b / common);
      return small != null ? small : new Num(0, 0, Fraction.of(a / common, b / common));
    }
    return of(fraction().dividedBy(divisor.fraction()));
  }

  /** The quotient, rounded down. The divisor must not be zero. */
  public Num div(Num divisor) {
    return isLong() && divisor.isLong()
        ? of(Math.floorDiv(unscaled, divisor.unscaled))
        : dividedBy(divisor).floor();
  }

  /** What {@link #div} leaves; it has the divisor's sign. */
  public Num mod(Num divisor) {
    return isLong() && divisor.isLong()
        ? of(Math.floorMod(unscaled, divisor.unscaled))
        : minus(div(divisor).times(divisor));
  }

  /**
   * For an integer exponent that is not negative if this is 0; see {@link #digitsOfPower} first.
   */
  public Num power(Num exponent) {
    if (exponent.signum() == 0 || signum() == 0) {
      return exponent.signum() == 0 ? ONE : ZERO;
    } else if (abs().equals(ONE)) {
      return exponent.mod(of(2)).signum() == 0 ? ONE : this;
    }
    Fraction base = (exponent.signum() < 0 ? ONE.dividedBy(this) : this).fraction();
    int count = Math.toIntExact(exponent.abs().longValue());
    // The powers of a fraction in lowest terms are in lowest terms.
    return of(new Fraction(base.numerator().pow(count), base.denominator().pow(count)));
  }

  /** About what {@link #digits} would say of a power, which is not computed. */
  public long digitsOfPower(Num exponent) {
    BigInteger larger = numerator().abs().max(denominator());
    int dropped = Math.max(0, larger.bitLength() - Long.SIZE);
    double each = Math.log10(larger.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    return each == 0 ? 0 : (long) (each * exponent.numerator().abs().doubleValue());
  }

  public Num floor() {
    return big == null ? of(Math.floorDiv(unscaled, TEN_TO[scale])) : of(big.floor());
  }

  public Num ceiling() {
    return negate().floor().negate();
  }

  public Num abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Rounds half away from zero. Negative places round to tens, hundreds and so on. */
  public Num round(int places) {
    if (big == null && places >= scale) {
      return this;
    }
    if (big == null && places >= 0) {
      long unit = TEN_TO[scale - places];
      long away = 2 * Math.abs(unscaled % unit) >= unit ? Long.signum(unscaled) : 0;
      return scaled(unscaled / unit + away, places);
    }
    Num shift = tenTo(places);
    return of(fraction().timesRounded(shift.fraction())).dividedBy(shift);
  }

  public static Num tenTo(int exponent) {
    return exponent >= 0 && exponent <= MAX_SCALE
        ? of(TEN_TO[exponent])
        : of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
  }

  public int signum() {
    return big == null ? Long.signum(unscaled) : big.numerator().signum();
  }

  public int compare(Num other) {
    if (scale == other.scale && big == null && other.big == null) {
      return Long.compare(unscaled, other.unscaled);
    }
    int places = Math.max(scale, other.scale);
    long a = digitsAt(places);
    long b = other.digitsAt(places);
    return a != OVERFLOW && b != OVERFLOW
        ? Long.compare(a, b)
        : fraction().compare(other.fraction());
  }

  @Override
  public int compareTo(Value other) {
    return other instanceof Num that ? compare(that) : Value.super.compareTo(other);
  }

  public boolean isInteger() {
    return big == null ? scale == 0 : big.denominator().equals(BigInteger.ONE);
  }

  /** Whether it is an integer that {@link #longValue} can give. */
  public boolean isLong() {
    return big == null && scale == 0;
  }

  public long longValue() {
    if (!isLong()) {
      throw new ArithmeticException("not a small integer");
    }
    return unscaled;
  }

  /** Whether its decimal places end, so that it prints exactly. */
  public boolean terminates() {
    return big == null || big.places() >= 0;
  }

  public BigInteger numerator() {
    return fraction().numerator();
  }

  public BigInteger denominator() {
    return fraction().denominator();
  }

  /** About how many decimal digits it takes to store; 0 while it is small. */
  public long digits() {
    return big == null
        ? 0
        : Math.max(big.numerator().bitLength(), big.denominator().bitLength()) * 30_103L / 100_000;
  }

  /** Exact if it {@link #terminates}, and otherwise rounded to 34 significant digits. */
  public BigDecimal toBigDecimal() {
    return big == null ? BigDecimal.valueOf(unscaled, scale) : big.toBigDecimal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Num that
        && unscaled == that.unscaled
        && scale == that.scale
        && Objects.equals(big, that.big);
  }

  @Override
  public int hashCode() {
    return big == null ? Long.hashCode(unscaled) * 31 + scale : big.hashCode();
  }

  @Override
  public String toString() {
    return isLong() ? Long.toString(unscaled) : toBigDecimal().toPlainString();
  }
}
