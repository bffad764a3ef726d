package org.ruleproof.formats.xlsform.xpath;

import java.util.List;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** A position in a cell's text, and the words that can be read there. */
final class Cursor {
  private final Source source;
  private final String text;
  private int position;
  private int wordEnd;

  Cursor(Source source) {
    this.source = source;
    this.text = TextNormalization.straight(source.text());
    advance(0);
  }

  int position() {
    return position;
  }

  /** From an earlier position to the end of the last word read. */
  Span since(int start) {
    return source.span(start, wordEnd);
  }

  boolean atEnd() {
    return position == text.length();
  }

  boolean at(String symbol) {
    return text.startsWith(symbol, position);
  }

  boolean take(String symbol) {
    boolean found = at(symbol);
    if (found) {
      advance(symbol.length());
    }
    return found;
  }

  boolean atName() {
    return isNameStart(charAt(position));
  }

  /** A name, with its prefix if it has one: {@code jr:choice-name}. */
  String name() {
    int end = position;
    while (isNamePart(charAt(end)) || (charAt(end) == ':' && isNameStart(charAt(end + 1)))) {
      end++;
    }
    return upTo(end);
  }

  /** Whether a name stands here and is followed by an opening parenthesis. */
  boolean atCall() {
    int start = position;
    int previousEnd = wordEnd;
    boolean call = atName() && !name().isEmpty() && at("(");
    position = start;
    wordEnd = previousEnd;
    return call;
  }

  boolean atNumber() {
    return isDigit(charAt(position)) || (at(".") && isDigit(charAt(position + 1)));
  }

  String number() {
    int end = afterDigits(position);
    return upTo(charAt(end) == '.' ? afterDigits(end + 1) : end);
  }

  /** What stands between an opening of some length and the next {@code closing}. */
  String enclosed(int opening, char closing, String unclosed) throws BadXPath {
    int end = text.indexOf(closing, position + opening);
    if (end < 0) {
      throw new BadXPath(source.span(position, text.length()), unclosed);
    }
    String inside = text.substring(position + opening, end);
    upTo(end + 1);
    return inside;
  }

  /** Says what was expected here, or what was likely meant by the text that stands here instead. */
  BadXPath expected(String what) {
    if (atEnd()) {
      return new BadXPath(
          source.span(wordEnd, wordEnd), "the expression ends where " + what + " should follow");
    }
    for (Slip slip : Slip.COMMON) {
      if (slip.standsAt(text, position)) {
        return new BadXPath(
            source.span(position, position + slip.typed().length()),
            "write `" + slip.meant() + "` for `" + slip.typed() + "`");
      }
    }
    int start = position;
    String found = atName() ? name() : upTo(text.offsetByCodePoints(position, 1));
    return new BadXPath(since(start), "expected " + what + ", but found `" + found + "`");
  }

  /** What people type, by the habit of another language, for an operator of XPath. */
  private record Slip(String typed, String meant) {
    static final List<Slip> COMMON =
        List.of(
            new Slip("&gt;", ">"),
            new Slip("&lt;", "<"),
            new Slip("&&", "and"),
            new Slip("AND", "and"),
            new Slip("And", "and"),
            new Slip("OR", "or"),
            new Slip("Or", "or"),
            new Slip("||", "or"),
            new Slip("==", "="),
            new Slip("<>", "!="),
            new Slip("=>", ">="),
            new Slip("=<", "<="),
            new Slip("–", "-"),
            new Slip("—", "-"),
            new Slip("−", "-"),
            new Slip("≠", "!="),
            new Slip("≤", "<="),
            new Slip("≥", ">="),
            new Slip("/", "div"));

    boolean standsAt(String text, int position) {
      return text.startsWith(typed, position);
    }
  }

  /**
   * Whether a known slip stands here, which must not be read as the operator that it starts with.
   */
  boolean atSlip() {
    return Slip.COMMON.stream().anyMatch(slip -> slip.standsAt(text, position));
  }

  private String upTo(int end) {
    String word = text.substring(position, end);
    advance(word.length());
    return word;
  }

  private void advance(int length) {
    position += length;
    wordEnd = position;
    while (Character.isWhitespace(charAt(position))) {
      position++;
    }
  }

  private int afterDigits(int start) {
    int end = start;
    while (isDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameStart(char c) {
    return Character.isLetter(c) || c == '_';
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }
}
