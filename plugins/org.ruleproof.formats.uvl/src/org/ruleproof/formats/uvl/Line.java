package org.ruleproof.formats.uvl;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.formats.uvl.UvlPhrase.Role;

/** The tokens of one line, with a cursor. It notes what the parsers take each for. */
final class Line {
  /** The tokens from one index up to another. */
  private record Taken(Role role, int from, int to) {}

  private final Source source;
  private final int indent;
  private final List<UvlToken> tokens;
  private final List<Taken> taken = new ArrayList<>(2);
  private UvlLine.Kind kind = UvlLine.Kind.HEADING;
  private int at;

  Line(Source source, int indent, List<UvlToken> tokens) {
    this.source = source;
    this.indent = indent;
    this.tokens = tokens;
  }

  int indent() {
    return indent;
  }

  void readAs(UvlLine.Kind known) {
    kind = known;
  }

  int size() {
    return tokens.size();
  }

  UvlToken peek() {
    return peek(0);
  }

  UvlToken peek(int ahead) {
    if (at + ahead >= 0 && at + ahead < tokens.size()) {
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

  UvlToken take(Role role) {
    taken.add(new Taken(role, at, at + 1));
    return take();
  }

  /** Corrects the role of what was last taken. */
  void lastWas(Role role) {
    Taken last = taken.remove(taken.size() - 1);
    taken.add(new Taken(role, last.from, last.to));
  }

  boolean skip(String sign) {
    boolean found = at < tokens.size() && tokens.get(at).is(sign);
    at += found ? 1 : 0;
    return found;
  }

  boolean skipKeyword(String keyword) {
    boolean found = peek().isKeyword(keyword);
    if (found) {
      take(Role.KEYWORD);
    }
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
  String name(Role role, String what) {
    int from = at;
    StringBuilder name = new StringBuilder(namePart(what));
    while (skip(".")) {
      name.append('.').append(namePart("a name"));
    }
    taken.add(new Taken(role, from, at));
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

  UvlLine asRead() {
    List<UvlPhrase> phrases = new ArrayList<>(taken.size());
    for (Taken each : taken) {
      List<Span> parts = new ArrayList<>(1);
      StringJoiner text = new StringJoiner(".");
      for (int i = each.from; i < each.to; i += 2) {
        parts.add(span(tokens.get(i)));
        text.add(tokens.get(i).text());
      }
      phrases.add(new UvlPhrase(each.role, text.toString(), parts));
    }
    Span extent = span(tokens.get(0)).through(span(tokens.get(tokens.size() - 1)));
    return new UvlLine(kind, indent, extent, phrases);
  }

  /** From a token through the last one taken. */
  Span spanFrom(UvlToken first) {
    return source.span(first.start(), tokens.get(Math.min(at, tokens.size()) - 1).end());
  }
}
