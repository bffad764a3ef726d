package org.ruleproof.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.testing.Cli;
import org.ruleproof.testing.Workbooks;

class FormRowsTest {
  private static final String FORM =
      """
      form Club {
        input age "Your age": integer in 5..99;
        input guardian: text shown if age < 18;
        input fee: decimal;
        input joined: date;
        menu sports { row "Rowing, indoors", table-tennis "Table tennis", chess }
        require age, guardian, sports;
        allow only 2 options from sports;
        require fee >= 10 if age >= 18 and fee selected message "Adults pay 10 or more.";
        let monthly be fee / 12;
      }
      """;

  @TempDir Path folder;
  private String file = "club.rules";

  @BeforeEach
  void writeTheForm() throws IOException {
    Files.writeString(folder.resolve(file), FORM);
  }

  @Test
  void aLabelNamesAColumnInAnEntry() throws IOException {
    Files.writeString(
        folder.resolve(file),
        "form F { repeat people in 1.. { input forename \"First name\": text; require forename; } }");
    Cli.Result result =
        run("people[1].First name,people[2].first_name,people[3].First name\nAnn,Bo,Cy\n");
    assertThat(result.screen()).isEqualTo("No violations in 1 row.\n");
  }

  @Test
  void aWarningHasNoPrefix() throws IOException {
    Files.writeString(
        folder.resolve(file),
        "form F { input age, term: integer; warn if age + term > 70 message \"It runs long.\"; }");
    assertThat(run("age,term\n50,25\n").screen()).startsWith("in.csv:2: warning: It runs long.\n");
  }

