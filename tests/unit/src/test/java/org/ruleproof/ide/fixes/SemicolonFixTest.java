package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.Caret;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.testing.Checkout;
import org.ruleproof.workspace.Formats;

class SemicolonFixTest {
  /** Takes out each `;` of each example in turn, also with all that follows on the same line. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFirstFixPutsBackAnySemicolon(boolean joined) throws IOException {
    List<String> missed = new ArrayList<>();
    int tried = 0;
    try (Stream<Path> files = Files.list(Checkout.example("loan.rules").getParent())) {
      for (Path path : files.filter(Formats::isRules).sorted().toList()) {
        String text = Files.readString(path);
        for (Token token : Token.allOf(text).stream().filter(each -> each.is(";")).toList()) {
          String before = text.substring(0, token.start());
          String rest = text.substring(token.end());
          String after = joined ? " " + rest.stripLeading() : rest;
          SyntaxTree tree = Read.READER.parse(path, before + after);
          if (tree.errors().isEmpty()) {
            continue;
          }
          tried++;
          Finding error = tree.errors().get(0);
          List<Fix> fixes = QuickFixes.of(Read.READER.open(path, tree), error, Caret.ALONE);
          if (fixes.isEmpty()
              || !fixes.get(0).title().equals("Insert `;`")
              || !Edit.apply(before + after, fixes.get(0).edits()).equals(before + ";" + after)) {
            missed.add(error.place() + ": " + error.message());
          }
        }
      }
    }
    assertThat(tried).isGreaterThan(500);
    assertThat(missed).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"form F { require a b; }", "package P { x = 1 + ; }", "package P { x = (1 }", "}"})
  void offersNoneThatLeavesAnError(String text) {
    RuleFile file = Read.text(text);
    assertThat(QuickFixes.of(file, file.tree().errors().get(0), Caret.ALONE))
        .noneMatch(fix -> fix.title().startsWith("Insert"));
  }

  @Test
  void aTrialStaysWithinTheLimitOnNesting() {
    String text = "package P { x = 1 y = " + "(".repeat(100_000) + "; }";
    assertThat(new Fixing(Code.SYNTAX, text).titles()).isEmpty();
  }

  @Test
  void endsAnImport() {
    assertThat(
            new Fixing(Code.SYNTAX, "import \"a.rules\" form F { }")
                .beside("a.rules", "")
                .fixed("Insert"))
        .startsWith("import \"a.rules\"; ");
  }
}
