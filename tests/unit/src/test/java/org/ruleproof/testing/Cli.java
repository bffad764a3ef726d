package org.ruleproof.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.cli.Main;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.ProcessContext;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.reports.TerminalStyle;

/** Runs the command line within the test's process, as if from some directory. */
public record Cli(Path directory, String input, boolean terminal) {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  /**
   * What a command did.
   *
   * @param screen both streams together, as a terminal would show them
   */
  public record Result(int exit, String out, String err, String screen) {
    public JsonObject json() {
      assertThat(out).as("standard output, where standard error has: %s", err).isNotBlank();
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  /** From the project's root. */
  public static Cli atRoot() {
    return in(Checkout.root());
  }

  public static Cli in(Path directory) {
    return new Cli(directory.toAbsolutePath(), "", false);
  }

  /** With a person at a terminal, who types these lines. */
  public Cli typing(String... lines) {
    return new Cli(
        directory, Stream.of(lines).map(line -> line + "\n").collect(Collectors.joining()), true);
  }

  /** With text on standard input, and no terminal. */
  public Cli reading(String text) {
    return new Cli(directory, text, false);
  }

  public Result run(Object... arguments) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Echo out = new Echo(screen);
    Echo err = new Echo(screen);
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Exit exit =
        Main.run(
            Stream.of(arguments).map(Object::toString).toList(),
            new ProcessContext(
                in,
                out,
                err,
                directory,
                terminal,
                TerminalStyle.NONE,
                Cancellation.NEVER,
                file -> Optional.empty()));
    return new Result(exit.status(), shown(out), shown(err), shown(screen));
  }

  /** Splits a command at blanks outside quotes, as a shell does. */
  public static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  /** A process that had started in the directory would name its files from there. */
  private String shown(ByteArrayOutputStream bytes) {
    return bytes
        .toString(UTF_8)
        .replace(directory.toUri().toString(), "")
        .replace(directory + File.separator, "");
  }

  private static final class Echo extends ByteArrayOutputStream {
    private final ByteArrayOutputStream screen;

    Echo(ByteArrayOutputStream screen) {
      this.screen = screen;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      super.write(bytes, offset, length);
      screen.write(bytes, offset, length);
    }
  }
}
