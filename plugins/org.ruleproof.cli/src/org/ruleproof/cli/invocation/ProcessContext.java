package org.ruleproof.cli.invocation;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.reports.TerminalStyle;

/**
 * What a process is given: streams, a working directory, and whether a person is at a terminal.
 *
 * @param directory what relative paths start from; empty for the process's own
 * @param encodings what is known of each file's encoding, where {@code --encoding} is not given
 */
public record ProcessContext(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Path directory,
    boolean terminal,
    TerminalStyle palette,
    Cancellation interrupt,
    Function<Path, Optional<Charset>> encodings) {

  public static ProcessContext ofProcess(Cancellation interrupt) {
    boolean screen = isTerminal(System.console());
    // Java sees no terminal once output is redirected, but the start script can.
    boolean terminal = screen || Boolean.getBoolean("ruleproof.terminal");
    boolean colour =
        screen
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    // Not System.out, which hides a closed pipe and a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    TerminalStyle palette = colour ? TerminalStyle.ANSI : TerminalStyle.NONE;
    return new ProcessContext(
        System.in,
        out,
        System.err,
        Path.of(""),
        terminal,
        palette,
        interrupt,
        file -> Optional.empty());
  }

  private static boolean isTerminal(@Nullable Console console) {
    try {
      // From Java 22 on, there can be a console without a terminal.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
