package org.ruleproof.core.forms.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.testing.Verdicts;

/** Each kind of edit to a form, with what {@code diff} makes of it. */
class FormChangesTest {
  private static final String OLD =
      """
      package Fees {
        input age: integer;
        input rate: decimal = 2;
        input bags: list<integer>;
        external check(integer): boolean;
        fee = rate * age;
        weight = sum([2 * bag for bag in bags]);
        cleared = check(age);
      }
      form Ticket uses Fees {
        input age "Age": integer in 0..120;
        input rate: decimal in 1..3;
        input bags: list<integer>;
        input seat: integer in 1..9;
        input guardian: text shown if age < 12;
        menu fare { full, child }
        attention pay;
        require age, fare;
        allow only 1 option from fare;
        require age < 18 if child message "Too old.";
        exclude guardian if full message "Alone.";
        require all bag in bags: bag > 0 if bags selected;
        let price be if full then 12 else 6;
        let seat be 1 if child;
        enter warn if age > 100;
        terminate if pay;
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          if full then 12 else 6 ==> if child then 6 else 12 # same:
          if age < 12 ==> if not (age >= 12) # same:
          else 6 ==> else 7 # same: value price
          rate * age ==> rate * age + 1 # same: value fee
          decimal = 2 ==> decimal = 3 # same: default rate, value fee
          check(age) ==> check(age + 1) # same: value cleared
          let price ==> let cost # same: added cost, removed price
          let seat be 1 if child ==> require seat = 1 if child # same: value seat
          text shown if age < 12; ==> text; exclude guardian if age >= 12; # same: range guardian
          age < 12 ==> age < 14 # looser: range guardian
          0..120 ==> 0..110 # stricter: range age
          full, child ==> full, child, senior # looser: added fare.senior
          only 1 option ==> only 2 options # looser: count fare
          age > 100 ==> age > 90 # same: value warn
          enter warn ==> enter alert # same: added alert, removed warn
          terminate if pay ==> terminate if pay and full # same: value terminate
          "Age" ==> "Years" # same: label age
          Alone. ==> @ && Too old. ==> Alone. && @ ==> Too old. # same: label Ticket, label Ticket
          0..120; ==> 0..120; input name: text; require name; && else 6 ==> else 7 # different: added name, value price
          require age, fare; ==> require age; exclude fare; && else 6 ==> else 7 # different: value price
          """)
  void anEditIsTold(String edits, String expected) {
    assertThat(diff(Verdicts.edited(OLD, edits), Map.of())).isEqualTo(expected);
  }

  @Test
  void aVersionIsItsOwnEqualUnderOtherNames() {
    String renamed =
        Verdicts.edited(
            OLD,
            "fare ==> kind && child ==> young && price ==> cost && warn ==> alert && seat ==> place");
    Map<String, String> renames =
        Map.of("fare", "kind", "child", "young", "price", "cost", "warn", "alert", "seat", "place");
    assertThat(diff(renamed, renames)).isEqualTo("same:");
  }

  private static String diff(String text, Map<String, String> renames) {
    Block older = Verdicts.read("old.rules", OLD).orElseThrow();
    Block newer = Verdicts.read("new.rules", text).orElseThrow();
    return Verdicts.brief(newer.since(older, DiffOptions.STANDARD.renaming(renames)).orElseThrow());
  }
}
