package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.Caret;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Formats;

class CounterexampleFixesTest {
  /** The example must fail while the fault is there, and hold once that is cured. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ASSERTION_FAILS  | package P { input a: integer in %s..9; x = a; ensures x > 0 or a < 0; } | expect x > 0 or a < 0; | x = a; | x = a + 1;
          DIVISION_BY_ZERO | package P { input a: integer in %s..9; w = a; f(n: integer): decimal = 1 / n; x = f(a); } | expect x = x; | 1 / n | 1 / (n + 1)
          MISSING_KEY      | package P { input a: integer in %s..1; table t(integer): text { 1 -> "a"; } x = t(a); } | expect x = x; | { 1 | { 0..1
          ASSERTION_FAILS  | form F { input a: integer in %s..9; menu m { b, c } require a, m; ensures a > 0 or c selected; } | m.b; | or c | or b
          DIVISION_BY_ZERO | form F { input a: integer in %s..9; require a; let x be 1 / a; } | expect x selected; | 1 / a | 1 / (a + 1)
          """)
  void replaysTheFinding(Code code, String text, String written, String fault, String cure) {
    Fixing fixing = new Fixing(code, text.formatted(0));
    String changed = fixing.apply("Add the counterexample");
    assertThat(changed).contains("a = 0;", written);
    assertThat(fixing.findings(changed))
        .extracting(Finding::code)
        .contains(code, Code.FAILED_EXAMPLE)
        .noneMatch(Code::stopsCommands);
    assertThat(fixing.findings(changed.replace(fault, cure)))
        .extracting(Finding::code)
        .doesNotContain(Code.FAILED_EXAMPLE)
        .noneMatch(Code::stopsCommands);
  }

  @Test
  void recordsTheAnswersWhereNothingOutsideAnEntryCanBeExpected() {
    Fixing fixing =
        new Fixing(
            Code.ASSERTION_FAILS,
            "form F { repeat r in 1..2 { input a: integer in 0..9; require a; ensures a > 0; } }");
    String changed = fixing.apply("Add the counterexample");
    assertThat(changed).contains("r[1].a = 0;").doesNotContain("expect");
    assertThat(fixing.findings(changed))
        .extracting(Finding::code)
        .containsExactly(Code.ASSERTION_FAILS);
  }

  /** Whatever the snippets find, keeping its example or filling its gaps breaks nothing. */
  @Test
  void noFixOfASnippetMakesAnError() throws IOException {
    int applied = 0;
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("ruleproof.root"), "tests/unit/snippets"))) {
      for (Path path : files.filter(CounterexampleFixesTest::showsAnExample).toList()) {
        RuleFile file = Read.READER.open(path);
        List<Finding> found = new Checker(CheckOptions.STANDARD).check(file, Cancellation.NEVER);
        for (Finding finding : found) {
          for (Fix fix : QuickFixes.of(file, finding, Caret.ALONE)) {
            if (fix.title().matches("Add (the counterexample|a row|the \\d+ missing).*")) {
              RuleFile after =
                  Read.READER.open(path, Edit.apply(file.source().text(), fix.edits()));
              assertThat(errors(after)).as("%s: %s", finding.place(), fix).isEqualTo(errors(file));
              applied++;
            }
          }
        }
      }
    }
    assertThat(applied).isGreaterThan(50);
  }

  private static boolean showsAnExample(Path path) {
    try {
      return Formats.isRules(path)
          && Files.readString(Path.of(path.toString().replace(".rules", ".out")))
              .contains("For example");
    } catch (IOException onlyImported) {
      return false;
    }
  }

  private static List<String> errors(RuleFile file) {
    return file.document().basicFindings().stream()
        .filter(each -> each.code().stopsCommands())
        .map(Finding::message)
        .toList();
  }
}
