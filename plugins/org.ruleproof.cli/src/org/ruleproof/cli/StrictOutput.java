package org.ruleproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.ruleproof.cli.invocation.CommandFailure;

/** Stops the command when its output cannot be written, which a {@link PrintWriter} would hide. */
final class StrictOutput extends FilterOutputStream {
  private boolean broken;

  private StrictOutput(OutputStream out) {
    super(out);
  }

  static PrintWriter over(OutputStream out) {
    Writer encoded = new OutputStreamWriter(new StrictOutput(out), UTF_8);
    return new PrintWriter(new BufferedWriter(encoded, 1 << 16));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (!broken) {
        out.write(bytes, offset, length);
      }
    } catch (IOException failure) {
      broken = true;
      throw CommandFailure.cannotWrite(failure);
    }
  }
}
