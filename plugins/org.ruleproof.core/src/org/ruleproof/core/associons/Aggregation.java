package org.ruleproof.core.associons;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** How the values of a group's solutions become one. {@code toString} gives the written name. */
public enum Aggregation {
  COUNT,
  SUM,
  MIN,
  MAX;

  public static Optional<Aggregation> named(String word) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(word)).findFirst();
  }

  /** Whether the result is one of the values, so that a group needs only its best so far. */
  public boolean selects() {
    return this == MIN || this == MAX;
  }

  /** The result for two parts of a group, given that of each. */
  public Value combine(Value a, Value b) {
    if (!selects()) {
      return ((Num) a).plus((Num) b);
    }
    int order = Element.ORDER.compare(a, b);
    return (this == MIN ? order <= 0 : order >= 0) ? a : b;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
