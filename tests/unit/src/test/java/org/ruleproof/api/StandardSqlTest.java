package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables from H2, which pads {@code CHAR} and folds names as the standard says and SQLite does not.
 */
class StandardSqlTest {
  @TempDir Path folder;
  private final JdbcDataSource database = new JdbcDataSource();
  private Connection keptOpen;

  @BeforeEach
  void open() throws SQLException {
    database.setURL("jdbc:h2:mem:" + folder.getFileName() + ";AUTOCOMMIT=OFF");
    keptOpen = database.getConnection();
    execute("create schema shop; create schema \"Back Office\"");
  }

  @AfterEach
  void close() throws SQLException {
    keptOpen.close();
  }

  @Test
  void paddingIsNoPartOfAKeyOrAValueButOtherSpacesAre() throws IOException, SQLException {
    execute("create table fixed(k char(6), v char(9)); insert into fixed values (' a', 'x')");
    assertThat(lookUp("fixed", " a")).isEqualTo("x");
    execute(
        "create table free(k varchar, v varchar); insert into free values ('a ', 'x '), ('a', '')");
    assertThat(lookUp("free", "a ")).isEqualTo("x ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rates                   | Rates
          "Rates"                 | Rates
          "ORDER"                 | order
          "order"                 | order
          "Tax rates (2026)"      | Tax rates (2026)
          "men's-wear"            | men's-wear
          shop.rates              | shop.rates
          shop."Rates"            | shop.Rates
          "Back Office".rates     | Back Office.rates
          "v1.2"                  | \\"v1.2\\"
          """)
  void aNameIsQuotedForTheDatabase(String created, String written)
      throws IOException, SQLException {
    create(created, "found");
    assertThat(lookUp(written, "a")).isEqualTo("found");
  }

  @Test
  void ofTwoNamesThatDifferInCaseQuotesPickTheOneThatNeedsThem() throws IOException, SQLException {
    create("rates", "plain");
    create("\"Rates\"", "quoted");
    assertThat(lookUp("Rates", "a")).isEqualTo("plain");
    assertThat(lookUp("\\\"Rates\\\"", "a")).isEqualTo("quoted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rates where k = 'a'", "rates r", "rates --", "rates\\\" --", "a..b", ""})
  void aNameNeverBecomesSql(String written) throws IOException, SQLException {
    create("rates", "found");
    assertThat(load(written).check()).singleElement().asString().contains("cannot read");
  }

  private void create(String table, String value) throws SQLException {
    execute("create table %s as select 'a' k, '%s' v".formatted(table, value));
  }

  private Object lookUp(String table, String key) throws IOException {
    return RulePackage.of(load(table), "P").calculation().apply(Map.of("k", key)).get("v");
  }

  private RuleFile load(String table) throws IOException {
    String rules =
        "package P { input k: text; table t(text): text from \"database:%s\"; v = t(k); }";
    return new Ruleproof()
        .withDatabase(database)
        .load(Files.writeString(folder.resolve("p.rules"), rules.formatted(table)));
  }

  private void execute(String commands) throws SQLException {
    try (Statement statement = keptOpen.createStatement()) {
      statement.execute(commands);
    }
    keptOpen.commit();
  }
}
