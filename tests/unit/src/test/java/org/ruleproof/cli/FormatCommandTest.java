package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.testing.Cli;

class FormatCommandTest {
  private static final String MESSY = "form F{input é:text;// keep\r\n}";
  private static final String TIDY = "form F {\r\n  input é: text; // keep\r\n}\r\n";

  @TempDir Path folder;

  @Test
  void checkChangesNothingAndFailsUntilTheFileIsFormatted() throws IOException {
    Path file = Files.writeString(folder.resolve("a.rules"), MESSY);
    Cli.Result result = Cli.in(folder).run("format", "--check", ".");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).contains("a.rules is not formatted");
    assertThat(Files.readString(file)).isEqualTo(MESSY);
    assertThat(Cli.in(folder).run("format", "a.rules").exit()).isZero();
    assertThat(Files.readString(file)).isEqualTo(TIDY);
    assertThat(Cli.in(folder).run("format", "--check", "a.rules").exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void keepsTheEncodingAndItsMark(String charset) throws IOException {
    Path file = Files.write(folder.resolve("a.rules"), ("\uFEFF" + MESSY).getBytes(charset));
    assertThat(Cli.in(folder).run("format", "a.rules").exit()).isZero();
    assertThat(file).hasBinaryContent(("\uFEFF" + TIDY).getBytes(charset));
  }

  @Test
  void leavesWhatItCannotReadAndGoesOn() throws IOException {
    Path broken = Files.writeString(folder.resolve("a.rules"), "form F{input;}");
    Path latin =
        Files.write(folder.resolve("b.rules"), MESSY.getBytes(StandardCharsets.ISO_8859_1));
    Path good = Files.writeString(folder.resolve("c.rules"), MESSY);
    Cli.Result result = Cli.in(folder).run("format", ".", "--format", "json");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.json().getAsJsonArray("findings")).hasSize(2);
    assertThat(broken).hasContent("form F{input;}");
    assertThat(latin).hasBinaryContent(MESSY.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Files.readString(good)).isEqualTo(TIDY);
    assertThat(Cli.in(folder).run("format", "none.rules").exit()).isEqualTo(2);
  }
}
