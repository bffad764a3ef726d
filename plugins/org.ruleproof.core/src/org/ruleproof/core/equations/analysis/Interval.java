package org.ruleproof.core.equations.analysis;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Num;

/** The numbers from one to another, both included. A null end is open. */
record Interval(@Nullable Num low, @Nullable Num high) {
  static final Interval ALL = new Interval(null, null);
  static final Interval NOT_NEGATIVE = new Interval(Num.ZERO, null);

  /** An end of more digits keeps only its sign, or repeated products would fill the memory. */
  private static final int MOST_DIGITS = 40;

  Interval {
    if (low != null && low.digits() > MOST_DIGITS) {
      low = low.signum() > 0 ? Num.ZERO : null;
    }
    if (high != null && high.digits() > MOST_DIGITS) {
      high = high.signum() < 0 ? Num.ZERO : null;
    }
  }

  static Interval of(Num only) {
    return new Interval(only, only);
  }

  Interval plus(Interval other) {
    return new Interval(both(low, other.low, Num::plus), both(high, other.high, Num::plus));
  }

  Interval times(Interval other) {
    if (isNeverPositive()) {
      return negated().times(other).negated();
    }
    if (other.isNeverPositive()) {
      return times(other.negated()).negated();
    }
    if (isNeverNegative() && other.isNeverNegative()) {
      return new Interval(both(low, other.low, Num::times), both(high, other.high, Num::times));
    }
    if (other.low != null && other.high != null) {
      return scaled(other.low).hull(scaled(other.high));
    }
    return low == null || high == null ? ALL : other.times(this);
  }

  /** Of one divided by each, where that is 0 for 0. */
  Interval reciprocal() {
    if (isNeverPositive()) {
      return negated().reciprocal().negated();
    }
    if (low == null || low.signum() <= 0) {
      return isNeverNegative() ? NOT_NEGATIVE : ALL;
    }
    return new Interval(high == null ? Num.ZERO : Num.ONE.dividedBy(high), Num.ONE.dividedBy(low));
  }

  Interval floor() {
    return new Interval(low == null ? null : low.floor(), high == null ? null : high.floor());
  }

  /** The least interval that holds both. */
  Interval hull(Interval other) {
    return new Interval(both(low, other.low, Interval::min), both(high, other.high, Interval::max));
  }

  /** Holds each of its numbers that is at most one of the other's. */
  Interval atMost(Interval other) {
    Num end = high == null || other.high == null ? either(high, other.high) : min(high, other.high);
    return new Interval(low, end == null || low == null ? end : max(low, end));
  }

  /** Holds each of its numbers that is at least one of the other's. */
  Interval atLeast(Interval other) {
    return negated().atMost(other.negated()).negated();
  }

  /**
   * Whether each of its numbers is less than each of the other's, or with {@code orEqual}, at most.
   */
  boolean isBelow(Interval other, boolean orEqual) {
    return high != null && other.low != null && high.compare(other.low) < (orEqual ? 1 : 0);
  }

  private boolean isNeverNegative() {
    return low != null && low.signum() >= 0;
  }

  /** Zero alone does not count. */
  private boolean isNeverPositive() {
    return high != null && high.signum() <= 0 && !isNeverNegative();
  }

  private Interval negated() {
    return new Interval(high == null ? null : high.negate(), low == null ? null : low.negate());
  }

  private Interval scaled(Num factor) {
    Interval same =
        new Interval(both(low, factor.abs(), Num::times), both(high, factor.abs(), Num::times));
    return factor.signum() < 0 ? same.negated() : same;
  }

  private static @Nullable Num both(@Nullable Num a, @Nullable Num b, BinaryOperator<Num> join) {
    return a == null || b == null ? null : join.apply(a, b);
  }

  private static @Nullable Num either(@Nullable Num a, @Nullable Num b) {
    return a != null ? a : b;
  }

  private static Num min(Num a, Num b) {
    return a.compare(b) <= 0 ? a : b;
  }

  private static Num max(Num a, Num b) {
    return a.compare(b) >= 0 ? a : b;
  }
}
