package org.ruleproof.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.testing.Cli;

/**
 * No command recurses along a chain of rules or the terms of a sum. The stack here is so small that
 * one frame for each link would overflow it, which shows as much as a far longer chain would.
 */
@Timeout(300)
class LongInputTest {
  private static final int LINKS = 5_000;
  private static final int TERMS = 10_000;
  private static final int STACK_BYTES = 200 << 10;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "run --set v0=1",
        "run --set v0=1 --explain",
        "graph --format json",
        "format"
      })
  void aPackage(String command) throws Exception {
    String text =
        "package P {\n  input v0: integer in 0..9;\n"
            + chain("  v%s = v%s + 1;\n")
            + "  sum = "
            + sum()
            + ";\n  ensures v"
            + LINKS
            + " > 0;\n}\n";
    Cli.Result result = run(text, command);
    if (command.startsWith("run")) {
      assertThat(result.out()).contains("v" + LINKS + " = " + (LINKS + 1), "sum = " + TERMS);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "status",
        "run --set v0=1 --change v0=2",
        "graph --kind dependencies --format json",
        "format"
      })
  void aFormOfLets(String command) throws Exception {
    String text =
        "form F {\n  input v0: integer;\n"
            + chain("  let v%s be v%s + 1;\n")
            + "  require "
            + sum()
            + " > 0;\n}\n";
    Cli.Result result = run(text, command);
    if (command.startsWith("run")) {
      assertThat(result.out()).contains("v" + LINKS + " = " + (LINKS + 2));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "status --set v0=a --format json",
        "run",
        "graph --kind ar --format json"
      })
  void aFormOfRequires(String command) throws Exception {
    Cli.Result result =
        run(
            "form F {\n  input v0: text;\n"
                + chain("  input v%1$s: text;\n  require v%1$s if v%2$s selected;\n")
                + "}\n",
            command);
    if (command.startsWith("status")) {
      assertThat(result.json().getAsJsonArray("always")).hasSize(LINKS + 1);
    }
  }

  /** The links, last first. */
  private static String chain(String link) {
    return IntStream.range(0, LINKS)
        .mapToObj(i -> link.formatted(LINKS - i, LINKS - i - 1))
        .collect(joining());
  }

  private static String sum() {
    return "v0" + " + v0".repeat(TERMS - 1);
  }

  private Cli.Result run(String text, String command) throws Exception {
    Files.writeString(folder.resolve("long.rules"), text);
    FutureTask<Cli.Result> task =
        new FutureTask<>(() -> Cli.in(folder).run(Cli.words(command + " long.rules").toArray()));
    new Thread(null, task, "small stack", STACK_BYTES).start();
    Cli.Result result = task.get();
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.out().contains("[undecided]")).as("something is undecided").isFalse();
    return result;
  }
}
