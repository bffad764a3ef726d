package org.ruleproof.io.rows;

/**
 * Something to say of a row, by its line in the file.
 *
 * @param subject the name of what it is about, or empty
 */
public record RowNote(long line, Kind kind, String subject, String message) {
  /** What it means for the row. */
  public enum Kind {
    WARNING,
    FAILURE,
    /** It fails, and the output lacks even its own cells. */
    UNREADABLE
  }

  /**
   * The message; a failure follows its subject, unless it names that or the entry that holds it.
   */
  public String worded() {
    String entry = subject.substring(0, subject.lastIndexOf(']') + 1);
    boolean named =
        message.contains("`" + subject) || (!entry.isEmpty() && message.contains(entry));
    return subject.isEmpty() || named || !fails() ? message : subject + ": " + message;
  }

  public boolean fails() {
    return kind != Kind.WARNING;
  }
}
