package org.ruleproof.readers.xlsform.changes;

import java.util.Locale;
import java.util.Map;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/**
 * One way in which a row now behaves differently.
 *
 * @param place the row in the new version; in the old one, if it is gone
 * @param message one line that stands alone
 * @param example answers that show it
 */
public record Change(
    Kind kind, Span place, String subject, String message, Map<String, Value> example) {

  /** The ids are part of the public contract. */
  public enum Kind {
    NOW_ASKED,
    NO_LONGER_ASKED,
    NOW_REFUSES,
    NOW_ACCEPTS,
    /** Its type changed, so that its answers cannot be compared. */
    RETYPED,
    UNDECIDED;

    /** As users see it: {@code now-asked}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
