package org.ruleproof.language.formatting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/**
 * Gives a file the standard spaces, indentation and blank lines. Formatting twice changes nothing.
 */
public final class Formatter {
  private final SyntaxTree tree;
  private final Source source;
  private final String lineBreak;
  private final List<Token> tokens;
  private final Spacing spacing;
  private final LineBreaks breaks;
  private final Indentation indentation;
  private final List<Edit> edits = new ArrayList<>();

  /** The index of the first token from the current one on that is not a comment. */
  private int code;

  private Formatter(SyntaxTree tree) {
    this.tree = tree;
    source = tree.source();
    lineBreak = Edit.lineBreakOf(source.text());
    tokens = Token.allOf(source.text());
    spacing = new Spacing(tree);
    breaks = new LineBreaks(tree);
    indentation = new Indentation(breaks);
  }

  /** The changes, in order. A text with a syntax error is left alone. */
  public static List<Edit> edits(SyntaxTree tree) {
    return tree.errors().isEmpty() ? new Formatter(tree).format() : List.of();
  }

  public static String format(SyntaxTree tree) {
    return Edit.apply(tree.source().text(), edits(tree));
  }

  private List<Edit> format() {
    String[] gaps = new String[tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      gaps[i] = i == 0 ? "" : gapBefore(i);
      if (!token.kind().isComment()) {
        indentation.pass(token, codeFrom(i + 1));
      }
    }
    new TableColumns(tree, tokens, gaps).align();
    for (int i = 0; i < tokens.size(); i++) {
      replace(i == 0 ? 0 : tokens.get(i - 1).end(), tokens.get(i).start(), gaps[i]);
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    replace(end, source.text().length(), tokens.isEmpty() ? "" : lineBreak);
    return edits;
  }

  private String gapBefore(int index) {
    Token left = tokens.get(index - 1);
    Token right = tokens.get(index);
    int written = source.lineAt(right.start()) - source.lineAt(left.end());
    int wanted = lineBreaksBetween(left, right, written, codeFrom(index));
    if (wanted == 0) {
      return spaceBetween(left, right);
    }
    int column =
        right.kind().isComment()
            ? indentation.ofCommentBefore(codeFrom(index))
            : indentation.of(right);
    indentation.startLine(column);
    return lineBreak.repeat(wanted) + " ".repeat(column);
  }

  private int lineBreaksBetween(Token left, Token right, int written, @Nullable Token code) {
    if (right.kind().isComment() && written == 0) {
      return 0;
    }
    if (!left.kind().isComment()) {
      if (code != null && breaks.startsBlock(code)) {
        return 2;
      }
      if (right.is(";") || (right.is("{") && isBody(right))) {
        return 0;
      }
    }
    int most = left.is("{") || breaks.closes(right) ? 1 : 2;
    return Math.max(Math.min(written, most), breaks.mustStartLine(right) ? 1 : 0);
  }

  private boolean isBody(Token brace) {
    int next = code + 1;
    while (next < tokens.size() && tokens.get(next).kind().isComment()) {
      next++;
    }
    return !breaks.startsStatement(brace)
        && next < tokens.size()
        && breaks.startsStatement(tokens.get(next));
  }

  /** People align the comments that end their lines, so the space before one is theirs. */
  private String spaceBetween(Token left, Token right) {
    if (right.kind() == TokenKind.LINE_COMMENT) {
      return " ".repeat(Math.max(1, right.start() - left.end()));
    }
    return !right.kind().isComment() && spacing.touch(left, right) ? "" : " ";
  }

  private @Nullable Token codeFrom(int index) {
    code = Math.max(code, index);
    while (code < tokens.size() && tokens.get(code).kind().isComment()) {
      code++;
    }
    return code < tokens.size() ? tokens.get(code) : null;
  }

  private void replace(int start, int end, String text) {
    if (end - start != text.length() || !source.text().startsWith(text, start)) {
      edits.add(new Edit(source.span(start, end), text));
    }
  }
}
