package org.ruleproof.core.values;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A range of numbers or dates: {@code 0..9}, {@code 18..}, {@code ..5} or {@code 0..<10}. */
public record Range(@Nullable Value low, @Nullable Value high, boolean highExcluded) {

  public boolean contains(Value value) {
    if (low != null && value.compareTo(low) < 0) {
      return false;
    }
    return high == null || value.compareTo(high) < (highExcluded ? 0 : 1);
  }

  /** Whether its ends are the wrong way round, as in {@code 5..3} and {@code 3..<3}. */
  public boolean isEmpty() {
    return low != null && !contains(low);
  }

  @Override
  public String toString() {
    return Objects.toString(low, "") + (highExcluded ? "..<" : "..") + Objects.toString(high, "");
  }
}
