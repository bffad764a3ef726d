package org.ruleproof.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens. It never fails, and is the one definition of the grammar's terminals. */
public final class Scanner {
  /** Longest first. The last four are not operators: they are cut whole to be refused by name. */
  private static final List<String> LONG_SYMBOLS =
      List.of(
          "<..<", "<..", "..<", "..", "->", "=>", "!=", "<=", ">=", "++", "==", "<>", "&&", "||");

  private final String text;
  private int start;
  private int end;

  public Scanner(String text, int from) {
    this.text = text;
    this.start = from;
    this.end = from;
  }

  /** Moves to the next token, and gives its kind, or null at the end of the text. */
  public @Nullable TokenKind next() {
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    start = end;
    if (end == text.length()) {
      return null;
    }
    int first = text.codePointAt(end);
    if (Lexemes.startsName(first)) {
      return word();
    }
    if (isDigit(first)) {
      return number();
    }
    if (first == '"' || first == '`') {
      return quoted((char) first);
    }
    return first == '/' && (at(end + 1) == '/' || at(end + 1) == '*') ? comment() : symbol(first);
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public String text() {
    return text.substring(start, end);
  }

  /** Includes no-break spaces, and a byte order mark left in the text. */
  public static boolean isSpace(char c) {
    return c == ' '
        || Character.isWhitespace(c)
        || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  private TokenKind word() {
    while (true) {
      int c = at(end);
      if (!Lexemes.continuesName(c) && !(c == '-' && Character.isLetter(at(end + 1)))) {
        return TokenKind.WORD;
      }
      end += Character.charCount(c);
    }
  }

  private TokenKind number() {
    skipDigits();
    if (at(end) == '.' && isDigit(at(end + 1))) {
      end++;
      skipDigits();
    }
    // In `7%2` the sign is another language's `mod`, and is refused as that.
    if (at(end) == '%' && !Lexemes.continuesName(at(end + 1)) && at(end + 1) != '(') {
      end++;
    }
    return TokenKind.NUMBER;
  }

  private TokenKind quoted(char quote) {
    for (end++; !endsLine(end); end++) {
      char c = text.charAt(end);
      if (c == quote) {
        end++;
        return quote == '"' ? TokenKind.TEXT : TokenKind.QUOTED_NAME;
      }
      if (c == '\\' && !endsLine(end + 1)) {
        end++;
      }
    }
    return TokenKind.UNCLOSED;
  }

  private TokenKind comment() {
    if (at(end + 1) == '/') {
      while (!endsLine(end)) {
        end++;
      }
      return TokenKind.LINE_COMMENT;
    }
    int close = text.indexOf("*/", end + 2);
    end = close < 0 ? text.length() : close + 2;
    return close < 0 ? TokenKind.UNCLOSED : TokenKind.BLOCK_COMMENT;
  }

  private TokenKind symbol(int first) {
    if (first == '>' && at(end + 1) == '=' && closesType(end)) {
      end++;
      return TokenKind.SYMBOL;
    }
    for (String symbol : LONG_SYMBOLS) {
      if (symbol.charAt(0) == first && text.startsWith(symbol, end)) {
        end += symbol.length();
        return TokenKind.SYMBOL;
      }
    }
    end += Character.charCount(first);
    return TokenKind.SYMBOL;
  }

  /**
   * Whether the {@code >} here ends a type, as in {@code xs: list<integer>= [1]}. Comparisons do
   * not chain, so one that follows {@code <name} or {@code >} cannot be a comparison.
   */
  private boolean closesType(int offset) {
    int before = offset;
    while (before > 0 && Lexemes.continuesName(text.charAt(before - 1))) {
      before--;
    }
    return before == offset
        ? text.startsWith(">", before - 1)
        : text.startsWith("list<", before - 5) || text.startsWith("set<", before - 4);
  }

  private void skipDigits() {
    while (isDigit(at(end)) || (at(end) == '_' && isDigit(at(end + 1)))) {
      end++;
    }
  }

  private boolean endsLine(int offset) {
    return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private int at(int offset) {
    return offset < text.length() ? text.codePointAt(offset) : ' ';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