  @Test
  void eachViolationHasItsLineAndSubject() throws IOException {
    Cli.Result result =
        run(
            """
            age,guardian,fee,sports,monthly
            30,,10,chess,0.83
            4,Ann,,chess,
            12,,,,
            30,Ann,5,chess,
            many,Ann,5,golf,
            30,,120,row chess table-tennis,11
            30,,12
            """);

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.screen())
        .isEqualTo(
            """
            in.csv:3: `age` must be in 5..99, and 4 is not
            in.csv:4: `guardian` is required
            in.csv:4: `sports` is required
            in.csv:5: `guardian` is answered, though it is not shown
            in.csv:5: fee: Adults pay 10 or more.
            in.csv:6: in column `age`, "many" is not a whole number
            in.csv:6: "golf" is no option of `sports`, which has row, table-tennis, chess
            in.csv:7: `monthly` is given as 11, but the form computes 10
            in.csv:7: at most 2 of `sports` may be selected
            in.csv:8: this row has 3 cells, but the header on line 1 has 5
            ruleproof: 6 of 7 rows failed
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "age,sports\n30,row table-tennis\n",
        "Your age;Sports\n30;\"Rowing, indoors; Table Tennis\"\n",
        "AGE,sports/row,sports/table-tennis,sports/chess\n30,1,1,0\n",
        "age\trow\ttable_tennis\tchess\n30\tyes\tx\t\n",
        "age,sports,sports.row,sports.chess\n30,row|table-tennis,TRUE,no\n",
        "Members\n\nage,sports___row,sports___table_tennis\n30,Checked,Table tennis\n,,\n"
      })
  void aMenuIsOneColumnOrOneForEachOption(String rows) throws IOException {
    Cli.Result result = run(rows, "--want", "sports");

    assertThat(result.err()).isEmpty();
    assertThat(result.out()).endsWith(",row table-tennis,true,\n").hasLineCount(2);
  }

  @Test
  void aSettingStandsInForAnEmptyCellAndIsNoAnswerToAHiddenItem() throws IOException {
    Cli.Result result =
        run(
            "age,sports\n30,\n12,row\n",
            "--set",
            "guardian=Ann",
            "--set",
            "chess",
            "--want",
            "guardian,sports");

    assertThat(result.out())
        .isEqualTo(
            "age,sports,guardian,sports,valid,violations\n30,,,chess,true,\n12,row,Ann,row,true,\n");
  }

  @Test
  void theOutputIsInOneSpellingAndHasTheVerdict() throws IOException {
    Cli.Result result =
        run(
            "id;age;fee;joined;sports\n007;30;1.200,60;31.01.2026;chess\n8;30;2,5;2026-02-01T09:30:00Z;row\n",
            "--out",
            "in.csv",
            "--want",
            "monthly");

    assertThat(result.err()).contains("passed over: `id`");
    assertThat(folder.resolve("in.csv"))
        .hasContent(
            """
            id,age,fee,joined,sports,monthly,valid,violations
            007,30,1200.6,2026-01-31,chess,100.05,true,
            8,30,2.5,2026-02-01T09:30:00Z,row,0.2083333333333333333333333333333333,false,fee: Adults pay 10 or more.
            """);
  }

  @Test
  void columnsThatCannotBeMatchedAreNamed() throws IOException {
    assertThat(run("age,sports,gaurdian,spouse-age\n30,row,,3\n").screen())
        .contains("`gaurdian` (did you mean `guardian`?), `spouse-age`", "No violations in 1 row.");
    assertThat(run("a,b\n1,2\n").screen())
        .isEqualTo(
            "ruleproof: in.csv:1: no column is named for an item of `Club`, such as `age`, `guardian`, `fee`\n");
    assertThat(run("age,age\n1,2\n").err()).contains("columns 1 and 2 are both named `age`");
    assertThat(run("age,sports,chess\n30,chess,no\n").out()).contains("disagree").hasLineCount(1);
  }

  @Test
  void manyViolationsComeOutInOrder() throws IOException {
    String rows =
        IntStream.range(0, 5_000)
            .mapToObj(i -> 30 + i % 100 + ",row\n")
            .collect(joining("", "age,sports\n", ""));

    var json = run(rows, "--format", "json").json();

    assertThat(json.keySet()).containsExactly("rows", "failed", "violations");
    assertThat(json.get("failed").getAsInt()).isEqualTo(1_500);
    assertThat(json.getAsJsonArray("violations").asList().stream().map(FormRowsTest::place))
        .containsExactlyElementsOf(
            IntStream.range(0, 5_000)
                .filter(i -> i % 100 >= 70)
                .mapToObj(i -> i + 2 + " age")
                .toList());
  }

  @Test
  void anExportOfAWorkbookHasItsGroupsInTheHeader() throws IOException {
    file = "farm.xlsx";
    Files.write(
        folder.resolve(file),
        Workbooks.xlsx(
            """
            # survey
            type | name | label | required | relevant | constraint | calculation | repeat_count
            begin_group | the-farm | Farm
            integer | sown | Sown | yes | | . > 0 and . < 50
            integer | reaped | Reaped | | | ${sown} <= .
            end_group
            calculate | gain | | | | | ${reaped} - ${sown}
            note | praise | Well done | | ${gain} > 5
            text | code | Code | | | checksum(.) = 1
            begin_repeat | plots | Plots | | | | | ${sown}
            text | crop | Crop | yes
            end_repeat
            """));

    Cli.Result result =
        run(
            "the-farm-sown,the-farm/reaped,gain,praise,code\n2,9,7,,a\n60,70,10,,\n5,4,-1,,\n2,9,8,,\n",
            "--format",
            "json");

    List<JsonElement> violations = result.json().getAsJsonArray("violations").asList();
    assertThat(violations.stream().map(FormRowsTest::place))
        .containsExactly("3 sown", "4 reaped", "5 gain");
    assertThat(result.out()).contains("`sown` = 60 breaks its constraint `. > 0 and . < 50`");
    assertThat(result.err()).contains("not checked, in rows 8, 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trips[%d].%s", "travel/trips[%d]/%s", "Trips_%d_%s"})
  void aGroupHasColumnsForEachEntry(String spelling) throws IOException {
    Files.writeString(
        folder.resolve(file),
        """
        form Claim {
          input travelled: boolean = true;
          section travel {
            repeat trips in 1.. shown if travelled {
              input km: integer in 1..;
              input rate: decimal = 0.3;
              require km;
              require rate <= 0.5 message "At most 0.5 is paid.";
              warn if km > 900 message "Is " ++ text(km) ++ " right?";
            }
          }
          let due be sum([t.km * t.rate for t in trips]);
        }
        """);
    String header =
        IntStream.rangeClosed(1, 9)
            .mapToObj(entry -> spelling.formatted(entry, "km"))
            .collect(joining(",", "travelled,", "," + spelling.formatted(2, "rate") + "\n"));

    Cli.Result result =
        run(
            header
                + """
                ,10,10,10,10,10,10,10,10,1000,
                yes,10,20,,,,,,,,0.6
                yes,10,,30,,,,,,,
                yes,10,far,30,,,,,,,
                yes,,,,,,,,,,
                no,10,,,,,,,,,
                no,,,,,,,,,,
                """,
            "--format",
            "json",
            "--want",
            "due",
            "--out",
            "out.csv");

    assertThat(
            result.json().getAsJsonArray("violations").asList().stream().map(FormRowsTest::place))
        .containsExactly("3 trips[2].rate", "4 ", "5 trips[2].km", "6 trips", "7 trips[1].km");
    assertThat(result.json().getAsJsonArray("warnings").asList().stream().map(FormRowsTest::place))
        .containsExactly("2 trips[9].km");
    assertThat(result.out()).contains("`trips[3]` is answered, but `trips[2]` is not");
    assertThat(Files.readAllLines(folder.resolve("out.csv")).get(1))
        .endsWith(",324,true,,trips[9]: Is 1000 right?");
  }

  private static String place(JsonElement note) {
    return note.getAsJsonObject().get("line")
        + " "
        + note.getAsJsonObject().get("subject").getAsString();
  }

  private Cli.Result run(String rows, String... more) throws IOException {
    Files.writeString(folder.resolve("in.csv"), rows);
    return Cli.in(folder)
        .run(Stream.concat(Stream.of("run", file, "--rows", "in.csv"), Stream.of(more)).toArray());
  }
}
