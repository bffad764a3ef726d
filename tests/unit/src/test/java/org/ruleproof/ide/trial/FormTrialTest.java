package org.ruleproof.ide.trial;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;

/** A form as its user sees it. */
class FormTrialTest {
  private static final String MOTOR =
      """
      form Motor "Car insurance" {
        type Use = one of { social, to-work, business };
        section you "About you" {
          input start "Start": date in date("2027-01-01")..;
          input driver-age "Your age" hint "In years": integer in 17..99;
          input owner "Is it yours?": boolean = true;
          input keeper "Whose is it?": text shown if not owner;
          require driver-age, keeper;
          section car "Your car" {
            input uses "Used for": set<Use>;
            menu plan "Plan" { basic "Basic", gold "Gold & more" }
            allow only 1 option from plan;
            require driver-age >= 25 if gold selected;
          }
        }
        repeat drivers "Other drivers" in 0..3 {
          input years "Years of driving": integer in 0..;
          let share be 100 / years;
        }
        let total-years be sum([d.years for d in drivers]) + driver-age;
      }
      """;

  @Test
  void aBlankFormIsInItsUsersWords() {
    assertThat(new Tried(MOTOR).text())
        .isEqualTo(
            """
            Not complete: 1 answer missing
            About you
              Start | A date on or after 2027-01-01 | YYYY-MM-DD
              Your age | In years | MISSING | a whole number from 17 to 99
              Is it yours? | (x) Yes | ( ) No
              Your car
                Used for | [ ] Social | [ ] To work | [ ] Business | [ ] None of these
                Plan | ( ) Basic | ( ) Gold & more
            Other drivers
              Add an entry
            Total years | INFO: Waits for ‘Your age’.
            """);
  }

  @Test
  void aChoiceReplacesTheLastAndCanBeCleared() {
    Tried form = new Tried(MOTOR).click("plan", "Basic");
    assertThat(form.text()).contains("(x) Basic | ( ) Gold");
    assertThat(form.click("plan", "Gold & more").text()).contains("( ) Basic | (x) Gold");

    form.answers = form.answers.clearing(form.row("plan"));
    assertThat(form.answers).isEqualTo(TrialAnswers.NONE);
  }

  @Test
  void aSetIsTickedMemberByMember() {
    Tried form = new Tried(MOTOR).click("uses", "Business").click("uses", "To work");
    assertThat(form.text()).contains("[ ] Social | [x] To work | [x] Business | [ ] None");
    assertThat(form.click("uses", "Business").click("uses", "To work").text()).contains("[x] None");
  }

  @Test
  void whatIsRuledOutSaysWhy() {
    Tried form = new Tried(MOTOR).type("driver-age", "20");

    assertThat(form.text()).contains("( ) Basic | (-) Gold");
    assertThat(form.why("plan.gold"))
        .containsExactly(
            "‘Your age’ must be at least 25 if ‘Gold & more’ is selected.",
            "Your answers: ‘Your age’ is 20.");
  }

  @Test
  void anAnswerDoesNotRuleOutWhatWouldHideIt() {
    Tried form = new Tried(MOTOR).click("owner", "No").type("keeper", "Ann");

    assertThat(form.text()).contains("( ) Yes | (x) No");
  }

  @Test
  void everyOptionThatIsRuledOutHasItsReason() {
    String options =
        IntStream.range(0, 60).mapToObj(i -> "o" + i).collect(Collectors.joining(", "));
    Tried form =
        new Tried(
            "form F { input a: boolean; menu m { %s } exclude %s if a; }"
                .formatted(options, options));

    assertThat(form.click("a", "Yes").row("m").options()).noneMatch(TrialOption::possible);
    assertThat(form.why("m.o59")).contains("Your answers: ‘A’ is Yes.");
  }

