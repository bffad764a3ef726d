package org.ruleproof.lsp;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** While open, says in one line what LSP4J would log with a stack trace: a garbled message, say. */
final class ProtocolLog extends Handler implements AutoCloseable {
  private final Logger library = Logger.getLogger("org.eclipse.lsp4j");
  private final Consumer<String> lines;

  ProtocolLog(Consumer<String> lines) {
    this.lines = lines;
    library.setUseParentHandlers(false);
    library.addHandler(this);
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getLevel().intValue() < Level.WARNING.intValue()) {
      return;
    }
    Throwable cause = entry.getThrown();
    while (cause != null && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String reason = String.valueOf(cause == null ? entry.getMessage() : cause.getMessage());
    lines.accept(
        "ruleproof: cannot act on a message from the editor: "
            + reason.lines().findFirst().orElse(""));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    library.removeHandler(this);
    library.setUseParentHandlers(true);
  }
}
