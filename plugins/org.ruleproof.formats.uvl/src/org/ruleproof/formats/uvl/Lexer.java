package org.ruleproof.formats.uvl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.IgnoreComment;
import org.ruleproof.core.blocks.Suppression;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;

/** Cuts a UVL file into lines of tokens. A line goes on past a line break inside brackets. */
final class Lexer {
  /** Keeps a long run of subtractions from being scanned again for each term. */
  private static final int LONGEST_HYPHENATED = 300;

  private static final List<String> LONG_SIGNS =
      List.of("<=>", "=>", "==", "!=", "<=", ">=", "..", "&&", "||");
  private static final String SIGNS = "!&|()[]{},.<>=+-*/";
  private static final String NAME_SIGNS = "_#§%?\\;$@'";

  private final Source source;
  private final String text;
  private final Budget budget;
  private final Deque<UvlToken> openBrackets = new ArrayDeque<>();
  private final Set<Suppression> suppressions = new HashSet<>();
  private final List<Code> ignored = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();
  private List<UvlToken> tokens = List.of();
  private int indent;
  private int at;

  Lexer(Source source, Budget budget) {
    this.source = source;
    this.text = source.text();
    this.budget = budget;
  }

  /**
   * The next line that holds a token, or null at the end of the file.
   *
   * @param isName whether a word with a hyphen in it is one name, and not a subtraction
   */
  @Nullable Line next(Predicate<String> isName) {
    openBrackets.clear();
    tokens = new ArrayList<>();
    indent = indentation();
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isBreak(c) && openBrackets.isEmpty()) {
        if (!tokens.isEmpty()) {
          break;
        }
        at++;
        indent = indentation();
      } else if (isBreak(c) || isBlank(c)) {
        at++;
      } else if (c != '/' || !skipComment()) {
        tokens.add(token(c, isName));
      }
    }
    if (!openBrackets.isEmpty()) {
      UvlToken open = openBrackets.getLast();
      throw problem(open.start(), open.end(), "this `" + open.text() + "` is never closed");
    }
    if (tokens.isEmpty()) {
      return null;
    }
    for (Code code : ignored) {
      suppressions.add(new Suppression(source.file(), source.lineAt(tokens.get(0).start()), code));
    }
    ignored.clear();
    return new Line(source, indent, tokens);
  }

  /** Whether all of the text has been read. */
  boolean isAtEnd() {
    return at == text.length();
  }

  /** After a problem, whether a bracket, quote or comment has led past the line it began on. */
  boolean hasOverrun() {
    return isAtEnd() || (!tokens.isEmpty() && at > endOfLine(tokens.get(0).end()));
  }

  /**
   * After a problem, the tokens before it on the line where they start, or null if there are none.
   * If it was inside brackets, reading goes on with the line after that one.
   */
  @Nullable Line salvage() {
    if (tokens.isEmpty()) {
      return null;
    }
    int end = endOfLine(tokens.get(0).end());
    if (!openBrackets.isEmpty()) {
      at = end;
      while (!comments.isEmpty() && comments.get(comments.size() - 1).start() > end) {
        comments.remove(comments.size() - 1);
      }
    }
    tokens.removeIf(token -> token.start() >= end);
    return new Line(source, indent, tokens);
  }

  List<Span> comments() {
    return comments;
  }

  /** What the comments on and above the lines so far ask not to be told. */
  Set<Suppression> suppressions() {
    return suppressions;
  }

  private int indentation() {
    int width = 0;
    for (; at < text.length() && isBlank(text.charAt(at)); at++) {
      width += text.charAt(at) == '\t' ? UvlSyntax.TAB_WIDTH - width % UvlSyntax.TAB_WIDTH : 1;
    }
    return width;
  }

  private boolean skipComment() {
    int start = at;
    if (text.startsWith("//", at)) {
      at = endOfLine(at);
      ignored.addAll(IgnoreComment.codes(text.substring(start, at)));
      comments.add(source.span(start, at));
      return true;
    }
    if (!text.startsWith("/*", at)) {
      return false;
    }
    int end = text.indexOf("*/", at + 2);
    at = end < 0 ? text.length() : end + 2;
    comments.add(source.span(start, at));
    if (end < 0) {
      openBrackets.clear();
      throw problem(start, start + 2, "this comment is never closed");
    }
    return true;
  }

  private UvlToken token(char c, Predicate<String> isName) {
    return switch (c) {
      case '"', '“', '”', '„' -> quoted(UvlToken.Kind.QUOTED, c == '"' ? "\"" : "”“\"");
      case '\'', '‘' -> quoted(UvlToken.Kind.TEXT, c == '\'' ? "'" : "’'");
      default -> isNamePart(c) ? word(isName) : sign(c);
    };
  }

  private UvlToken quoted(UvlToken.Kind kind, String closers) {
    int start = at;
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (closers.indexOf(c) >= 0) {
        at = i + 1;
        return new UvlToken(kind, text.substring(start + 1, i), start, at);
      }
      if (isBreak(c) && !inAttributes()) {
        break;
      }
    }
    throw problem(start, start + 1, "this quote is never closed");
  }

  private boolean inAttributes() {
    return !openBrackets.isEmpty() && openBrackets.getLast().is("{");
  }

  private UvlToken word(Predicate<String> isName) {
    int start = at;
    at = endOfWord(start);
    int end = at;
    while (end - start < LONGEST_HYPHENATED
        && text.startsWith("-", end)
        && endOfWord(end + 1) > end + 1) {
      end = endOfWord(end + 1);
    }
    if (end > at && isName.test(text.substring(start, end))) {
      at = end;
    }
    if (endOfDigits(start) < at) {
      return new UvlToken(UvlToken.Kind.WORD, text.substring(start, at), start, at);
    }
    if (text.startsWith(".", at) && endOfDigits(at + 1) > at + 1) {
      at = endOfDigits(at + 1);
    }
    return new UvlToken(UvlToken.Kind.NUMBER, text.substring(start, at), start, at);
  }

  private UvlToken sign(char c) {
    if (SIGNS.indexOf(c) < 0) {
      int end = text.offsetByCodePoints(at, 1);
      String shown =
          Character.isISOControl(c) ? String.format("U+%04X", (int) c) : text.substring(at, end);
      throw problem(at, end, "`" + shown + "` has no meaning here; put such a name in quotes");
    }
    String sign = signAt(c);
    UvlToken token = new UvlToken(UvlToken.Kind.SIGN, sign, at, at + sign.length());
    at = token.end();
    if (c == '(' || c == '[' || c == '{') {
      openBrackets.push(token);
      requireShallow(token);
    } else if (c == ')' || c == ']' || c == '}') {
      openBrackets.poll();
    }
    return token;
  }

  private String signAt(char c) {
    if (at + 1 < text.length() && SIGNS.indexOf(text.charAt(at + 1)) >= 0) {
      for (String sign : LONG_SIGNS) {
        if (text.startsWith(sign, at)) {
          return sign;
        }
      }
    }
    return String.valueOf(c);
  }

  private void requireShallow(UvlToken bracket) {
    try {
      budget.require(Limit.NESTING, openBrackets.size());
    } catch (LimitExceeded exceeded) {
      at = text.length();
      throw new Problem(Finding.limit(source.span(bracket.start(), bracket.end()), exceeded));
    }
  }

  /** A problem, after which reading goes on with the next line. */
  private Problem problem(int start, int end, String message) {
    at = endOfLine(at);
    return Problem.syntax(source.span(start, end), message);
  }

  private int endOfWord(int from) {
    int end = from;
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int endOfDigits(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isQuote(char c) {
    return "\"“”„'‘".indexOf(c) >= 0;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c)
        || NAME_SIGNS.indexOf(c) >= 0
        || (c > 0x7f
            && (Character.isSurrogate(c) || (Character.isUnicodeIdentifierPart(c) && !isBlank(c))));
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || (c > 0x7f && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }
}
