package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;

class DialogueTest {
  @TempDir Path folder;

  @Test
  void aPackageChecksRangesAndLeavesDefaultsAlone() {
    Cli.Result result =
        Cli.atRoot()
            .typing("<", "JOINT", "-5", "", "20000")
            .run("run", "examples/income-tax.rules", "--want", "tax");
    assertThat(result.err())
        .contains(
            "this is the first question",
            "`income` must be in 0.., and -5 is not",
            "an answer is needed")
        .doesNotContain("Age", "children");
    assertThat(result.out()).isEqualTo("tax = 0\n");
  }

  @Test
  void theDialogueOfTheManualGoesAsPrinted() throws IOException {
    String page = Files.readString(Checkout.root().resolve("docs/running.md"));
    Matcher session =
        Pattern.compile("(?s)```text\\n\\$ \\./ruleproof (.*?)\\n(.*?)```").matcher(page);
    assertThat(session.find()).isTrue();
    // A terminal echoes what is typed after a prompt; the test's screen does not.
    Pattern typed = Pattern.compile("(?<=\\): )(.*)\\n");
    String[] answers =
        typed
            .matcher(session.group(2))
            .results()
            .map(answer -> answer.group(1))
            .toArray(String[]::new);

    Cli.Result result = Cli.atRoot().typing(answers).run(Cli.words(session.group(1)).toArray());

    assertThat(result.screen()).isEqualTo(typed.matcher(session.group(2)).replaceAll(""));
  }

  @Test
  void leavingAPackageEarlyIsAMissingInput() {
    Cli.Result result =
        Cli.atRoot().typing("single").run("run", "examples/income-tax.rules", "--format", "json");
    assertThat(result.out()).isEqualTo("{\"missing\": [\"income\"]}\n");
    assertThat(result.exit()).isEqualTo(3);
  }

  @Test
  void aFormRefusesAnAnswerWithTheRulesOwnMessage() throws IOException {
    Cli.Result result =
        fill(
            "input a: integer in 0..9; menu m { x, y, z } require a > 4 message \"Too few.\"; require m; allow only 1 option from m;",
            "12",
            "3",
            "",
            "7",
            "x, y",
            "w",
            "<",
            "8",
            "2");
    assertThat(result.err())
        .contains(
            "must be in 0..9, and 12 is not",
            "Too few.",
            "an answer is needed here",
            "allow only 1 option from m;",
            "\"w\" is not on offer");
    assertThat(result.out()).isEqualTo("a = 8\nm.y = true\n");
    assertThat(result.exit()).isZero();
  }

  @Test
  void whatWasLeftOutComesUpAgainWhileARuleIsViolated() throws IOException {
    Cli.Result result =
        fill(
            "input phone, mail: text; require any of (phone, mail) selected;",
            "",
            "",
            "",
            "",
            "a@example.org");
    assertThat(result.out()).isEqualTo("mail = \"a@example.org\"\n");
    assertThat(result.exit()).isZero();
  }

  @Test
  void aFormThatWasGivenAnswersAsksOnlyForWhatItLacks() {
    Cli.Result account =
        Cli.atRoot().typing("100").run("run", "examples/new-account.rules", "--set", "FEMALE");
    assertThat(account.err()).endsWith("stop.\nSalary (decimal): ");
    assertThat(
            Cli.atRoot()
                .typing("1")
                .run("run", "examples/let-order.rules", "--set", "x=3", "--want", "w")
                .out())
        .isEqualTo("w = 24\n");
  }

  @Test
  void aQuestionThatReturnsSaysWhy() throws IOException {
    Cli.Result result =
        fill(
            "input nick, mail, phone: text; require any of (mail, phone) selected message \"Give one.\";",
            "",
            "",
            "",
            "",
            "123");
    assertThat(result.err())
        .endsWith(
            """
            phone (text) [optional]: An answer is still missing:
              Give one.
            mail (text) [this or another]: An answer is still missing:
              Give one.
            phone (text):\s""");
    assertThat(result.out()).isEqualTo("phone = \"123\"\n");
  }

  @Test
  void anEntryThatTheRulesForceSaysWhy() throws IOException {
    Cli.Result result =
        fill(
            """
            repeat owners in 2..3 { input share: integer in 1..90; require share; }
            require sum([o.share for o in owners]) = 100 message "Shares add up to 100.";
            """,
            "30",
            "30",
            "40");
    assertThat(result.err())
        .contains(
            "# owners[1]\nowners[1].share",
            "# owners[2]\nThis entry is needed:\n  `owners` ",
            "# owners[3]\nThis entry is needed:\n  Shares add up to 100.\n");
    assertThat(result.exit()).isZero();
  }

  @Test
  void aBooleanIsRefusedInTheWordsOfItsPrompt() throws IOException {
    Cli.Result result = fill("input agree: boolean;", "maybe", "true");
    assertThat(result.err()).contains("\"maybe\" is not yes or no");
    assertThat(result.out()).isEqualTo("agree = true\n");
  }

  private Cli.Result fill(String members, String... typed) throws IOException {
    Files.writeString(folder.resolve("f.rules"), "form F { " + members + " }");
    return Cli.in(folder).typing(typed).run("run", "f.rules");
  }
}
