package org.ruleproof.core.equations.analysis;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Num;

/** The numbers from one to another, both included. A null end is open. */
record NumericBounds(@Nullable Num low, @Nullable Num high) {
  static final NumericBounds ALL = new NumericBounds(null, null);
  static final NumericBounds NOT_NEGATIVE = new NumericBounds(Num.ZERO, null);

  /** An end of more digits keeps only its sign, or repeated products would fill the memory. */
  private static final int MOST_DIGITS = 40;

  NumericBounds {
    if (low != null && low.digits() > MOST_DIGITS) {
      low = low.signum() > 0 ? Num.ZERO : null;
    }
    if (high != null && high.digits() > MOST_DIGITS) {
      high = high.signum() < 0 ? Num.ZERO : null;
    }
  }

  static NumericBounds of(Num only) {
    return new NumericBounds(only, only);
  }

  NumericBounds plus(NumericBounds other) {
    return new NumericBounds(both(low, other.low, Num::plus), both(high, other.high, Num::plus));
  }

  NumericBounds times(NumericBounds other) {
    if (isNeverPositive()) {
      return negated().times(other).negated();
    }
    if (other.isNeverPositive()) {
      return times(other.negated()).negated();
    }
    if (isNeverNegative() && other.isNeverNegative()) {
      return new NumericBounds(
          both(low, other.low, Num::times), both(high, other.high, Num::times));
    }
    if (other.low != null && other.high != null) {
      return scaled(other.low).hull(scaled(other.high));
    }
    return low == null || high == null ? ALL : other.times(this);
  }

  /** Of one divided by each, where that is 0 for 0. */
  NumericBounds reciprocal() {
    if (isNeverPositive()) {
      return negated().reciprocal().negated();
    }
    if (low == null || low.signum() <= 0) {
      return isNeverNegative() ? NOT_NEGATIVE : ALL;
    }
    return new NumericBounds(
        high == null ? Num.ZERO : Num.ONE.dividedBy(high), Num.ONE.dividedBy(low));
  }

  NumericBounds floor() {
    return new NumericBounds(low == null ? null : low.floor(), high == null ? null : high.floor());
  }

  /** The least interval that holds both. */
  NumericBounds hull(NumericBounds other) {
    return new NumericBounds(
        both(low, other.low, NumericBounds::min), both(high, other.high, NumericBounds::max));
  }

  /** Holds each of its numbers that is at most one of the other's. */
  NumericBounds atMost(NumericBounds other) {
    Num end = high == null || other.high == null ? either(high, other.high) : min(high, other.high);
    return new NumericBounds(low, end == null || low == null ? end : max(low, end));
  }

  /** Holds each of its numbers that is at least one of the other's. */
  NumericBounds atLeast(NumericBounds other) {
    return negated().atMost(other.negated()).negated();
  }

  /**
   * Whether each of its numbers is less than each of the other's, or with {@code orEqual}, at most.
   */
  boolean isBelow(NumericBounds other, boolean orEqual) {
    return high != null && other.low != null && high.compare(other.low) < (orEqual ? 1 : 0);
  }

  private boolean isNeverNegative() {
    return low != null && low.signum() >= 0;
  }

  /** Zero alone does not count. */
  private boolean isNeverPositive() {
    return high != null && high.signum() <= 0 && !isNeverNegative();
  }

  private NumericBounds negated() {
    return new NumericBounds(
        high == null ? null : high.negate(), low == null ? null : low.negate());
  }

  private NumericBounds scaled(Num factor) {
    NumericBounds same =
        new NumericBounds(
            both(low, factor.abs(), Num::times), both(high, factor.abs(), Num::times));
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
