package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/**
 * A repeated group as it is declared.
 *
 * @param entry its generic entry, within its section
 * @param counts how many entries it may have, from a whole number that is not negative
 * @param source its heading, which states that and when it is shown
 * @param fields the variables of an entry, by the names that they have as fields
 */
public record GroupTemplate(
    Section entry, Range counts, Cause source, Map<String, Variable> fields) {
  /** With those of the groups around it: {@code drivers.claims}. */
  public String name() {
    return entry.name();
  }

  public Section section() {
    return requireNonNull(entry.parent());
  }

  long fewest() {
    return bounded(requireNonNull(counts.low()));
  }

  long most() {
    return counts.high() == null ? Long.MAX_VALUE : bounded(counts.high());
  }

  private static long bounded(Value count) {
    return ((Num) count).isLong() ? ((Num) count).longValue() : Long.MAX_VALUE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroupTemplate that && entry == that.entry;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
