package org.ruleproof.formats.xlsform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;

/** A workbook that nobody can finish gets one finding, on the row that stops everyone. */
class UnfinishableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "note|stop|L|yes",
        "text|stop|L|yes|yes",
        "integer|stop|L|${n} > 0|yes",
        "note|stop|L|yes||${n} != 0",
        "note|big|L|yes||${n} > 5\nnote|stop|L|yes||${n} <= 5",
        "integer|stop|L|yes|||. > 5 and . < 6",
        "integer|stop|L|yes|||. > ${n} and . < 1",
        "text|stop|L|yes|||regex(., 'a') and not(regex(., 'a'))",
        "select_one yn|stop|L|yes|||. = 'yes' and . = 'no'",
        "select_multiple yn|stop|L|yes|||count-selected(.) > 2",
        "select_one yn|stop|L|yes|||||name = ${n}",
        "note|ahead|L|yes||${stop} != 5\ninteger|stop|L||||. < 3",
        "integer|stop|L||yes||. < 0|${n} + 1",
        "text|stop|L|yes|yes|||if(${n} < 0, 'x', '')",
        "begin group|g\nnote|stop|L|yes\nend group",
        "begin repeat|r||||||||${n}\nnote|stop|L|yes\nend repeat"
      })
  void itIsReportedOnceWhereverItStands(String rows) {
    for (String below :
        List.of("", "\ntext|a|L\nbegin group|h\nselect_one yn|b|L|yes\nend group")) {
      assertThat(warnings(rows + below))
          .singleElement()
          .satisfies(
              finding -> {
                assertThat(finding.code()).isEqualTo(Code.DEAD_END);
                assertThat(finding.subject()).isEqualTo("stop");
                assertThat(finding.message()).startsWith("nobody can finish");
                assertThat(finding.because()).isNotEmpty();
                assertThat(finding.advice().contains("`a`, `b`")).isEqualTo(!below.isEmpty());
              });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "note|stop|L|yes||${n} > 5",
        "note|stop|L|${n} > 5",
        "note|stop|L|yes||pulldata('f', 'c', 'k', ${n}) = ''",
        "text|stop|L|yes|yes|${n} > 5",
        "text|shown|L||yes",
        "text|preset|L|yes|yes||||||x",
        "text|scanned|L|yes|yes|||||||ex:org.example.SCAN",
        "begin group|g|||||||||||org.example.FILL\ntext|t|L|yes|yes\nend group",
        "begin group|inputs\ntext|t|L|yes|yes\nend group",
        "begin repeat|r\nnote|stop|L|yes\nend repeat"
      })
  void whatStopsOnlySomeOrIsFilledFromElsewhereIsMeant(String rows) {
    assertThat(warnings(rows)).isEmpty();
  }

  @Test
  void theRowsAboveAreStillChecked() {
    assertThat(Surveys.brief(warnings("text|t|L|||${n} < 0\nnote|stop|L|yes")))
        .containsExactly("3 never-selected t", "4 dead-end stop");
  }

  private static List<Finding> warnings(String rows) {
    String workbook =
        """
        # survey
        type|name|label|required|read_only|relevant|constraint|calculation|choice_filter|repeat_count|default|appearance|body::intent
        integer|n|L|yes|||. > 0
        %s
        # choices
        list_name|name
        yn|yes
        yn|no
        """;
    return Surveys.check(workbook.formatted(rows)).stream()
        .filter(finding -> finding.code() != Code.APPROXIMATED)
        .toList();
  }
}
