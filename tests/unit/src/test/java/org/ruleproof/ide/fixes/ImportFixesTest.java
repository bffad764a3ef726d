package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.workspace.Workspace;

class ImportFixesTest {
  private static final String TAX = "package Tax { input income: decimal = 0; due = income / 4; }";

  private static Fixing unknown(String text) {
    return new Fixing(Code.UNKNOWN_NAME, text);
  }

  @Test
  void offersEachFileThatDeclaresThePackageNearestFirst() {
    Fixing fixing =
        unknown("// Licence\n\n// About\n// the form\nform F uses Tax { }\n")
            .beside("../other/tax.rules", TAX)
            .beside("tax.rules", TAX)
            .beside("taxi.rules", "package Taxi { } // package Tax")
            .beside("form.rules", "form Tax { }")
            .beside("loop.rules", "import \"main.rules\";" + TAX);
    assertThat(fixing.titles())
        .containsExactly(
            "Import `Tax` from \"tax.rules\"", "Import `Tax` from \"../other/tax.rules\"");
    assertThat(fixing.fixed("Import `Tax` from \"../"))
        .isEqualTo(
            "// Licence\n\nimport \"../other/tax.rules\";\n\n// About\n// the form\nform F uses Tax { }\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package P extends Tax { }",
        "package P { x = Tax(income = 3).due; }",
        "form F { let x be Tax().due; }"
      })
  void importsWhatIsExtendedOrCalledAfterTheOtherImports(String block) {
    assertThat(
            unknown("import \"a.rules\"; // first\r\n" + block)
                .beside("a.rules", "")
                .beside("lib/tax.rules", TAX)
                .fixed("Import"))
        .isEqualTo("import \"a.rules\"; // first\r\nimport \"lib/tax.rules\";\r\n" + block);
  }

  @Test
  void leadsAnImportToWhereItsFileIs() {
    assertThat(
            unknown("import \"tax.rules\"; form F uses Tax { }")
                .beside("lib/tax.rules", TAX)
                .fixed("Change to"))
        .startsWith("import \"lib/tax.rules\";");
  }

  @Test
  void searchesNoProjectForAnOrdinaryName() {
    RuleFile file = Read.text("package P { x = Tax + f(1); }");
    ProjectFiles project =
        new ProjectFiles(
            Workspace.STANDARD,
            () -> {
              throw new AssertionError("searched");
            });
    assertThat(file.document().quickFindings())
        .hasSize(2)
        .allSatisfy(finding -> QuickFixes.of(file, finding, project));
  }

  @Test
  void addsTheInputsThatUsesNeeds() {
    String form =
        "import \"tax.rules\";\nform F uses Tax {\n  input name: text;\n%s  require name;\n}\n";
    Fixing fixing =
        unknown(form.formatted(""))
            .beside(
                "tax.rules",
                """
                package Base { input born "Born": date in date("1900-01-01")..; }
                package Tax extends Base {
                  type Status = one of { single, joint };
                  input income "Income" hint "A year", `net pay`: decimal in 0..1_000_000;
                  input status: Status;
                  input children: list<{ age: integer in 0..17 }>;
                  input rate: decimal = 0.2;
                }
                """);
    assertThat(fixing.fixed("Add the 5 inputs that `Tax` needs"))
        .isEqualTo(
            form.formatted(
                """
                  input born "Born": date in date("1900-01-01")..;
                  input income "Income" hint "A year": decimal in 0..1_000_000;
                  input `net pay`: decimal in 0..1_000_000;
                  input status: Status;
                  input children: list<{ age: integer in 0..17 }>;
                """));
    assertThat(fixing.findings(fixing.apply("Add the input `born`")))
        .filteredOn(finding -> finding.code().stopsCommands())
        .extracting(Finding::subject)
        .containsExactly("income", "net pay", "status", "children");
  }

  @Test
  void addsAnInputToAnEmptyForm() {
    assertThat(
            unknown("package P { input a: text; }\nform F uses P {\n}").fixed("Add the input `a`"))
        .endsWith("form F uses P {\n  input a: text;\n}");
  }
}
