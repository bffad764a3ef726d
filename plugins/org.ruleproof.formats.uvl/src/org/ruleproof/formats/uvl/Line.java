package org.ruleproof.formats.uvl;

import java.util.List;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** The tokens of one line, with a cursor. */
final class Line {
  private final Source source;
  private final int indent;
  private final List<UvlToken> tokens;
  private int at;

  Line(Source source, int indent, List<UvlToken> tokens) {
    this.source = source;
    this.indent = indent;
    this.tokens = tokens;
  }

  int indent() {
    return indent;
  }

  int size() {
    return tokens.size();
  }

  UvlToken peek() {
    return peek(0);
  }

  UvlToken peek(int ahead) {
    if (at + ahead < tokens.size()) {
      return tokens.get(at + ahead);
    }
    int end = tokens.get(tokens.size() - 1).end();
    return new UvlToken(UvlToken.Kind.END, "", end, end);
  }

  UvlToken take() {
    UvlToken token = peek();
    at++;
    return token;
  }

  boolean skip(String sign) {
    boolean found = at < tokens.size() && tokens.get(at).is(sign);
    at += found ? 1 : 0;
    return found;
  }

  boolean skipKeyword(String keyword) {
    boolean found = peek().isKeyword(keyword);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String sign) {
    if (!skip(sign)) {
      throw expected("`" + sign + "`");
    }
  }

  void expectEnd(String otherwise) {
    if (at < tokens.size()) {
      throw expected(otherwise);
    }
  }

  /** A name, whose parts are joined by dots as in {@code alias.Feature}. */
  String name(String what) {
    StringBuilder name = new StringBuilder(namePart(what));
    while (skip(".")) {
      name.append('.').append(namePart("a name"));
    }
    return name.toString();
  }

  private String namePart(String what) {
    if (!peek().canBeName()) {
      throw expected(what);
    }
    return take().text();
  }

  Problem expected(String what) {
    Span place = span(peek());
    String found = at < tokens.size() ? "found `" + place.text() + "`" : "the line ends";
    return Problem.syntax(place, "expected " + what + ", but " + found);
  }

  Span span(UvlToken token) {
    return source.span(token.start(), token.end());
  }

  /** From a token through the last one taken. */
  Span spanFrom(UvlToken first) {
    return source.span(first.start(), tokens.get(Math.min(at, tokens.size()) - 1).end());
  }
}