  @Test
  void messagesStandAtTheirFieldsAndErrorsComeFirst() {
    Tried form =
        new Tried(MOTOR)
            .click("owner", "No")
            .type("start", "2026-12-31")
            .click("plan", "Gold & more")
            .type("driver-age", "20");

    assertThat(form.messages("start"))
        .containsExactly("Enter a date on or after 2027-01-01, as YYYY-MM-DD.");
    assertThat(form.messages("driver-age"))
        .containsExactly("‘Your age’ must be at least 25 if ‘Gold & more’ is selected.");
    assertThat(form.sheet().verdict().text()).isEqualTo("Not valid: 2 errors, 1 answer missing");
    assertThat(form.sheet().firstProblem()).isEqualTo("start");
    assertThat(form.type("driver-age", "old").messages("driver-age"))
        .containsExactly("Enter a whole number from 17 to 99.");
  }

  @Test
  void anyEntryCanBeRemovedAndThoseAfterItMoveUp() {
    Tried form =
        new Tried(MOTOR).type("driver-age", "40").add("drivers").add("drivers").add("drivers");
    form.type("drivers[1].years", "1").type("drivers[2].years", "2").type("drivers[3].years", "4");
    assertThat(form.text()).doesNotContain("Add an");

    form.answers = form.answers.removing(form.row("drivers[2]"));

    assertThat(form.text())
        .endsWith(
            """
            Other drivers
              Entry 1
                Years of driving | = 1
                Share | = 100
              Entry 2
                Years of driving | = 4
                Share | = 25
              Add another entry
            Total years | = 45
            """);
  }

  @Test
  void aGroupStartsWithTheEntriesThatItNeeds() {
    Tried form =
        new Tried(
            """
            form F {
              input pets: boolean;
              repeat owners in 1..3 { input age: integer; repeat phones in 2.. { input digits: text; } }
              repeat animals in 1.. shown if pets { input name: text; }
              let people be size(owners);
            }
            """);
    assertThat(form.sheet().all().filter(row -> row.label().startsWith("Entry")))
        .extracting(row -> row.key() + " " + row.kind())
        .containsExactly(
            "owners[1] SECTION", "owners[1].phones[1] SECTION", "owners[1].phones[2] SECTION");
    assertThat(form.text()).startsWith("Valid").endsWith("People | = 1\n");
    assertThat(Tried.failures(form.saved())).isEmpty();

    form.add("owners").type("owners[2].age", "50");
    assertThat(form.row("owners[2].phones[2]").kind()).isEqualTo(TrialRow.Kind.SECTION);
    form.answers = form.answers.removing(form.row("owners[1]"));
    assertThat(form.row("owners[1].age").value()).isEqualTo("50");
    assertThat(form.text()).endsWith("People | = 1\n");
  }

  @Test
  void validAnswersThatRefuteAClaimSaySo() {
    Tried form =
        new Tried(
            """
            form F uses P { input n "Rooms": integer; require n; ensures due <= 50; }
            package P { input n: integer; due "To pay" = 10 * n; }
            """);

    assertThat(form.text()).doesNotContain("refute");
    assertThat(form.type("n", "5").text()).startsWith("Valid\n").contains("To pay | = 50");
    assertThat(form.type("n", "6").text())
        .startsWith("Valid: 1 warning")
        .contains("These answers refute the claim on line 1: ‘To pay’ is at most 50.");
    assertThat(form.type("n", "1,000").messages("n"))
        .containsExactly("Enter a whole number, with no comma.");
  }

  @Test
  void anExampleExpectsTheInputsThatAreComputed() {
    Tried form = new Tried("form F { input a, b: integer; let b be 2 * a; }");

    assertThat(form.type("a", "4").saved()).contains("expect b = 8;");
  }

