package org.ruleproof.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.navigation.Navigation;
import org.ruleproof.ide.presentation.Colours;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.language.Examples;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.rules.LeftTerm;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Workspace;

/** Whatever state a text is in while someone types, every service answers. */
class HalfTypedTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 15);

  static List<Path> examples() throws IOException {
    return Examples.withRareSyntax();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyNameOfAnExampleIsKnownToTheEditor(Path example) throws IOException {
    RuleFile file = Read.READER.open(example);
    Set<Span> known =
        file.symbols().occurrences().stream().map(Occurrence::place).collect(Collectors.toSet());
    List<Span> unknown = new ArrayList<>();
    file.tree()
        .root()
        .eAllContents()
        .forEachRemaining(
            node -> {
              // The elements of tuples are data, and name nothing.
              boolean data = node.eContainer() instanceof LeftTerm;
              if (node instanceof Name && !data && !known.contains(file.tree().span(node))) {
                unknown.add(file.tree().span(node));
              }
            });
    assertThat(unknown).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void damageIsReportedAndBreaksNoService(Path example) throws IOException {
    String whole = Files.readString(example);
    List<Token> tokens = Token.allOf(whole);
    Random random = new Random(example.getFileName().toString().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      Token hit = tokens.get(random.nextInt(tokens.size()));
      String text = whole.substring(0, hit.start()) + damaged(whole, hit, tokens, random);
      assertThatCode(() -> useEverything(example, text, hit.start()))
          .as(text)
          .doesNotThrowAnyException();
    }
  }

  /** What replaces the text from the token on. */
  private static String damaged(String whole, Token hit, List<Token> tokens, Random random) {
    List<Token> alike = tokens.stream().filter(other -> other.isName() == hit.isName()).toList();
    String other = alike.get(random.nextInt(alike.size())).text();
    return switch (random.nextInt(6)) {
      case 0 -> "";
      case 1 -> whole.substring(hit.end());
      case 2 -> whole.substring(Math.max(hit.end(), whole.indexOf('\n', hit.end())));
      case 3 ->
          tokens.get(random.nextInt(tokens.size())).text() + " " + whole.substring(hit.start());
      default -> other + whole.substring(hit.end());
    };
  }

  private static void useEverything(Path path, String text, int caret) {
    RuleFile file = Read.READER.open(path, text);
    assertThat(file.document().quickFindings()).containsAll(file.tree().errors());
    for (Finding finding : new Checker(CheckOptions.STANDARD).known(file)) {
      assertThat(finding.message()).doesNotContain("null", "RULE_", "viable", "EOF");
      QuickFixes.of(file, finding, Caret.ALONE)
          .forEach(fix -> assertThat(Edit.apply(text, fix.edits())).isNotEqualTo(text));
    }
    assertThat(Colours.semantic(file))
        .isSortedAccordingTo(Comparator.comparingInt(Highlight::start));
    assertThat(Outline.of(file)).hasSameSizeAs(file.blocks());
    assertThat(Fold.of(file.tree())).allMatch(fold -> fold.lastLine() > fold.extent().line());
    assertThat(Completions.at(Read.READER, path, text, caret))
        .noneMatch(each -> each.label().contains("caret"));
    assertThat(Token.allOf(Formatter.format(file.tree()))).hasSameSizeAs(Token.allOf(text));
    assertThat(
            Navigation.occurrences(EditedFile.of(file, Workspace.STANDARD).orElseThrow(), caret)
                .isEmpty())
        .isEqualTo(file.symbols().at(caret).isEmpty());
  }
}
