package org.ruleproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.api.Ruleproof;
import org.ruleproof.api.Statements;
import org.ruleproof.testing.Cli;

/** Every kind of text file is decoded alike. */
class EncodingTest {
  private static final String MODEL = "features\n  \"%s\"\n";

  @TempDir Path folder;

  private Path write(String name, String text, String charset) throws IOException {
    return Files.writeString(folder.resolve(name), text, Charset.forName(charset));
  }

  private Cli.Result run(String command) {
    return Cli.in(folder).run(Cli.words(command).toArray());
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Рёбра", "Shift_JIS, 自転車", "ISO-2022-JP, 自転車", "ISO-8859-7, Ποδήλατο"})
  void theNamedEncodingServesEveryKindOfFile(String charset, String word) throws IOException {
    write("m.uvl", MODEL.formatted(word), charset);
    write("t.csv", "key,value\n%s,7\n".formatted(word), charset);
    write("rows.csv", "k\n%s\n".formatted(word), charset);
    write(
        "p.rules",
        "package P { input k: text; table t(text): integer from \"t.csv\"; x = t(k) + t(\"%s\"); }"
            .formatted(word),
        charset);
    write("a.rules", "associons A { load t(key, value) from \"t.csv\"; }", "UTF-8");
    String option = " --encoding " + charset;

    assertThat(run("status m.uvl" + option).out()).contains(word);
    assertThat(run("run p.rules --rows rows.csv" + option).screen().lines())
        .containsExactly("k,x", word + ",14");
    assertThat(run("run a.rules" + option).screen()).contains(word).doesNotContain("1252");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "UTF-8, \uFEFF",
    "UTF-16LE, \uFEFF",
    "UTF-16BE, \uFEFF",
    "UTF-16LE, ''",
    "UTF-16BE, ''"
  })
  void bytesThatTellTheirEncodingAreBelieved(String charset, String mark) throws IOException {
    write("m.uvl", mark + MODEL.formatted("Велосипед"), charset);
    write("f.rules", mark + "form F { input Велосипед: text; }", charset);
    for (String command :
        List.of("m.uvl", "f.rules", "m.uvl --encoding koi8-r", "f.rules --encoding koi8-r")) {
      Cli.Result result = run("status " + command);
      assertThat(result.out()).as(command).contains("Велосипед");
      assertThat(result.err()).isEmpty();
    }
  }

  @Test
  void takingWindows1252IsSaidOnceForEachFile() throws IOException {
    write("m.uvl", MODEL.formatted("Größe"), "windows-1252");
    Cli.Result status = run("status m.uvl --format json");
    assertThat(status.json().toString()).contains("Größe");
    assertThat(status.err().lines())
        .singleElement()
        .asString()
        .contains("m.uvl", "Windows-1252", "--encoding");

    write("p.rules", "package P { input k: text; input n: decimal; x = n; }", "UTF-8");
    write("rows.csv", "k;n\né;1,250\nà;2,5\nTotal é;1", "windows-1252");
    Cli.Result rows = run("run p.rules --rows rows.csv");
    assertThat(rows.out()).contains("é,", "à,");
    assertThat(rows.err().lines()).filteredOn(line -> line.contains("Windows-1252")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"status m.uvl", "run p.rules --rows rows.csv"})
  void aFileThatIsNotInTheNamedEncodingIsRefused(String command) throws IOException {
    write("m.uvl", MODEL.formatted("Größe"), "windows-1252");
    write("p.rules", "package P { input k: text; x = k; }", "UTF-8");
    write("rows.csv", "k\nGröße\n", "windows-1252");
    Cli.Result result = run(command + " --encoding utf-8");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("it is not in the encoding that was named");
  }

  @Test
  void anUnknownEncodingIsWrongUsage() {
    Cli.Result result = run("check . --encoding windows1251x");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err())
        .contains("there is no encoding `windows1251x`; did you mean `windows-125");
  }

  @Test
  void formattingKeepsTheNamedEncoding() throws IOException {
    Path file = write("f.rules", "form F {\ninput   имя: text;\n}\n", "windows-1251");
    assertThat(run("format f.rules").out()).contains("--encoding");
    assertThat(run("format f.rules --encoding windows-1251").exit()).isZero();
    assertThat(Files.readString(file, Charset.forName("windows-1251")))
        .isEqualTo("form F {\n  input имя: text;\n}\n");
  }

  @Test
  void theJavaApiTakesAnEncodingToo() throws IOException {
    write("t.csv", "key,value\nключ,7\n", "windows-1251");
    Path rules =
        write("a.rules", "associons Факты { load t(key, value) from \"t.csv\"; }", "windows-1251");
    Ruleproof ruleproof = new Ruleproof().withEncoding(Charset.forName("windows-1251"));
    Statements.of(ruleproof.load(rules), "Факты").run().writeTo(folder.resolve("out"));
    assertThat(Files.readString(folder.resolve("out/t.csv"), UTF_8)).contains("ключ");
  }
}
