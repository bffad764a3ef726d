package org.ruleproof.language.habits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/**
 * A pattern over tokens, for text that does not parse. Its parts are set apart by spaces. A plain
 * part, or a {@code /regular expression/}, matches one token or a few that touch, as in {@code :=}.
 * Case is ignored. The other parts are placeholders:
 *
 * <ul>
 *   <li>{@code NAME}, {@code TEXT}: one such token
 *   <li>{@code CAPITALS}: a word that has some, which is captured in lower case
 *   <li>{@code OPERAND}: a name, literal or bracket, with its fields, indices and arguments
 *   <li>{@code SUM}: operands with arithmetic between them
 *   <li>{@code ANY}: all up to the pattern's next part, within one argument
 * </ul>
 */
final class TokenPattern {
  /** Where a match ends, and the text of each part that is not a plain token. */
  record Match(int end, List<String> captures) {}

  private record Part(String written, @Nullable Pattern regex) {
    /** The end of the shortest run of touching tokens that it fits. */
    int endFrom(List<Token> tokens, int start) {
      String run = "";
      for (int at = start; at < Math.min(tokens.size(), start + LONGEST_RUN); at++) {
        if (at > start && tokens.get(at - 1).end() < tokens.get(at).start()) {
          break;
        }
        run = run.concat(tokens.get(at).text());
        if (regex != null ? regex.matcher(run).matches() : written.equalsIgnoreCase(run)) {
          return at + 1;
        }
      }
      return NONE;
    }

    boolean captures() {
      return regex != null || Character.isUpperCase(written.charAt(0));
    }
  }

  private static final int NONE = -1;
  private static final int LONGEST_RUN = 3;
  private static final Set<String> OPENERS = Set.of("(", "[", "{");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "++", "div", "mod");

  private final List<Part> parts;

  TokenPattern(String written) {
    parts = Arrays.stream(written.split(" +")).map(TokenPattern::part).toList();
  }

  private static Part part(String written) {
    return new Part(
        written,
        written.length() > 2 && written.startsWith("/")
            ? Pattern.compile(written.substring(1, written.length() - 1), Pattern.CASE_INSENSITIVE)
            : null);
  }

  /** The match that starts at this one of the tokens, which were cut from the text. */
  @Nullable Match match(String text, List<Token> tokens, int start) {
    List<String> captures = new ArrayList<>();
    int at = start;
    for (int i = 0; i < parts.size(); i++) {
      int end = at < tokens.size() ? endOf(i, tokens, at) : NONE;
      if (end == NONE) {
        return null;
      }
      if (parts.get(i).captures()) {
        String found = text.substring(tokens.get(at).start(), tokens.get(end - 1).end());
        boolean lowered = parts.get(i).written().equals("CAPITALS");
        captures.add(lowered ? found.toLowerCase(Locale.ROOT) : found);
      }
      at = end;
    }
    return new Match(at, captures);
  }

  private int endOf(int part, List<Token> tokens, int at) {
    Token token = tokens.get(at);
    return switch (parts.get(part).written()) {
      case "NAME" -> token.isName() ? at + 1 : NONE;
      case "TEXT" -> token.kind() == TokenKind.TEXT ? at + 1 : NONE;
      case "CAPITALS" -> hasCapitals(token) ? at + 1 : NONE;
      case "OPERAND" -> operand(tokens, part > 0 && token.is("-") ? at + 1 : at);
      case "SUM" -> sum(tokens, at);
      case "ANY" -> upTo(parts.get(part + 1), part == 0, tokens, at);
      default -> parts.get(part).endFrom(tokens, at);
    };
  }

  private static boolean hasCapitals(Token token) {
    return token.kind() == TokenKind.WORD && token.text().chars().anyMatch(Character::isUpperCase);
  }

  private static int sum(List<Token> tokens, int start) {
    int end = signed(tokens, start);
    while (end != NONE && ARITHMETIC.contains(text(tokens, end))) {
      int further = signed(tokens, end + 1);
      if (further == NONE) {
        break;
      }
      end = further;
    }
    return end;
  }

  private static int signed(List<Token> tokens, int at) {
    return operand(tokens, text(tokens, at).equals("-") ? at + 1 : at);
  }

  private static int operand(List<Token> tokens, int start) {
    if (start >= tokens.size()) {
      return NONE;
    }
    Token first = tokens.get(start);
    if (first.kind() == TokenKind.NUMBER || first.is("true") || first.is("false")) {
      return start + 1;
    }
    int end = first.isName() || first.kind() == TokenKind.TEXT ? start + 1 : bracket(tokens, start);
    for (int next = end; next != NONE; next = suffix(tokens, end)) {
      end = next;
    }
    return end;
  }

  /** A method's call is left to the pattern, as is an index that is a range. */
  private static int suffix(List<Token> tokens, int at) {
    return switch (text(tokens, at)) {
      case "." -> isField(tokens, at + 1) ? at + 2 : NONE;
      case "(" -> tokens.get(at - 1).isName() ? bracket(tokens, at) : NONE;
      case "[" -> {
        int index = sum(tokens, at + 1);
        yield index != NONE && text(tokens, index).equals("]") ? index + 1 : NONE;
      }
      default -> NONE;
    };
  }

  /** The last of all the tokens is no part of an operand, so that a pattern can name that field. */
  private static boolean isField(List<Token> tokens, int at) {
    return at + 1 < tokens.size() && tokens.get(at).isName() && !tokens.get(at + 1).is("(");
  }

  private static int bracket(List<Token> tokens, int start) {
    if (!OPENERS.contains(text(tokens, start))) {
      return NONE;
    }
    int depth = 0;
    for (int at = start; at < tokens.size(); at++) {
      depth += OPENERS.contains(text(tokens, at)) ? 1 : 0;
      if (CLOSERS.contains(text(tokens, at)) && --depth == 0) {
        return at + 1;
      }
    }
    return NONE;
  }

  /** What a pattern starts with lies within one branch of an {@code if}. */
  private static int upTo(Part next, boolean leading, List<Token> tokens, int start) {
    int at = start;
    while (at != NONE && at < tokens.size()) {
      Token token = tokens.get(at);
      if (at > start && next.endFrom(tokens, at) != NONE) {
        return at;
      }
      boolean branches = leading && (token.is("then") || token.is("else"));
      if (branches || token.is(",") || token.is(";") || CLOSERS.contains(token.text())) {
        return NONE;
      }
      at = OPENERS.contains(token.text()) ? bracket(tokens, at) : at + 1;
    }
    return NONE;
  }

  private static String text(List<Token> tokens, int at) {
    return at < tokens.size() ? tokens.get(at).text() : "";
  }
}
