package org.ruleproof.core.forms.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.testing.Cli;
import org.ruleproof.testing.Verdicts;

/** Each kind of edit to a package, with what {@code diff} makes of it. */
class PackageChangesTest {
  private static final String OLD =
      """
      package Pay {
        type Role = one of { clerk, chief };
        type Person = { role: Role, wage: decimal };
        input staff: list<Person>;
        input grade "Grade": integer in 1..3;
        input day: date in date("2020-01-01")..<date("2021-01-01");
        input married: boolean;
        input spouse: decimal in 0..;
        input rate: decimal = 0.2;
        external index(date): decimal;
        table stored(integer): decimal from "database:rates";
        table bonus(integer): integer { 1..2 -> 10; 3 -> 30; }
        table spare(integer): integer { 1 -> 7; }
        half(x: decimal): decimal = x / 2;
        steps(k: integer): integer = if k <= 0 then 0 else 1 + steps(k - 1);
        twice = 2 * grade;
        deep = steps(twice);
        wages = sum([p.wage for p in staff if p.role = chief]);
        indexed = index(day) + stored(grade);
        extra = bonus(grade);
        joint = if married then spouse else 0;
        tax = extra * rate;
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          2 * grade ==> grade + grade # same:
          p.wage for p in staff if p.role ==> q.wage for q in staff if q.role && steps ==> count # same:
          1..3 ==> 1..<4 && ..<date("2021-01-01") ==> ..date("2020-12-31") # same:
          clerk, chief ==> chief, clerk # same:
          clerk, chief ==> clerk, aide, chief # looser: range staff
          clerk, chief ==> chief # stricter: range staff
          1..3 ==> 1..2 # stricter: range grade
          1..3 ==> 2..4 # different: range grade
          in 0..; ==> ; # looser: range spouse
          in 0..; ==> in 0.. = 0; # looser: default spouse
          decimal = 0.2 ==> decimal # stricter: default rate
          0.2 ==> 0.25 # different: default rate, value tax
          spouse: decimal ==> spouse: integer # different: type spouse, type joint
          input rate: decimal = ==> rate = # different: type rate
          "Grade" ==> "Level" # same: label grade
          tax = ==> levy = # different: added levy, removed tax
          extra * rate; ==> extra * rate; more = tax + 1; # same: added more
          extra * rate; ==> extra * rate; more = 1 / spouse; # different: added more, value more
          extra * rate; ==> extra * rate; input n: integer; more = n; # different: added n, added more, value more
          extra * rate; ==> extra * rate + n; input n: integer = 0; # looser: added n
          extra * rate; ==> extra * rate + 0 * n; input n: integer; # different: added n, value tax
          if married then spouse else 0 ==> spouse * (if married then 1 else 0) # same: range joint
          3 -> 30; ==> 3 -> 31; # different: value bonus, value extra, value tax
          3 -> 30; ==> # different: value bonus, value extra, value tax
          1..2 -> 10; 3 -> 30; ==> 3 -> 30; 1..2 -> 10; # same:
          1 -> 7; ==> 1 -> 8; # same: value spare
          x / 2 ==> x / 3 # same: value half
          half(x ==> third(x # same: removed half
          p.role = chief ==> p.role = clerk # different: value wages
          database:rates ==> database:tariffs # undecided: value indexed
          index(day) + ==> 1 * index(day) + # undecided: value indexed
          """)
  void anEditIsTold(String edits, String expected) {
    assertThat(diff(Verdicts.edited(OLD, edits), Map.of())).isEqualTo(expected);
  }

  @Test
  void aVersionIsItsOwnEqualUnderOtherNames() {
    String renamed = Verdicts.edited(OLD, "grade ==> level && twice ==> doubled && day ==> paid");
    assertThat(diff(renamed, Map.of("grade", "level", "twice", "doubled", "day", "paid")))
        .isEqualTo("same:");
  }

  @Test
  void oneRowOfALongTableInAFileIsFoundWithoutTheSolver(@TempDir Path folder) throws IOException {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(i -> "z" + i + "," + i % 97 + "\n")
            .collect(Collectors.joining());
    for (String version : List.of("old", "new")) {
      Path own = Files.createDirectory(folder.resolve(version));
      String edited = version.equals("old") ? rows : rows.replace("z1234,70", "z1234,71");
      Files.writeString(own.resolve("rates.csv"), "zip,rate\n" + edited);
      Files.writeString(
          own.resolve("tax.rules"),
          """
          package Tax {
            input zip: text;
            input price: decimal;
            table rate(text): decimal from "rates.csv";
            due = price * rate(zip);
          }
          """);
    }
    assertThat(
            Cli.in(folder)
                .run(
                    "diff",
                    folder.resolve("old/tax.rules"),
                    folder.resolve("new/tax.rules"),
                    "--limit",
                    "solver-time=1")
                .out())
        .isEqualToNormalizingNewlines(
            """
            different: the two versions disagree
            The table `rate` has lost `"z1234" -> 70`, and has gained `"z1234" -> 71`.
            `due` was 70 and is 71.
              For example: price = 1, zip = "z1234"
            """);
  }

  private static String diff(String text, Map<String, String> renames) {
    return Verdicts.brief(
        PackageDiff.between(read(OLD), read(text), DiffOptions.STANDARD.renaming(renames)));
  }

  private static EquationPackage read(String text) {
    return (EquationPackage) Verdicts.read("pay.rules", text).orElseThrow();
  }
}
