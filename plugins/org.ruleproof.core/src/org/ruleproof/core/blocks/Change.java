package org.ruleproof.core.blocks;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Difference.Example;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.values.Spelling;

/**
 * One thing that is not as it was.
 *
 * @param subject its name in the new version; in the old one, if it is gone
 * @param effect the relation, were this the only difference. It is {@code SAME} for what is only
 *     listed, and for what the comparison of valid states has accounted for
 * @param message a sentence without its full stop
 */
public record Change(
    Kind kind, String subject, Relation effect, String message, @Nullable Example example) {
  /** What has changed about the subject. */
  public enum Kind {
    ADDED,
    REMOVED,
    TYPE,
    /** What it accepts, or when it is asked for. */
    RANGE,
    DEFAULT,
    VALUE,
    LABEL,
    COUNT;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Change of(Kind kind, String subject, Relation effect, String message) {
    return new Change(kind, subject, effect, message, null);
  }

  public static Change shownBy(Kind kind, String subject, Relation effect, Example example) {
    return new Change(kind, subject, effect, example.remark(), example);
  }

  /** One that leaves the relation as it is. */
  public static Change listed(Kind kind, String subject, String message) {
    return of(kind, subject, Relation.SAME, message);
  }

  /** Words a property that was one text and is another. An empty text is none. */
  public static String wording(String property, String subject, String was, String now) {
    return "The %s of `%s` was %s and is %s"
        .formatted(property, subject, was.isEmpty() ? "none" : was, now.isEmpty() ? "none" : now);
  }

  /** A subject as it stands in a sentence. Only a warning has no name. */
  public static String named(String subject) {
    return subject.isEmpty() ? "a warning" : "`" + subject + "`";
  }

  /** A change of label, hint or message, if the texts differ. */
  public static Optional<Change> reworded(String property, String subject, String was, String now) {
    return was.equals(now)
        ? Optional.empty()
        : Optional.of(
            listed(Kind.LABEL, subject, wording(property, subject, quoted(was), quoted(now))));
  }

  private static String quoted(String text) {
    return text.isEmpty() ? "" : Spelling.text(text);
  }
}
