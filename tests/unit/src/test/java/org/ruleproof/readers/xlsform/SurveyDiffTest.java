package org.ruleproof.readers.xlsform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.readers.xlsform.changes.Change;
import org.ruleproof.readers.xlsform.changes.SurveyDiff;

class SurveyDiffTest {
  private static final String OLD =
      """
      # survey
      type | name | relevant | constraint | required
      integer | age | | . >= 0 and . < 120 | yes
      text | code | | regex(., '[a-z]+')
      begin group | adult | ${age} >= 18
      select_one yn | works
      text | employer | ${works} = 'yes'
      end group
      # choices
      list_name | name
      yn | yes
      yn | no
      """;

  private static List<Change> changes(String from, String to) {
    assertThat(OLD).contains(from);
    return SurveyDiff.between(
        Surveys.form(OLD).lowered(),
        Surveys.form(OLD.replace(from, to)).lowered(),
        Budget.STANDARD);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          ${age} >= 18; not(${age} < 18)
          . >= 0 and . < 120; . <= 119 and . > -1
          ${works} = 'yes'; selected(../works, 'yes')
          regex(., '[a-z]+'); regex( ${code} , “[a-z]+” )
          """)
  void rewordingChangesNothing(String from, String to) {
    assertThat(changes(from, to)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          >= 18; >= 17; the group `adult` is now shown where it was not {age=17}
          >= 18; > 18; the group `adult` is no longer shown where it was {age=18}
          < 120; < 119; `age` now refuses an answer that it accepted {age=119}
          . >= 0; . >= -1; `age` now accepts an answer that it refused {age=-1}
          120 | yes; 120; `age` may now be left empty {}
          integer | age; decimal | age; `age` is now of the type `decimal`, and was `integer` {}
          """)
  void aChangeComesWithAnswersThatShowIt(String from, String to, String expected) {
    assertThat(changes(from, to))
        .extracting(change -> change.message() + " " + change.example())
        .containsExactly(expected);
  }

  @Test
  void rowsAndChoicesComeAndGo() {
    assertThat(changes("employer", "firm"))
        .extracting(Change::message)
        .containsExactly("`firm` is new", "`employer` is gone");
    assertThat(changes("yn | no", "yn | unsure"))
        .extracting(Change::message)
        .containsExactly("`works` no longer offers `no`", "`works` now offers `unsure`");
  }

  @Test
  void aChangeInWhatIsNotModelledIsNotClaimedOutright() {
    assertThat(changes("[a-z]+", "[a-y]+"))
        .hasSize(2)
        .allMatch(change -> change.message().contains("unless what is not modelled"));
  }
}
