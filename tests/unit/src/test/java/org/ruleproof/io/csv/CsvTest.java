package org.ruleproof.io.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.files.TextDecoder;

class CsvTest {
  private static final List<String> COLUMNS = List.of("name", "net-pay");

  private final Path file;

  CsvTest(@TempDir Path folder) {
    file = folder.resolve("data.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,net-pay\nAnn,1234.5\nJosé,2\n",
        "name;net-pay\r\nAnn;1.234,5\r\nJosé;2",
        "name\tnet-pay\rAnn\t1\u00a0234,5\rJose\u0301\t2\r",
        "sep=;\nname;net-pay\nAnn;1234,5\nJosé;2\n",
        "\ufeffNet Pay , NAME\n \"$1,234.50\", Ann \n\n  \n2.0,José\n,\n",
        "Pay, by person; 2026\n\nExported,today\nname,net_pay,,\nAnn,1.2345E3,,\nJosé,2,,\n",
        "```csv\nname,net-pay\nAnn,1234.5\nJosé,2\n```\n"
      })
  void readsTheSameTableHoweverItIsLaidOut(String text) throws IOException {
    Files.writeString(file, text);
    assertThat(pay()).containsExactly("Ann 1234.5", "José 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void findsTheEncoding(String encoding) throws IOException {
    Files.writeString(file, "net-pay,name\n1,€\n2,José", Charset.forName(encoding));
    assertThat(pay()).containsExactly("€ 1", "José 2");
  }

  @Test
  void findsAHeaderOfOtherNamesBelowATitle() throws IOException {
    Files.writeString(file, "Staff,\n\nwho,what\nname,1\nBo,2\n");
    try (CsvReader reader = CsvReader.open(file, COLUMNS, TextDecoder.STANDARD)) {
      assertThat(reader.header()).containsExactly("who", "what");
    }
  }

  @Test
  void namesTheLineOfABadRow() throws IOException {
    Files.writeString(file, "name,net-pay\n\"two\nlines\",1\n\nBo,1,2\n");
    assertThatThrownBy(this::pay)
        .hasMessageEndingWith(":5: this row has 3 cells, but the header on line 1 has 2");
    Files.writeString(file, "name,net-pay\nAnn,1\n\"Bo,2\nCy,3\n");
    assertThatThrownBy(this::pay).hasMessageContaining(":3: a quote opens");
  }

  @Test
  void refusesARowOfTotalsButNotOneThatIsOnlyNamedSo() throws IOException {
    Files.writeString(file, "name,net-pay\nAnn,1.5\nBo,2\nTotal,3.5\n");
    assertThatThrownBy(this::pay).hasMessageContaining(":4: this row holds the totals");
    Files.writeString(file, "name,net-pay\nAnn,1.5\nBo,2\nTotal,4\n");
    assertThat(pay()).endsWith("Total 4");
  }

  @Test
  void otherCellsOfTheColumnSettleAnAmbiguousOne() throws IOException {
    assertThat(column(Basic.DECIMAL, "1.234", "2,5")).containsExactly("1234", "2.5");
    assertThat(column(Basic.DECIMAL, "1.234", "2.5")).containsExactly("1.234", "2.5");
    assertThat(column(Basic.DATE, "1/2/2026", "1/13/2026")).startsWith("2026-01-02");
    assertThat(column(Basic.DATE, "1/2/2026", "13/1/2026")).startsWith("2026-02-01");
    assertThat(column(Basic.DATE, "01.02.2026", "01.13.2026")).startsWith("2026-01-02");
    assertThatThrownBy(() -> column(Basic.DECIMAL, "1.234", "7"))
        .hasMessageContaining(":2: in column `v`, \"1.234\" could be 1.234 or 1234");
    assertThatThrownBy(() -> column(Basic.DATE, "1/2/2026"))
        .hasMessageContaining("could be 2026-02-01 or 2026-01-02");
  }

  @Test
  void readsCommonSpellings() throws IOException {
    assertThat(column(Basic.DECIMAL, "-0.50", "-.5", "-5e-1")).containsOnly("-0.5");
    assertThat(column(Basic.INTEGER, "(12)", "12-", "−１２", "-12,0")).containsOnly("-12");
    assertThat(column(Basic.INTEGER, "1,23,456", "123'456", "123 456")).containsOnly("123456");
    assertThat(column(Basic.BOOLEAN, "Yes", "FALSE")).containsExactly("true", "false");
    assertThat(
            column(
                Basic.DATE,
                "2026/2/1",
                "01.02.2026",
                "1 Feb 2026",
                "February 1, 2026",
                "2026-02-01 00:00:00"))
        .containsOnly("2026-02-01");
    assertThatThrownBy(() -> column(Basic.INTEGER, "1.5")).hasMessageContaining("whole number");
    assertThatThrownBy(() -> column(Basic.DATE, "45000")).hasMessageContaining("not a date");
  }

  @Test
  void writtenTextIsNoFormulaAndReadsBack() throws IOException {
    List<String> cells = List.of("=1+1", "-5", "'@x", " a ", "b,\"c\"\n", "d;=e", "-f");
    try (Writer out = Files.newBufferedWriter(file)) {
      CsvWriter writer = new CsvWriter(out);
      writer.row(List.of("a", "b", "c", "d", "e", "f", "g"));
      writer.row(cells);
    }
    assertThat(file).content().contains("'=1+1,-5,''@x,", "\"d;=e\",'-f");
    try (CsvReader reader = CsvReader.open(file, List.of(), TextDecoder.STANDARD)) {
      assertThat(Objects.requireNonNull(reader.next()).cells()).isEqualTo(cells);
    }
  }

  private List<String> pay() {
    List<String> rows = new ArrayList<>();
    try (CsvReader reader = CsvReader.open(file, COLUMNS, TextDecoder.STANDARD)) {
      for (CsvRow row = reader.next(); row != null; row = reader.next()) {
        Value pay = row.value(reader.column("net-pay"), Basic.DECIMAL);
        rows.add(row.text(reader.column("name")) + " " + pay);
      }
    }
    return rows;
  }

  private List<String> column(Type type, String... cells) throws IOException {
    Files.writeString(file, "k;v\nk;" + String.join("\nk;", cells));
    List<String> values = new ArrayList<>();
    try (CsvReader reader = CsvReader.open(file, List.of("k", "v"), TextDecoder.STANDARD)) {
      for (CsvRow row = reader.next(); row != null; row = reader.next()) {
        values.add(row.value(1, type).display());
      }
    }
    return values;
  }
}
