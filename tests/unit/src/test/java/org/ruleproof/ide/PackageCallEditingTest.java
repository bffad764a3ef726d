package org.ruleproof.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ide.navigation.Rename;
import org.ruleproof.language.Read;
import org.ruleproof.language.Resources;
import org.ruleproof.language.rules.Reference;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Checker;

/** What an editor does with the names in a call of a package. */
class PackageCallEditingTest {
  private static final String TAX =
      "package Tax { input income, relief: decimal; due = income - relief; } ";
  private static final Path FILE = Path.of("test.rules");

  private static String renamed(String marked, String name) {
    Caret caret = Caret.in(marked);
    Rename rename = Rename.of(caret.edited(), caret.offset(), name, Caret.ALONE);
    return rename.edits().values().stream()
        .findFirst()
        .map(edits -> Edit.apply(caret.text(), edits))
        .orElse(rename.refusal());
  }

  private static List<String> offered(String marked) {
    Caret caret = Caret.in(marked);
    return Completions.at(Read.READER, FILE, caret.text(), caret.offset()).stream()
        .map(Completion::label)
        .toList();
  }

  @Test
  void renamesThePackageItsInputsAndItsResults() {
    String text =
        TAX
            + "package P { input relief: decimal; t = Tax(income = 1).due; ensures this(relief = 0).t >= 0; }";
    assertThat(renamed(text.replace("= Tax", "= ‸Tax"), "Levy"))
        .isEqualTo(text.replace("Tax", "Levy"));
    assertThat(renamed(text.replace("(income", "(‸income"), "pay"))
        .isEqualTo(text.replace("income", "pay"));
    assertThat(renamed(text.replace(".due", ".‸due"), "owed"))
        .isEqualTo(text.replace("due", "owed"));
    // The call takes `relief` by its name, so both packages must keep one.
    assertThat(renamed(text.replace("(relief", "(‸relief"), "off"))
        .isEqualTo(text.replace("relief", "off"));
  }

  @Test
  void offersInputsInTheParenthesesAndResultsAfterTheDot() {
    assertThat(offered(TAX + "package P { t = Tax(‸).due; }"))
        .contains("income", "relief")
        .doesNotContain("due");
    assertThat(offered(TAX + "package P { t = Tax(income = 1, ‸ }")).contains("relief");
    assertThat(offered(TAX + "package P { t = Tax(income = 1, relief = 0).‸ }"))
        .containsExactly("due");
    assertThat(offered("package P { input a: integer; b = a; ensures this(a = 1).‸ }"))
        .containsExactly("b");
  }

  @Test
  void linksEveryNameOfACall() throws IOException {
    Resource resource =
        Resources.of(
            TAX
                + "package P { input relief: decimal; t = Tax(income = 1).due; ensures this(relief = 0).t >= t; }");
    assertThat(Resources.all(resource, Reference.class))
        .allSatisfy(
            each -> assertThat(each.getTarget().getName().getText()).isEqualTo(each.getText()));
    assertThat(resource.getErrors()).isEmpty();
  }

  @Test
  void provesACallerAgainWhenItsCalleeChanges() {
    String text = "package Rate { r = 1; } package P { t = Rate().r; ensures t = 1; }";
    Checker checker = new Checker(CheckOptions.STANDARD);
    assertThat(checker.check(Read.READER.open(FILE, text), Cancellation.NEVER)).isEmpty();
    assertThat(
            checker.check(
                Read.READER.open(FILE, text.replace("r = 1", "r = 2")), Cancellation.NEVER))
        .extracting(Finding::code)
        .containsExactly(Code.ASSERTION_FAILS);
  }
}
