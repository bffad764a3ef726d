package org.ruleproof.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;

class TextReportTest {
  private static String printed(Finding... findings) {
    StringWriter text = new StringWriter();
    new TextReport(new PrintWriter(text), TerminalStyle.NONE).printBriefly(List.of(findings));
    return text.toString();
  }

  private static Finding at(String text, String word, Code code) {
    int start = text.indexOf(word);
    return Finding.of(
        code, Source.of("f.rules", text).span(start, start + word.length()), word, "m");
  }

  @Test
  void givesTheClaimThenTheEvidenceThenTheNextStep() {
    Finding finding =
        at("input D;\n  exclude A\n    if E;\n  require C;", "D", Code.NEVER_SELECTED);
    Source source = finding.place().source();
    List<Cause> causes = List.of(Cause.at(source.span(11, 30)), Cause.at(source.span(33, 43)));
    assertThat(
            printed(finding.because(causes).withExample(Map.of("x", Num.ONE)).advising("Relax.")))
        .isEqualTo(
            """
            f.rules:1:7: warning: m [never-selected]
               1 | input D;
                 |       ^
              Together, these rules forbid it:
               2 |   exclude A if E;
               4 |   require C;
              For example: x = 1
              Relax.
            """);
  }

  @Test
  void keepsTheCaretUnderItsPlaceAfterTabsWideLettersAndControls() {
    assertThat(printed(at("\t名前 \u001b[2J x", "x", Code.SYNTAX)))
        .contains("   1 |   名前 \\u001b[2J x\n     |                  ^\n");
  }

  @Test
  void cutsALongLineAroundTheCaret() {
    List<String> lines =
        printed(at("a ".repeat(9000) + "X" + " b".repeat(9000), "X", Code.SYNTAX)).lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(200).contains("| ...").endsWith("...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
  }

  @Test
  void namesTheRowAndColumnOfACell() {
    Span cell =
        Source.ofCell("f.xlsx", new Source.Cell("survey", 12, 4, "relevant"), "1 = ").span(2, 3);
    assertThat(printed(Finding.of(Code.SYNTAX, cell, "", "m")))
        .isEqualTo(
            """
            f.xlsx:12:4: error: m [syntax]
              12 | relevant: 1 =
                 |             ^
            """);
  }

  @Test
  void countsAllButTheFirstInfosOfACodeAndShowsEveryWarning() {
    List<Finding> many =
        new ArrayList<>(Collections.nCopies(1005, at("x", "x", Code.ALWAYS_SELECTED)));
    many.addAll(Collections.nCopies(9, at("x", "x", Code.NEVER_SELECTED)));
    List<String> lines = printed(many.toArray(Finding[]::new)).lines().toList();
    assertThat(lines).filteredOn(line -> line.contains(": info:")).hasSize(5);
    assertThat(lines).filteredOn(line -> line.contains(": warning:")).hasSize(9);
    assertThat(lines).endsWith("f.rules: 1,000 more `always-selected` infos; --verbose shows all");
  }
}
