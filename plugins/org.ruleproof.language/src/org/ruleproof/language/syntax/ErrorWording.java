package org.ruleproof.language.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;

/**
 * Says in plain words why the parser stopped: first habits and known slips, else what was expected.
 */
final class ErrorWording {
  private static final Set<String> WRONG_QUOTES = Set.of("'", "“", "”", "„", "‘", "’", "«");
  private static final Set<String> COMPARISONS = Set.of("=", "!=", "<", "<=", ">", ">=");
  private static final Set<String> AFTER_VALUE = Set.of(";", ")", "]", ",", "end", "message");

  private final TokenList tokens;
  private final int maxNesting;

  ErrorWording(TokenList tokens, int maxNesting) {
    this.tokens = tokens;
    this.maxNesting = maxNesting;
  }

  /** Explains a failure at the token {@code at}, inside the statements {@code open}. */
  Finding explain(List<RuleStack.Open> open, int at) {
    RuleStack.Open inner = open.get(open.size() - 1);
    ExpectedTokens expected = new ExpectedTokens(tokens, inner, at, maxNesting);
    Optional<Finding> habit = new SyntaxHabits(tokens, open, at, maxNesting).find(expected);
    if (habit.isPresent()) {
      return habit.get();
    }
    String lexical = lexicalSlip(at);
    if (lexical != null) {
      return on(at, lexical);
    }
    Finding opening = wrongOpening(inner, at);
    if (opening != null) {
      return opening;
    }
    String slip = knownSlip(expected, at);
    return slip != null ? on(at, slip) : unexpected(expected, at);
  }

  private @Nullable String lexicalSlip(int at) {
    String found = tokens.text(at);
    if (WRONG_QUOTES.contains(found)) {
      return "text is written in straight double quotes, as in \"text\"";
    }
    if (tokens.type(at) != TokenTypes.MEANINGLESS) {
      return null;
    }
    return switch (found.charAt(0)) {
      case '"' -> "this text has no closing `\"` on its line";
      case '/' -> "this comment has no closing `*/`";
      case '`' ->
          found.equals("``")
              ? "a name cannot be empty"
              : "this name has no closing backtick on its line";
      default -> "the character " + describe(found.codePointAt(0)) + " has no meaning here";
    };
  }

  private static String describe(int character) {
    int type = Character.getType(character);
    boolean invisible = type == Character.CONTROL || type == Character.FORMAT;
    return invisible ? "U+%04X".formatted(character) : "`" + Character.toString(character) + "`";
  }

  /** A statement whose first word is wrong fails at that word, or just after it. */
  private @Nullable Finding wrongOpening(RuleStack.Open open, int at) {
    if (open.statement() == RestartRule.BLOCK && at == open.start()) {
      return strayAtTop(at);
    }
    for (BlockKind kind : BlockKind.values()) {
      if (kind.member() == open.statement() && isStrayOpening(kind, open.start(), at)) {
        return strayOpening(kind, open.start());
      }
    }
    return null;
  }

  private Finding strayAtTop(int at) {
    if (tokens.is(at, "}")) {
      return on(at, "this `}` closes nothing");
    }
    List<String> words = Arrays.stream(BlockKind.values()).map(BlockKind::keyword).toList();
    return on(at, "expected " + either(words) + ", but found " + found(at))
        .suggesting(NearestName.among(tokens.text(at), words).orElse(""));
  }

  private boolean isStrayOpening(BlockKind kind, int start, int at) {
    String first = tokens.text(start);
    if (at == start) {
      return !Lexemes.isReserved(first) || !tokens.is(at + 1, "=");
    }
    return at == start + 1
        && Lexemes.startsName(first.codePointAt(0))
        && !first.equals("non")
        && !kind.statementWords().contains(first)
        && (kind == BlockKind.FORM || kind == BlockKind.DATAFLOW || isOnSameLineWord(at));
  }

