package org.ruleproof.benchmarks.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ruleproof.cli.Main;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.ProcessContext;
import org.ruleproof.reports.TerminalStyle;

/** The command line within this process, so that neither start-up nor compiling is timed. */
public record WarmCommand(List<String> words, Path directory) {
  private static final int CAP_SECONDS = 60;

  /** Throws unless it does all its work. */
  public void run() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Exit exit = run(InputStream.nullInputStream(), out);
    if (exit != Exit.DONE || out.toString(UTF_8).contains("[undecided]")) {
      throw new AssertionError(words + " did not do its work in " + directory + ": " + exit);
    }
  }

  Exit run(InputStream in, OutputStream out) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(CAP_SECONDS);
    return Main.run(
        words,
        new ProcessContext(
            in,
            out,
            OutputStream.nullOutputStream(),
            directory,
            false,
            TerminalStyle.NONE,
            () -> System.nanoTime() - end > 0,
            file -> Optional.empty()));
  }
}
