package org.ruleproof.ide.fixes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.syntax.BlockKind;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.TextLines;
import org.ruleproof.language.syntax.Token;

/**
 * Finds where a {@code ;} is missing, by trying it. The parser may fail some tokens later, having
 * taken the start of the next statement for more of this one.
 */
final class SemicolonFixes {
  static final String TITLE = "Insert `;`";

  /** How many of the tokens up to the error are tried. */
  private static final int LAST_TOKENS = 4;

  private final Span error;

  /** The statements around the error, which are all that a trial parses. */
  private final Span stretch;

  private final String opening;
  private final String closing;

  private SemicolonFixes(Span error, Span stretch, String opening, String closing) {
    this.error = error;
    this.stretch = stretch;
    this.opening = opening;
    this.closing = closing;
  }

  static Optional<Fix> of(SyntaxTree tree, Span error, RuleReader reader) {
    Span lineSoFar =
        tree.source().span(TextLines.around(tree.source(), error.start()).start(), error.start());
    return tree.enclosing(error, BlockDeclaration.class)
        .filter(block -> tree.span(block).start() < error.start())
        .map(block -> in(tree, block, error))
        .orElseGet(() -> new SemicolonFixes(error, lineSoFar, "", ""))
        .place(reader)
        .map(offset -> Fix.of(TITLE, Edit.insert(tree.source(), offset, ";")));
  }

  /** From the whole member before the error to the whole one after it. */
  private static SemicolonFixes in(SyntaxTree tree, BlockDeclaration block, Span error) {
    Span whole = tree.span(block);
    int start = whole.start();
    int end = whole.end();
    for (Member member : block.getMembers()) {
      Span span = tree.span(member);
      start = span.end() <= error.start() ? span.end() : start;
      end = span.start() >= error.end() ? Math.min(end, span.end()) : end;
    }
    return new SemicolonFixes(
        error,
        tree.source().span(start, end),
        start == whole.start() ? "" : BlockKind.of(block).keyword() + " B {",
        end == whole.end() ? "" : "}");
  }

  /** At the end of the line before; before what may be a guard; or just before the error. */
  private Optional<Integer> place(RuleReader reader) {
    List<Token> tokens =
        Token.allOf(stretch.text()).stream()
            .filter(
                token -> !token.kind().isComment() && stretch.start() + token.end() <= error.end())
            .toList();
    int line = TextLines.around(error.source(), error.start()).start() - stretch.start();
    List<Token> tried = new ArrayList<>();
    tokens.stream()
        .filter(token -> token.end() <= line)
        .reduce((one, next) -> next)
        .ifPresent(tried::add);
    int guard = tokens.stream().map(Token::text).toList().lastIndexOf("[");
    if (guard > 0) {
      tried.add(tokens.get(guard - 1));
    }
    tried.addAll(tokens.subList(Math.max(0, tokens.size() - LAST_TOKENS), tokens.size()));
    return tried.stream()
        .distinct()
        .map(token -> stretch.start() + token.end())
        .filter(offset -> cures(offset, reader))
        .findFirst();
  }

  /** Whether no error is left on the error's line or the next, nor before. */
  private boolean cures(int offset, RuleReader reader) {
    String text =
        new StringBuilder(stretch.text()).insert(offset - stretch.start(), ';').toString();
    SyntaxTree trial = reader.parse(Path.of(""), opening + text + closing);
    int line = error.line() - stretch.line() + 1;
    return trial.errors().stream().allMatch(left -> left.place().line() > line + 1);
  }
}
