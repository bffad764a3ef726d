package org.ruleproof.formats.xlsform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.workbook.Workbook;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Workbooks;

/** The example workbooks are made from the text below; {@code -Drewrite=true} writes them again. */
class ExampleWorkbookTest {
  private static final String FIRST =
      """
      # survey
      type | name | label | relevant | constraint | constraint_message | required | calculation | choice_filter
      select_one yes_no | consent | May we ask you some questions? | | | | yes
      begin group | household | Household | ${consent} = 'yes'
      select_one region | region | Region | | | | yes
      select_one town | town | Nearest town | | | | yes | | region = ${region}
      integer | members | How many people live here? | | . >= 1 and . <= 30 | Enter 1 to 30. | yes
      select_one yes_no | has_children | Are any of them children? | | | | yes
      integer | children | How many are children? | ${has_children} = 'yes' | . >= 1 and . < ${members} | There must be an adult too. | yes
      calculate | adults | | | | | | ${members} - coalesce(${children}, 0)
      select_one yes_no | at_school | Do they all go to school? | ${children} > 0
      text | why_not | Why not? | ${at_school} = 'No'
      note | no_adult | Refer this household to child protection. | ${adults} = 0
      end group
      # choices
      list_name | name | label | region
      yes_no | yes | Yes
      yes_no | no | No
      region | coast | Coast
      region | hills | Hills
      town | port | Port | coast
      town | summit | Summit | hills
      # settings
      form_title | form_id
      Household survey | household_survey
      """;

  private static final String FIXED =
      FIRST
          .replace("= 'No'", "= 'no'")
          .replace(". < ${members} | There must be an adult too.", ". <= ${members} | Too many.");

  @Test
  void theExamplesHoldThisText() throws IOException {
    Map<String, String> examples =
        Map.of("household-survey.xlsx", FIRST, "household-survey-mended.xls", FIXED);
    for (Map.Entry<String, String> example : examples.entrySet()) {
      Path file = Checkout.example(example.getKey());
      if (Boolean.getBoolean("rewrite")) {
        String text = example.getValue();
        Files.write(
            file, example.getKey().endsWith("x") ? Workbooks.xlsx(text) : Workbooks.xls(text));
      }
      Set<String> sheets = Set.of("survey", "choices", "settings");
      assertThat(Workbook.read(Files.readAllBytes(file), sheets, Budget.STANDARD))
          .isEqualTo(Workbooks.inMemory(example.getValue()));
    }
  }

  @Test
  void theFirstHasFaultsAndTheMendedOneHasNone() {
    assertThat(Surveys.brief(Surveys.check(FIRST)))
        .containsExactly(
            "8 dead-end children",
            "11 never-selected why_not",
            "11 unknown-choice why_not",
            "12 never-selected no_adult");
    assertThat(Surveys.check(FIXED)).isEmpty();
  }
}
