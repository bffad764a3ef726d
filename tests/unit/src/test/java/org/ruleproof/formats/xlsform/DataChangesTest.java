package org.ruleproof.formats.xlsform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.testing.Verdicts;

/** Each kind of edit to what a workbook puts in its data, with what {@code diff} makes of it. */
class DataChangesTest {
  private static final String OLD =
      """
      # survey
      type | name | label | calculation | default | repeat_count | choice_filter | relevant
      start | began
      integer | meat | Meat | | 0
      text | name | Name
      date | visit | Visit | | today()
      geopoint | where | Where
      select_one yn or_other | aid | Aid?
      select_multiple food | foods | Foods
      select_one_from_file towns.csv | town | Town | | | | size > 1
      calculate | score | | ${meat} * 4
      calculate | band | | if(${score} > 8, 'high', 'low')
      calculate | copy | | ${foods}
      calculate | tag | | concat(../name, '-', now())
      calculate | said | | jr:choice-name(${foods}, '${foods}')
      calculate | cost | | instance('fees')/root/item[name = 'low']/label
      rank goals | order | Order
      begin repeat | child | Child of ${name} | | | 2
      text | first | First
      end repeat
      text | last | Last
      # choices
      list_name | name | label::English | label::French
      yn | 1 | Yes | Oui
      yn | 0 | No | Non
      food | a | Rice
      food | b | Beans
      fees | low | 15
      goals | g | Health
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          ${meat} * 4 ==> ${meat} + ${meat} * 3 && | | 0 ==> | | 0.0 && | | 2 ==> | | 1 + 1 # same:
          > 8, 'high', 'low' ==> <= 8, 'low', 'high' # different: value band
          * 4 ==> * 2 # different: value score, value band
          'high' ==> 'top' # different: value band
          copy | | ${foods} ==> copy | | ${aid} # different: value copy
          '-' ==> '+' # undecided: value tag
          copy | | ${foods} ==> copy | | ${foods} | | | | ${meat} > 0 # different: value copy
          calculate | copy ==> calculate | twin # different: added twin, removed copy
          text | last ==> calculate | one | | 1\\ntext | last # same: added one
          Meat | | 0 ==> Meat | | 1 # different: default meat
          Meat | | 0 ==> Meat # different: default meat
          today() ==> today( ) # same:
          today() ==> today() - ${meat} # undecided: default visit
          today() ==> today() - 1 # different: default visit
          | | 2 ==> | | 5 # different: count child
          | | 2 ==> | | ${meat} + 1 # different: range child, count child
          end repeat\\ntext | last | Last ==> text | last | Last\\nend repeat # different: count last
          geopoint ==> barcode # different: type where
          date | visit ==> datetime | visit # different: type visit
          start | ==> end | # different: type began
          text | name ==> string | name # same:
          towns.csv ==> cities.csv # undecided: range town
          size > 1 ==> size > 2 # undecided: range town
          Meat ==> Days of meat && Yes ==> Yes, some # same: label meat, label aid
          1 | Yes ==> 1 | No && 0 | No ==> 0 | Yes # different: label aid
          1 | Yes ==> 1 | no && 0 | No ==> 0 | YES. # different: label aid
          Yes | Oui ==> Yes | Non && No | Non ==> No | Oui # different: label aid
          low | 15 ==> low | 16 # undecided: value cost
          goals | g ==> goals | h # undecided: value order
          Rice ==> Maize # undecided: label foods, value said
          yn | 0 | No | Non ==> yn | 0 | No | Non\\nyn | 9 | Unsure # looser: added aid.9
          """)
  void anEditIsTold(String edits, String expected) {
    assertThat(diff(Verdicts.edited(OLD, edits), Map.of())).isEqualTo(expected);
  }

  @Test
  void aVersionIsItsOwnEqualUnderOtherNames() {
    String renamed =
        Verdicts.edited(
            OLD,
            "text | name ==> text | surname && ../name ==> ../surname && ${name} ==> ${surname}"
                + " && | aid ==> | help && foods ==> eaten && yn | 1 ==> yn | y");
    Map<String, String> renames =
        Map.of("name", "surname", "aid", "help", "foods", "eaten", "aid.1", "help.y");
    assertThat(diff(renamed, renames)).isEqualTo("same:");
  }

  private static String diff(String text, Map<String, String> renames) {
    return Verdicts.brief(
        Surveys.form(text)
            .since(Surveys.form(OLD), DiffOptions.STANDARD.renaming(renames))
            .orElseThrow());
  }
}