  private boolean isOnSameLineWord(int at) {
    return at < tokens.size()
        && !tokens.startsLine(at)
        && (Lexemes.startsName(tokens.text(at).codePointAt(0))
            || tokens.type(at) == TokenTypes.TEXT);
  }

  private Finding strayOpening(BlockKind kind, int at) {
    String message =
        "no statement of this `%s` block starts with %s".formatted(kind.keyword(), found(at));
    return NearestName.among(tokens.text(at), kind.statementWords())
        .map(word -> on(at, message + "; did you mean `" + word + "`?").suggesting(word))
        .orElseGet(
            () ->
                on(at, message).advising("Most start with " + either(kind.statementWords()) + "."));
  }

  private @Nullable String knownSlip(ExpectedTokens expected, int at) {
    String found = Lexemes.operator(tokens.text(at));
    String before = tokens.text(at - 1);
    if (COMPARISONS.contains(found) && expected.allows("*") && expected.allows("and")) {
      return "comparisons do not chain: write `a < b and b < c`";
    }
    if ((found.equals("if") || found.equals("not")) && expected.allows("select")) {
      return startsOperand(at) ? "`" + found + "` needs parentheses around it here" : null;
    }
    if (AFTER_VALUE.contains(found) && expected.allows("else")) {
      return "this `if` needs an `else`, since it must have a value in either case";
    }
    if ((before.equals("all") || before.equals("some")) && tokens.is(at + 1, "in")) {
      return "`" + before + " ... in ...: ...` needs parentheses around it here";
    }
    if (Lexemes.isReserved(tokens.text(at))
        && !tokens.startsLine(at)
        && (expected.allows(TokenTypes.NAME) && !expected.allows("select"))) {
      return "`" + found + "` is a reserved word; to use it as a name, put it in backticks";
    }
    return null;
  }

  /** An {@code if} with no {@code then} is the rule's own, and the value before it is missing. */
  private boolean startsOperand(int at) {
    int next = at;
    while (next < tokens.size() && !tokens.is(next, ";") && !tokens.is(next, "then")) {
      next++;
    }
    return tokens.is(at, "not") || tokens.is(next, "then");
  }

  private Finding unexpected(ExpectedTokens expected, int at) {
    boolean lineEnded = at >= tokens.size() || tokens.startsLine(at);
    if (lineEnded && expected.allows(";")) {
      return on(at - 1, "expected `;` after " + found(at - 1))
          .suggesting(tokens.text(at - 1) + ";");
    }
    String wanted = wanted(expected);
    return lineEnded && at > 0
        ? on(at - 1, "expected " + wanted + " after " + found(at - 1))
        : on(at, "expected " + wanted + ", but found " + found(at));
  }

  private static String wanted(ExpectedTokens expected) {
    if (expected.allows("select")) {
      return "a value";
    }
    if (expected.allows(TokenTypes.NAME)) {
      if (expected.allows("?")) {
        return "a name, a number, a text or an unknown";
      }
      String orClose = expected.allows("}") ? " or `}`" : "";
      return (expected.allows("{") ? "a type" : "a name") + orClose;
    }
    if (expected.allows(TokenTypes.NUMBER)) {
      return "a number";
    }
    List<String> keywords = expected.keywords();
    return keywords.isEmpty() ? "a text in double quotes" : either(keywords);
  }

  private static String either(List<String> words) {
    int last = words.size() - 1;
    String others = last == 0 ? "" : "`" + String.join("`, `", words.subList(0, last)) + "` or ";
    return others + "`" + words.get(last) + "`";
  }

  private String found(int at) {
    if (tokens.type(at) == TokenTypes.TEXT) {
      return "a text";
    }
    String text = tokens.text(at).replace("`", "");
    return "`" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "`";
  }

  Finding on(int at, String message) {
    return Finding.of(Code.SYNTAX, tokens.span(at, at + 1), "", message);
  }
}
