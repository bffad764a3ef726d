package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ruleproof.testing.Checkout;

/**
 * The dialogue in a process of its own, on a terminal that util-linux's {@code script} provides.
 */
@Timeout(120)
class PseudoTerminalTest {
  private final StringBuilder screen = new StringBuilder();

  @Test
  void aPackageAsksAgainGoesBackAndSkipsWhatItDoesNotNeed() throws Exception {
    int exit =
        converse(
            "run examples/sales-tax.rules --block SalesTax --want total-due",
            "article (text): ",
            "A003",
            "article (text): ",
            "A002",
            "quantity (integer): ",
            "two",
            "quantity (integer): ",
            "<",
            "article (text): ",
            "A001",
            "quantity (integer): ",
            "2");

    assertThat(screen)
        .contains("has no row for \"A003\"", "\"two\" is not a whole number", "total-due = 47")
        .doesNotContain("state (text)");
    assertThat(exit).isZero();
  }

  @Test
  void aFormComesBackToWhatHasBecomeRequired() throws Exception {
    int exit =
        converse(
            "run examples/new-account.rules",
            "Name (text) [optional]: ",
            "Ada",
            "Selective service no. (text) [optional]: ",
            "",
            "No. of children (integer) [optional]: ",
            "-1",
            "Salary (decimal): ",
            "20000",
            "Spouse's salary (decimal) [optional]: ",
            "",
            "Sex (1 Male, 2 Female): ",
            "male",
            "Selective service no. (text): ",
            "42",
            "Status (1 Single) [optional]: ",
            "1",
            "Enter (yes or no) [optional]: ",
            "y");

    assertThat(screen).contains("sel-ser = \"42\"", "status.SINGLE = true", "Terminated.");
    assertThat(exit).isZero();
  }

  /** Waits for each prompt in turn, and only then types the answer that follows it. */
  private int converse(String arguments, String... turns) throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of("/usr/bin/script"))
            && System.getProperty("os.name").equals("Linux"),
        "needs util-linux");
    String command =
        "exec timeout --foreground 100 \"$JAVA\" -XX:TieredStopAtLevel=1 "
            + Main.class.getName()
            + " "
            + arguments;
    ProcessBuilder builder =
        new ProcessBuilder(
            "/usr/bin/script", "--quiet", "--return", "--command", command, "/dev/null");
    builder.environment().put("SHELL", "/bin/sh");
    builder.environment().put("JAVA", ChildJvm.JAVA);
    builder.environment().put("CLASSPATH", ChildJvm.CLASS_PATH);
    Process process = builder.directory(Checkout.root().toFile()).redirectErrorStream(true).start();
    try (Reader display = process.inputReader(StandardCharsets.UTF_8);
        Writer keyboard = process.outputWriter(StandardCharsets.UTF_8)) {
      for (int i = 0; i < turns.length; i += 2) {
        assertThat(readUntil(display, turns[i]))
            .as("the prompt `%s` in:%n%s", turns[i], screen)
            .isTrue();
        keyboard.append(turns[i + 1]).append('\n').flush();
      }
      readUntil(display, "\0");
      return process.waitFor();
    } finally {
      process.destroy();
    }
  }

  private boolean readUntil(Reader display, String text) throws IOException {
    int from = screen.length();
    while (screen.indexOf(text, from) < 0) {
      int next = display.read();
      if (next < 0) {
        return false;
      }
      screen.append((char) next);
    }
    return true;
  }
}
