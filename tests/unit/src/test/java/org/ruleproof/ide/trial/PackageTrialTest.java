package org.ruleproof.ide.trial;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A package as its user sees it. */
class PackageTrialTest {
  private static final String FARE =
      """
      package Fare {
        input kind "Ticket": one of { single, season };
        input km "Distance" hint "In kilometres": integer in 0..500;
        input days "Days": integer = 30;
        requires days >= 7;
        price "Price" = if kind = single then km / 3 else 900 / days;
        per-km = price / km;
      }
      """;

  @Test
  void itAsksOnlyForWhatItNeeds() {
    Tried fare = new Tried(FARE);
    assertThat(fare.text())
        .isEqualTo(
            """
            Not complete: 2 answers missing
            Ticket | MISSING | ( ) Single | ( ) Season
            Distance | In kilometres | MISSING | a whole number from 0 to 500
            Results
              Price | INFO: Waits for ‘Ticket’.
              Per km | INFO: Waits for ‘Ticket’.
            """);
    assertThat(fare.click("kind", "Season").text())
        .contains(
            "Distance | In kilometres | MISSING",
            "Days | 30 unless you say otherwise",
            "Price | = 30");
  }

  @Test
  void whatIsNeededInAnyCaseIsAskedAtOnce() {
    Tried rules =
        new Tried(
            "package P { input a, b, c: integer; f(p: integer, q: integer): integer = if s > 0 then q else 0 where s = p; end; x = a + f(b, c); }");

    assertThat(rules.sheet().all().map(TrialRow::key)).containsExactly("a", "b", "/results", "x");
    assertThat(rules.text()).startsWith("Not complete: 2 answers missing");
  }

  @Test
  void messagesHaveLabelsAndStandAtTheirFields() {
    Tried fare = new Tried(FARE).click("kind", "Season");

    assertThat(fare.type("km", "501").messages("km"))
        .containsExactly("Enter a whole number from 0 to 500.");
    assertThat(fare.type("km", "0").messages("per-km"))
        .containsExactly("Cannot be worked out: division by zero.");
    assertThat(fare.type("days", "3").messages("days"))
        .containsExactly("‘Days’ must be at least 7.");
  }

  @Test
  void aFaultSaysARangeInWords() {
    Tried tried =
        new Tried(
            "package P { type Small = integer in 0..5; input n: integer; twice(k: Small): Small = 2 * k; out = twice(n); }");

    assertThat(tried.type("n", "3").messages("out"))
        .singleElement()
        .asString()
        .endsWith("must be from 0 to 5, and 6 is not.");
  }

  @Test
  void savedAnswersAreAnExampleThatPasses() {
    String saved = new Tried(FARE).click("kind", "Single").type("km", "12").saved();

    assertThat(saved).contains("expect price = 4;", "expect round(per-km, 6) = 0.333333;");
    assertThat(Tried.failures(saved)).isEmpty();
    assertThat(Tried.failures(saved.replace("km / 3", "km / 4"))).hasSize(2);
  }
}
