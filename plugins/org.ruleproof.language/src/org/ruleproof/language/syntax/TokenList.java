package org.ruleproof.language.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** The tokens of one text in flat arrays, with the comments apart. Past the end, all are empty. */
final class TokenList {
  private final Source source;
  private final String text;
  private final List<Token> comments = new ArrayList<>();
  private int[] types = new int[256];
  private int[] starts = new int[256];
  private int[] ends = new int[256];
  private int size;

  TokenList(Source source) {
    this.source = source;
    this.text = source.text();
    Scanner scanner = new Scanner(text, 0);
    for (TokenKind kind = scanner.next(); kind != null; kind = scanner.next()) {
      if (kind.isComment()) {
        comments.add(new Token(kind, scanner.start(), scanner.end(), scanner.text()));
      } else {
        int previous = size == 0 ? TokenTypes.MEANINGLESS : types[size - 1];
        add(TokenTypes.of(kind, scanner, text, previous), scanner.start(), scanner.end());
      }
    }
  }

  private void add(int type, int start, int end) {
    if (size == types.length) {
      types = Arrays.copyOf(types, size * 2);
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
    }
    types[size] = type;
    starts[size] = start;
    ends[size++] = end;
  }

  int size() {
    return size;
  }

  List<Token> comments() {
    return comments;
  }

  int type(int index) {
    return index < size ? types[index] : org.antlr.runtime.Token.EOF;
  }

  int start(int index) {
    return index < size ? starts[index] : text.length();
  }

  int end(int index) {
    return index < size ? ends[index] : text.length();
  }

  String text(int index) {
    return index < 0 ? "" : text.substring(start(index), end(index));
  }

  boolean is(int index, String spelling) {
    return index >= 0
        && end(index) - start(index) == spelling.length()
        && text.startsWith(spelling, start(index));
  }

  /** From the token {@code from} up to but not including the token {@code to}. */
  Span span(int from, int to) {
    return source.span(start(from), Math.max(start(from), end(Math.max(from, to - 1))));
  }

  boolean startsLine(int index) {
    for (int at = index == 0 ? 0 : end(index - 1); at < start(index); at++) {
      if (isLineBreak(at)) {
        return true;
      }
    }
    return index == 0;
  }

  /** How far in the token's line starts. */
  int indentation(int index) {
    return TextLines.indentation(source, start(index)).length();
  }

  private boolean isLineBreak(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
