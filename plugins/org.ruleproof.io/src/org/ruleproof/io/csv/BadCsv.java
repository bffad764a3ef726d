package org.ruleproof.io.csv;

/** A CSV file that cannot be read as meant. The message gives the file, the line and the cause. */
public final class BadCsv extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;
  private final String reason;
  private final boolean ofOneRow;

  /** The line counts from 1, and is 0 where the fault is of the whole file. */
  public BadCsv(String file, long line, String reason) {
    this(file, line, reason, false);
  }

  BadCsv(String file, long line, String reason, boolean ofOneRow) {
    super(null, null, false, false);
    this.ofOneRow = ofOneRow;
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  public long line() {
    return line;
  }

  /** Whether the rows after this one can still be read. */
  public boolean isOfOneRow() {
    return ofOneRow;
  }

  /** The cause, without the place. */
  public String reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return file + (line > 0 ? ":" + line : "") + ": " + reason;
  }
}
