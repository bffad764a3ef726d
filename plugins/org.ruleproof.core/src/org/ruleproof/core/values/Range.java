package org.ruleproof.core.values;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A range of numbers or dates: {@code 0..9}, {@code 18..}, {@code ..5}, {@code 0..<10} or {@code
 * 0<..1}.
 */
public record Range(
    @Nullable Value low, boolean lowExcluded, @Nullable Value high, boolean highExcluded) {
  /** One that holds its lower end. */
  public Range(@Nullable Value low, @Nullable Value high, boolean highExcluded) {
    this(low, false, high, highExcluded);
  }

  public static Range of(Interval interval) {
    Value low = interval.from().value();
    Value high = interval.to().value();
    return new Range(
        low, low != null && interval.from().above(), high, high != null && !interval.to().above());
  }

  public Interval interval() {
    return new Interval(
        low == null ? Interval.Cut.FIRST : new Interval.Cut(low, lowExcluded),
        high == null ? Interval.Cut.LAST : new Interval.Cut(high, !highExcluded));
  }

  public boolean contains(Value value) {
    if (low != null && value.compareTo(low) < (lowExcluded ? 1 : 0)) {
      return false;
    }
    return high == null || value.compareTo(high) < (highExcluded ? 0 : 1);
  }

  /** Whether its ends are the wrong way round, as in {@code 5..3} and {@code 3..<3}. */
  public boolean isEmpty() {
    return interval().isEmpty();
  }

  /**
   * The same values with both ends held, where the type has a next value: {@code 1..2} for {@code
   * 0<..<3}.
   */
  public Range closed(Type type) {
    if (type != Type.Basic.INTEGER && type != Type.Basic.DATE) {
      return this;
    }
    return new Range(
        low == null || !lowExcluded ? low : next(low, 1),
        high == null || !highExcluded ? high : next(high, -1),
        false);
  }

  private static Value next(Value end, int step) {
    if (end instanceof Value.Day day) {
      return new Value.Day(day.epochDay() + step);
    }
    return (step > 0 ? ((Num) end).floor() : ((Num) end).ceiling()).plus(Num.of(step));
  }

  @Override
  public String toString() {
    String dots = (lowExcluded ? "<.." : "..") + (highExcluded ? "<" : "");
    return Objects.toString(low, "") + dots + Objects.toString(high, "");
  }
}
