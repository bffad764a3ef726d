package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.testing.Cli;

/** {@code --out} never destroys what the command reads. */
class OutputFileTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    write("lib/base.rules", "package B { table t(text): integer from \"t.csv\"; }");
    write("lib/t.csv", "k,v\nCA,1\n");
    write("p.rules", "import \"lib/base.rules\"; package P extends B { input k: text; y = t(k); }");
    write("in.csv", "k\nCA\n");
    write("a.rules", "import \"lib/base.rules\"; associons A { load t(k); }");
    write("t.csv", "k,more\na,b\n");
    Files.createSymbolicLink(folder.resolve("soft.csv"), Path.of("lib/t.csv"));
    Files.createSymbolicLink(folder.resolve("linked"), Path.of("lib"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("lib/t.csv"));
    new JarOutputStream(Files.newOutputStream(folder.resolve("x.jar")), new Manifest()).close();
  }

  @ParameterizedTest
  @CsvSource({
    "run p.rules --rows in.csv --out p.rules, p.rules",
    "run p.rules --rows in.csv --out lib/base.rules, lib/base.rules",
    "run p.rules --rows in.csv --out lib/../lib/./t.csv, lib/t.csv",
    "run p.rules --rows in.csv --out soft.csv, lib/t.csv",
    "run p.rules --rows in.csv --out linked/t.csv, lib/t.csv",
    "run p.rules --rows in.csv --out hard.csv, hard.csv",
    "run p.rules --rows lib/t.csv --out lib/t.csv, lib/t.csv",
    "run p.rules --rows in.csv --with x.jar --out x.jar, x.jar",
    "graph p.rules --out lib/t.csv, lib/t.csv",
    "run a.rules --load t=t.csv --out ., t.csv",
    "run a.rules --load t=t.csv --out linked, lib/t.csv"
  })
  void anInputIsRefused(String command, String input) throws IOException {
    assertRefused(command, input, "; write somewhere else");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdbc:sqlite:%s/my shop.db", "jdbc:sqlite:file:%s/my%%20shop.db?mode=ro"})
  void theFileOfADatabaseIsRefused(String address) throws IOException, SQLException {
    try (Connection made = DriverManager.getConnection("jdbc:sqlite:" + folder + "/my shop.db");
        Statement statement = made.createStatement()) {
      statement.execute("create table kept(a)");
    }
    assertRefused(
        "run p.rules --rows in.csv --out 'my shop.db' --database '%s'"
            .formatted(address.formatted(folder)),
        "my shop.db",
        "it holds the database");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,k\nAda,CA\nSmith, John,CA\n",
        "name,k\nAda,CA\nshort\n",
        "Staff of 2026\nname,k\nAda,CA\n",
        "name,k,pay\nAda,CA,1\nBo,CA,2\nTotal,,3\n"
      })
  void rowsAreNotReplacedIfACellWouldBeLost(String rows) throws IOException {
    write("in.csv", rows);
    assertRefused("run p.rules --rows in.csv --out ./in.csv", "in.csv", "would lose that line");
  }

  @Test
  void rowsAreNotReplacedOnAGuessAtTheirEncoding() throws IOException {
    Path rows = folder.resolve("in.csv");
    Files.writeString(rows, "name,k\nЃорѓи,CA\n", Charset.forName("windows-1251"));
    assertRefused("run p.rules --rows in.csv --out in.csv", "in.csv", "--encoding");
    assertThat(run("run p.rules --rows in.csv --out in.csv --encoding cp1251").exit()).isZero();
    assertThat(Files.readString(rows)).isEqualTo("name,k,y\nЃорѓи,CA,1\n");
  }

  @Test
  void rowsAreReplacedIfEveryCellIsKept() throws IOException {
    write("in.csv", "name,k\nAda,CA\nBo,XX\n");
    assertThat(run("run p.rules --rows in.csv --out in.csv").exit()).isEqualTo(1);
    assertThat(folder.resolve("in.csv")).hasContent("name,k,y\nAda,CA,1\nBo,XX,\n");
  }

  @Test
  void aColumnOfEarlierResultsIsKeptAndPointedOut() throws IOException {
    write("in.csv", "k,y\nCA,7\n");

    assertThat(run("run p.rules --rows in.csv --out in.csv").err())
        .contains("already has a column `y`");
    assertThat(folder.resolve("in.csv")).hasContent("k,y,y\nCA,7,1\n");
  }

  @Test
  void aLinkThatLeadsNowhereIsNotPassedOver() throws IOException {
    Files.createSymbolicLink(folder.resolve("lib/lost.rules"), Path.of("gone.rules"));

    assertThat(run("check lib").err()).contains("lost.rules");
  }

  @Test
  void aNumberKeepsItsLeadingZeros() throws IOException {
    write("p.rules", "package P { input zip: integer; y = zip + 1; }");
    write("in.csv", "zip\n00501\n");
    assertThat(run("run p.rules --rows in.csv --out in.csv").exit()).isZero();
    assertThat(folder.resolve("in.csv")).hasContent("zip,y\n00501,502\n");
  }

  private void assertRefused(String command, String input, String reason) throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve(input));
    Cli.Result result = run(command);
    assertThat(result.err()).contains(reason);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(folder.resolve(input)).hasBinaryContent(before);
  }

  private Cli.Result run(String command) {
    return Cli.in(folder).run(Cli.words(command).toArray());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
