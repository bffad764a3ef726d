package org.ruleproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.ProcessContext;
import org.ruleproof.cli.options.FileSearch;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.reports.TerminalStyle;
import org.ruleproof.testing.Cli;
import org.ruleproof.workspace.Formats;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chek a.rules                   | there is no command `chek`; did you mean `check`?
          check a.rules --strct          | there is no option `--strct`; did you mean `--strict`?
          check a.rules --format xml     | `--format` takes one of text, json, sarif, html, not `xml`
          check a.rules --limit step=3   | there is no limit `step`; did you mean `steps`?
          check a.rules --limit steps=0  | the limit `steps` takes a whole number above 0, not `0`
          check a.rules                  | cannot read a.rules: no such file or folder
          check a.rules --with lib.jar   | lib.jar: no such file or folder
          run a.rules b.rules            | `b.rules` is one argument too many
          run a.rules --seed x           | `--seed` takes a whole number, not `x`
          """)
  void refusesWrongUsageInPlainWords(String command, String message) {
    Cli.Result result = Cli.in(folder).run(Cli.words(command).toArray());
    assertThat(result.err()).startsWith("ruleproof: " + message + "\n");
    assertThat(result.out()).isEmpty();
    assertThat(result.exit()).isEqualTo(2);
  }

  @Test
  void helpAndVersionAreResults() {
    assertThat(Cli.atRoot().run("--version").out()).startsWith("ruleproof ");
    assertThat(Cli.atRoot().run("--help").out()).contains(Commands.NAMES);
    assertThat(Cli.atRoot().run("check", "--help").out())
        .contains("--strict", "--limit NAME=VALUE");
    assertThat(Cli.atRoot().run().exit()).isEqualTo(2);
  }

  @Test
  void everyCommandHasItsOwnHelp() {
    for (String command : Commands.NAMES) {
      assertThat(Cli.atRoot().run("help", command).out()).startsWith("Usage: ruleproof " + command);
    }
  }

  @Test
  void oneBadFileOrBlockDoesNotStopTheRest() throws IOException {
    Files.writeString(folder.resolve("a.rules"), "package Bad { x = y; } package Good { z = 1; }");
    Cli.Result check = Cli.in(folder).run("check", "gone.rules", "a.rules", "--format", "json");
    assertThat(check.json().getAsJsonArray("findings")).hasSize(1);
    assertThat(check.exit()).isEqualTo(2);
    assertThat(Cli.in(folder).run("check", "a.rules", "--block", "Good").exit()).isZero();
    assertThat(Cli.in(folder).run("run", "a.rules", "--block", "Good").out()).isEqualTo("z = 1\n");
    Cli.Result blocked = Cli.in(folder).run("run", "a.rules", "--block", "Bad");
    assertThat(blocked.err()).contains("[unknown-name]");
    assertThat(blocked.exit()).isEqualTo(1);
  }

  @Test
  void strictFailsOnAWarningAndSeveralBlocksAreListed() {
    assertThat(Cli.atRoot().run("check", "examples/hidden-conflict.rules").exit()).isZero();
    assertThat(Cli.atRoot().run("check", "examples/hidden-conflict.rules", "--strict").exit())
        .isOne();
    assertThat(Cli.atRoot().run("run", "examples/factorial.rules").err())
        .contains("--block: Factorial, AtMost");
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread() throws IOException {
    Files.writeString(folder.resolve("big.rules"), "form F {}");
    for (String command : List.of("check", "run")) {
      Cli.Result result = Cli.in(folder).run(command, "big.rules", "--limit", "file-size=5");
      assertThat(result.screen()).contains("more than 5 bytes", "--limit file-size=N", "[limit]");
      assertThat(result.exit()).isEqualTo(2);
    }
  }

  @Test
  void outputThatCannotBeWrittenIsReported() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int data) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ProcessContext surroundings =
        new ProcessContext(
            InputStream.nullInputStream(),
            full,
            err,
            folder,
            false,
            TerminalStyle.NONE,
            Cancellation.NEVER,
            file -> Optional.empty());
    assertThat(Main.run(List.of("--help"), surroundings)).isEqualTo(Exit.REFUSED);
    assertThat(err.toString(UTF_8))
        .isEqualTo("ruleproof: cannot write the output: No space left on device\n");
  }

  @Test
  void aFolderStandsForItsVisibleFilesOfKnownKinds() throws IOException {
    for (String name : List.of("b.rules", "a/c.UVL", ".git/d.rules", "~$e.xlsx", "f.txt")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
    assertThat(FileSearch.expand(folder, Formats::isKnown))
        .containsExactly(folder.resolve("a/c.UVL"), folder.resolve("b.rules"));
  }

  @Test
  void checkLooksForANamedBlockInEveryFile() {
    Cli.Result result =
        Cli.atRoot().run("check", "examples/loan.rules", "examples/gcd.rules", "--block", "Gcd");
    assertThat(result.exit()).isZero();
    assertThat(result.out()).contains("`Gcd` is proved").doesNotContain("loan");
    assertThat(
            Cli.atRoot()
                .run("check", "examples/loan.rules", "examples/gcd.rules", "--block", "Gdc")
                .screen())
        .isEqualTo("ruleproof: there is no block `Gdc`; did you mean `Gcd`?\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
    diff examples/loan.rules # NEW is missing
    check '' # `` is no name of a file
    check examples/loan.rules --format # `--format` takes one of text, json, sarif, html
    check examples/loan.rules --with README.md # cannot read README.md: it is not a jar
    graph examples/loan.rules --out nowhere/a.rules # `--out` takes the file for the diagram
    """)
  void anArgumentThatIsMissingOrOfTheWrongKindIsRefused(String command, String reason) {
    Cli.Result result = Cli.atRoot().run(Cli.words(command).toArray());
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.screen()).startsWith("ruleproof: " + reason);
  }

  @Test
  void importGivesItsTextInJsonToo() {
    assertThat(
            Cli.atRoot()
                .run("import", "examples/bicycle.uvl", "--format", "json")
                .json()
                .get("rules")
                .getAsString())
        .startsWith("form Bicycle")
        .isEqualTo(Cli.atRoot().run("import", "examples/bicycle.uvl").out());
  }
}
