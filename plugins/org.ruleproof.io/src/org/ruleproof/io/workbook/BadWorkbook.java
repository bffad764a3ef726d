package org.ruleproof.io.workbook;

import java.io.IOException;

/** A file that cannot be read as a workbook. The message names the cause, for the user. */
public final class BadWorkbook extends IOException {
  private static final long serialVersionUID = 1L;

  public BadWorkbook(String message) {
    super(message);
  }

  BadWorkbook(String message, Throwable cause) {
    super(message, cause);
  }
}
