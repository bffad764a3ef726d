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

  /** The message, after its subject unless it names that. */
  public String worded() {
    return subject.isEmpty() || message.contains("`" + subject)
        ? message
        : subject + ": " + message;
  }

  public boolean fails() {
    return kind != Kind.WARNING;
  }
}
