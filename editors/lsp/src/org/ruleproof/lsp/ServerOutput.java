package org.ruleproof.lsp;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.CommandFailure;

/**
 * The server's end of the pipe to an editor. Any thread may write, so a failure is kept for later.
 */
final class ServerOutput extends FilterOutputStream {
  private volatile @Nullable IOException failure;

  ServerOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException broken) {
      failure = broken;
    }
  }

  boolean isBroken() {
    return failure != null;
  }

  /** Stops the command if something could not be written. */
  void check() {
    IOException broken = failure;
    if (broken != null) {
      throw CommandFailure.cannotWrite(broken);
    }
  }
}