  @Test
  void aMissingValueNamesTheAnswerOrTheFault() {
    Tried form = new Tried(MOTOR).type("driver-age", "40").add("drivers");
    assertThat(form.messages("total-years")).containsExactly("Waits for ‘Years of driving’.");
    assertThat(form.type("drivers[1].years", "0").messages("drivers[1].share"))
        .containsExactly("Cannot be worked out: division by zero.");

    Tried branches =
        new Tried("form F { input a: boolean; input b, c: integer; let x be if a then b else c; }");
    assertThat(branches.click("a", "No").messages("x")).containsExactly("Waits for ‘C’.");
  }

  @Test
  void aPatternIsNotShown() {
    Tried form = new Tried("form F { input zip: text; require matches(zip, \"[0-9]{5}\"); }");

    assertThat(form.type("zip", "x").messages("zip"))
        .containsExactly("‘Zip’ must be in the right format.");
  }

  @Test
  void answersThatLeadNowhereSaySo() {
    Tried form =
        new Tried("form F { input a, b: text; require b if a selected; exclude b if a selected; }");

    assertThat(form.type("a", "x").text())
        .contains("cannot be completed", "‘B’ must not be answered if ‘A’ is answered.");
  }

  @Test
  void aCounterexampleBringsItsEntries() {
    Tried form = new Tried(MOTOR.replace("let total", "ensures size(drivers) < 2;\nlet total"));
    Finding refuted =
        Uncached.findings(form.file.document()).stream()
            .filter(each -> each.code() == Code.ASSERTION_FAILS)
            .findFirst()
            .orElseThrow();

    form.answers = TrialAnswers.of(requireNonNull(refuted.example()), form.block);

    assertThat(form.text()).startsWith("Valid").contains("Entry 2").doesNotContain("Entry 3");
  }

  @Test
  void savedAnswersAreAnExampleThatPassesUntilTheRulesChange() {
    Tried form =
        new Tried(MOTOR)
            .type("driver-age", "40")
            .type("start", "2027-02-03")
            .click("uses", "To work")
            .click("plan", "Basic");
    String saved = form.add("drivers").type("drivers[1].years", "3").saved();

    assertThat(saved).contains("expect valid;", "expect total-years = 43;", "drivers[1].share");
    assertThat(Tried.failures(saved)).isEmpty();
    assertThat(Tried.failures(saved.replace("+ driver-age", "- driver-age"))).hasSize(1);
    assertThat(Tried.failures(form.type("driver-age", "5").add("drivers").saved())).isEmpty();
  }

  @Test
  void theVerdictAgreesWithTheRulesOnRandomAnswers() throws Exception {
    String text = Files.readString(Checkout.example("home-insurance.rules"));
    Tried form = new Tried(text);
    form.answers =
        TrialAnswers.of(
            ((FormBlock) form.block).template().examples().get(0).answers(), form.block);
    assertThat(form.sheet().verdict().text()).isEqualTo("Valid");
    TrialAnswers valid = form.answers;
    Random random = new Random(1);
    for (int step = 0; step < 300; step++) {
      form.answers = step % 3 == 0 ? valid : form.answers;
      List<TrialRow> rows = form.with(trial -> trial.sheet(Outlook.NONE)).all().toList();
      TrialRow row = rows.get(random.nextInt(rows.size()));
      if (!row.options().isEmpty()) {
        form.answers =
            form.answers.choosing(row, row.options().get(random.nextInt(row.options().size())));
      } else if (row.kind() == TrialRow.Kind.ADD) {
        form.answers = form.answers.adding(row);
      } else if (row.kind() == TrialRow.Kind.TEXT) {
        form.type(row.key(), random.nextInt(4) == 0 ? "" : String.valueOf(random.nextInt(30)));
      }
      TrialSheet sheet = form.with(trial -> trial.sheet(Outlook.NONE));
      assertThat(sheet.verdict().text().startsWith("Valid"))
          .as("%s", form.answers)
          .isEqualTo(form.with(Trial::example).expectations().contains("valid"));
      assertThat(Tried.text(sheet.rows(), "")).doesNotContain("`", "date(", "[1]", "..");
    }
  }
}
