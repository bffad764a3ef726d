package org.ruleproof.io.csv;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/** What a cell means under each of two conventions; null where it means nothing. */
record Readings(@Nullable Value first, @Nullable Value second) {
  static final Readings NONE = new Readings(null, null);

  boolean isAmbiguous() {
    return first != null && second != null && !first.equals(second);
  }

  /** Whether the cell shows which convention its writer followed. */
  boolean isTelling() {
    return (first == null) != (second == null);
  }

  Readings onlyFirst() {
    return new Readings(first, null);
  }

  Readings onlySecond() {
    return new Readings(null, second);
  }

  Readings where(Predicate<Value> test) {
    return new Readings(
        first != null && test.test(first) ? first : null,
        second != null && test.test(second) ? second : null);
  }

  /** The one meaning, or null if there is none. */
  @Nullable Value only(String cell, String advice) {
    if (first != null && second != null && isAmbiguous()) {
      throw new BadValue(
          "%s could be %s or %s, and no other cell of the column tells which; %s"
              .formatted(Spelling.text(cell), first.display(), second.display(), advice));
    }
    return first != null ? first : second;
  }
}
