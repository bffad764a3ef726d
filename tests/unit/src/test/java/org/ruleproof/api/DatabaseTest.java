package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Cli;
import org.sqlite.SQLiteDataSource;

/** Tables and packages from a real SQLite database. */
class DatabaseTest {
  private static final String RATES =
      """
      package Rates {
        input region: text;
        input on: date;
        table rate(text, date): decimal from "database:rates";
        table exempt(text): boolean from "database:regions";
        percent = if exempt(region) then 0 else rate(region, on);
      }
      """;

  @TempDir Path folder;
  private final SQLiteDataSource database = new SQLiteDataSource();

  @BeforeEach
  void fill() throws SQLException {
    database.setUrl("jdbc:sqlite:" + folder.resolve("shop.db"));
    execute(
        "create table rates(region text, valid text, percent real)",
        "insert into rates values ('N', '..2025-12-31', 0.1), ('N', '2026-01-01..', 7.25), ('S', '2026-01-01 00:00:00', 1e-7)",
        "create table regions(region text, title text, exempt integer)",
        "insert into regions values ('N', 'North', 0), ('S', 'South', 1)",
        "create table rule_files(name text, source text)",
        "insert into rule_files values ('rates.rules', '" + RATES + "')");
  }

  @Test
  void aPackageAndItsTablesComeFromTheDatabase() throws IOException {
    RuleFile file = new Ruleproof().withDatabase(database).load(Path.of("rates.rules"));
    Calculation percent = RulePackage.of(file, "Rates").calculation();
    assertThat(percent.apply(Map.of("region", "N", "on", "2025-06-01")))
        .containsEntry("percent", new BigDecimal("0.1"));
    assertThat(percent.apply(Map.of("region", "S"))).containsEntry("percent", BigDecimal.ZERO);
    assertThat(file.check()).isEmpty();
  }

  @Test
  void aFileOnTheDiskImportsAStoredOne() throws IOException {
    Files.writeString(
        folder.resolve("shop.rules"),
        "import \"rates.rules\"; package Shop extends Rates { twice = percent * 2; }");
    Cli.Result run =
        Cli.in(folder)
            .run(
                "run",
                "shop.rules",
                "--database",
                database.getUrl(),
                "--set",
                "region=N",
                "--set",
                "on=2026-03-01",
                "--want",
                "twice");
    assertThat(run.screen()).isEqualTo("twice = 14.5\n");
  }

  @Test
  void storedRowsAreChecked() throws IOException, SQLException {
    execute("insert into rates values ('N', '2026-05-01', 3)");
    assertThat(messages())
        .containsExactly("rows 2 and 4 of `rate` both match \"N\", date(\"2026-05-01\")");
    execute("insert into rates values ('W', '2026-05-01', null)");
    assertThat(messages())
        .containsExactly("cannot read `database:rates`: in row 5, `percent` is null");
    execute("drop table rates");
    assertThat(messages()).singleElement().asString().contains("no such table: rates");
  }

  @Test
  void storedKeysMayBeWildcardsSetsAndNames() throws IOException, SQLException {
    execute("create table fees (size text, kg text, fee integer)");
    execute(
        "insert into fees values ('{1, 2}', '..light', 4), ('*', '9<..', 20), ('otherwise', null, 7)");
    Path file =
        Files.writeString(
            folder.resolve("t.rules"),
            """
            package Fees {
              input size, kg: integer;
              light = 2;
              table fees(integer, integer): integer from "database:fees";
              fee = fees(size, kg);
            }""");
    Calculation fee =
        RulePackage.of(new Ruleproof().withDatabase(database).load(file), "Fees")
            .calculation("fee");
    assertThat(List.of(2, 9, 10))
        .map(kg -> String.valueOf(fee.apply(Map.of("size", 2, "kg", kg)).get("fee")))
        .containsExactly("4", "7", "20");
  }

  @Test
  void rulesCannotCarrySql() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.rules"),
            RATES.replace("database:rates", "database:rates; drop table regions"));
    assertThat(new Ruleproof().withDatabase(database).load(file).check())
        .singleElement()
        .asString()
        .contains("letters, digits");
    assertThat(messages()).isEmpty();
  }

  @Test
  void withoutADatabaseARunSaysWhatIsMissing() throws IOException {
    Files.writeString(folder.resolve("t.rules"), RATES);
    assertThat(Cli.in(folder).run("check", "t.rules").exit()).isZero();
    assertThat(Cli.in(folder).run("run", "t.rules", "--set", "region=N").err())
        .contains("`exempt` has no body, and nothing supplies one", "--database");
    assertThat(Cli.in(folder).run("check", "t.rules", "--database", "jdbc:none:secret").err())
        .contains("no JDBC driver")
        .doesNotContain("secret");
  }

  private List<String> messages() throws IOException {
    return new Ruleproof()
        .withDatabase(database).load(Path.of("rates.rules")).check().stream()
            .map(Finding::message)
            .toList();
  }

  private void execute(String... commands) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      for (String command : commands) {
        statement.executeUpdate(command);
      }
    }
  }
}
