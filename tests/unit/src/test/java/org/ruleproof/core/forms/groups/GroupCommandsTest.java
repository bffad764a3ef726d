package org.ruleproof.core.forms.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.testing.Cli;

/** The dialogue, {@code diff} and large runs, on a form with sections and a repeated group. */
class GroupCommandsTest {
  private static final String TRIP =
      """
      form Trip {
        section stay "Your stay" {
          input nights "Nights" hint "At most a month": integer in 1..30 = 7;
          warn if nights > 20 message text(nights) ++ " nights are many.";
        }
        repeat guests "Guests" in 1.. {
          input age "Age": integer in 0..120;
          let fare be if age < 12 then 5 else 10;
          require age;
          require age <= 100 message text(age) ++ " is too old.";
        }
        let price be nights * sum([g.fare for g in guests]);
      }
      """;

  @TempDir Path folder;

  @Test
  void theDialogueAsksThroughSectionsAndEntries() throws IOException {
    Cli.Result result =
        Cli.in(folder)
            .typing("25", "<", "", "110", "40", "yes", "8", "yes", "<", "no")
            .run("run", write("trip", TRIP), "--want", "price");

    assertThat(result.err())
        .containsSubsequence(
            "# Your stay\n(At most a month)\nNights (integer in 1..30) [7]: ",
            "Warning: 25 nights are many.",
            "# Guests [1]\nAge (integer in 0..120): ",
            "Nights (integer in 1..30) [7]: ",
            "110 is too old.",
            "Guests: another one? (yes or no): ",
            "# Guests [2]\n",
            "# Guests [3]\n",
            "Guests: another one? (yes or no): ");
    assertThat(result.out()).isEqualTo("price = 105\n");
  }

  @Test
  void theDialogueTakesMoreEntriesThanAreSpelledOut() throws IOException {
    String[] lines = (",30" + ",yes,30".repeat(8) + ",").split(",", -1);
    Cli.Result result =
        Cli.in(folder).typing(lines).run("run", write("trip", TRIP), "--want", "price");

    assertThat(result.out()).isEqualTo("price = 630\n");
  }

  @Test
  void aRunTakesThousandsOfEntries() throws IOException {
    List<Object> words = new ArrayList<>(List.of("run", write("trip", TRIP), "--want", "price"));
    IntStream.rangeClosed(1, 3_000)
        .forEach(i -> words.add("--set=guests[" + i + "].age=" + (i == 2_999 ? 101 : 1)));
    Cli.Result result = Cli.in(folder).run(words.toArray());

    assertThat(result.out())
        .startsWith("price = 105035\n")
        .endsWith("violated: guests[2999]: 101 is too old.\n");
  }

  @ParameterizedTest
  @CsvSource({"25, 3", "1495, 150", "15000, 1501"})
  void anExampleHasTheFewestEntriesAndRunsAsItIsPrinted(int limit, int fewest) throws IOException {
    Path file =
        write(
            "trip",
            TRIP.replace("let price be nights *", "ensures price <= " + limit + "; let price be"));
    List<Object> words = new ArrayList<>(List.of("run", file, "--want", "price"));
    Cli.in(folder)
        .run("check", file, "--format", "json")
        .json()
        .getAsJsonArray("findings")
        .asList()
        .stream()
        .map(each -> each.getAsJsonObject())
        .filter(each -> each.get("code").getAsString().equals("assertion-fails"))
        .flatMap(each -> each.getAsJsonObject("example").entrySet().stream())
        .forEach(answer -> words.add("--set=" + answer.getKey() + "=" + answer.getValue()));

    assertThat(Cli.in(folder).run("check", file).out()).contains(fewest + "].age = ");
    assertThat(words.get(words.size() - 1).toString()).contains(fewest + "].age=");
    String price = Cli.in(folder).run(words.toArray()).out().lines().findFirst().orElseThrow();
    assertThat(Integer.parseInt(price.replace("price = ", ""))).isGreaterThan(limit);
  }

  @Test
  void aSolutionHasTheFewestEntries() throws IOException {
    Cli.Result result =
        Cli.in(folder).run("solve", write("trip", TRIP), "--where", "price >= 6_000");

    assertThat(result.out()).contains("guests[20].age").doesNotContain("guests[21]");
  }

  @ParameterizedTest
  @CsvSource({"3..2", "1..999999999999"})
  void aRangeOfEntriesMustBeOneThatCanBeFilled(String range) throws IOException {
    Cli.Result result =
        Cli.in(folder).run("run", write("trip", TRIP), "--set", "guests[" + range + "].age=1");

    assertThat(result.err()).contains("name from 1 to 100,000 entries at once");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          in 1.. {             # in 1..400 {            # stricter # count guests
          in 1.. {             # in 0.. {               # looser   # count guests
          = 7;                 # = 14;                  # same     # default nights
          At most a month      # Up to 30               # same     # label nights
          Your stay            # When                   # same     # label stay
          in 0..120            # in 1..120              # stricter # range guests.age
          in 0..120            # in 0..110              # same     # range guests.age
          then 5               # then 6                 # same     # value guests.fare, value price
          nights > 20          # nights > 21            # same     # value
          require age;         # require age; input diet: text; # looser # added guests.diet
          require age;         # require age; require age >= 0; # same # ~~
          """)
  void aDiffNamesEachChangeOnce(String was, String now, String relation, String changes)
      throws IOException {
    var json =
        Cli.in(folder)
            .run(
                "diff",
                write("old", TRIP),
                write("new", TRIP.replace(was, now)),
                "--format",
                "json")
            .json();

    assertThat(json.get("relation").getAsString()).isEqualTo(relation);
    assertThat(
            json.getAsJsonArray("changes").asList().stream()
                .map(each -> each.getAsJsonObject())
                .map(
                    each ->
                        each.get("kind").getAsString() + " " + each.get("subject").getAsString())
                .map(String::strip)
                .collect(Collectors.joining(", ")))
        .isEqualTo(changes);
  }

  @Test
  void aGroupAndItsItemsCanBeRenamed() throws IOException {
    String renamed = TRIP.replace("guests", "people").replace("fare", "rate");
    Cli.Result result =
        Cli.in(folder)
            .run(
                "diff",
                write("old", TRIP),
                write("new", renamed),
                "--rename",
                "guests=people",
                "--rename",
                "fare=rate",
                "--format",
                "json");

    assertThat(result.json().get("relation").getAsString()).isEqualTo("same");
    assertThat(result.json().getAsJsonArray("changes")).isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".rules"), text);
  }
}
