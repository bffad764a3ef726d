package org.ruleproof.core.associons.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.values.Value;

/**
 * How a tuple entered or left the store.
 *
 * @param file where the fact, row or statement stands
 * @param round the statement's round, from 1; 0 for a fact or row
 * @param present the tuples that the positive terms matched; for a count or sum, in any solution
 * @param absent the {@code non} terms with their unknowns filled in, as a rule file would write
 *     them
 */
public record Event(
    List<Value> tuple,
    Kind kind,
    String file,
    long line,
    int round,
    List<List<Value>> present,
    List<String> absent) {
  /** What happened to the tuple. */
  public enum Kind {
    GIVEN,
    CREATED,
    DELETED,
    /** An aggregate has another value for its group, which is {@code present}, or has none. */
    REPLACED
  }

  @Override
  public String toString() {
    String where = file + ":" + line;
    if (kind == Kind.GIVEN) {
      return Element.spelling(tuple) + " is given at " + where;
    }
    List<String> reasons =
        Stream.concat(present.stream().map(Element::spelling), absent.stream()).toList();
    return "%s is %s at %s, round %s%s"
        .formatted(
            Element.spelling(tuple),
            kind.name().toLowerCase(Locale.ROOT),
            where,
            round,
            reasons.isEmpty()
                ? ""
                : (kind == Kind.REPLACED ? ", by " : ", from ") + String.join(" and ", reasons));
  }
}
