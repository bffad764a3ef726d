package org.ruleproof.language.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ruleproof.language.parser.antlr.internal.InternalRulesParser;

/** The numbers by which the generated parser knows tokens. */
final class TokenTypes {
  static final int NAME = InternalRulesParser.RULE_ID;
  static final int NUMBER = InternalRulesParser.RULE_NUMBER;
  static final int TEXT = InternalRulesParser.RULE_STRING;
  static final int MEANINGLESS = InternalRulesParser.RULE_ANY_OTHER;

  private static final Map<String, Integer> KEYWORDS = readKeywords();

  private static final Set<String> STARTS_VALUE =
      Set.of("(", "[", "-", "?", "true", "false", "select");

  private static final Set<String> AFTER_SOURCE = Set.of("to", "[");

  private TokenTypes() {}

  static int keyword(String spelling) {
    return KEYWORDS.getOrDefault(spelling, MEANINGLESS);
  }

  /**
   * The type of the token that the scanner stands on, in the text that it scans.
   *
   * @param previous the type of the last token before it that is no comment
   */
  static int of(TokenKind kind, Scanner scanner, String text, int previous) {
    return switch (kind) {
      case WORD -> word(scanner.text(), text, scanner.end());
      case QUOTED_NAME -> scanner.end() - scanner.start() > 2 ? NAME : MEANINGLESS;
      case NUMBER -> NUMBER;
      case TEXT -> TEXT;
      case SYMBOL -> symbol(scanner.text(), text, scanner.end(), previous);
      case LINE_COMMENT -> InternalRulesParser.RULE_SL_COMMENT;
      case BLOCK_COMMENT -> InternalRulesParser.RULE_ML_COMMENT;
      case UNCLOSED -> MEANINGLESS;
    };
  }

  private static int symbol(String symbol, String text, int end, int previous) {
    if (symbol.equals("(")
        && OperandParenthesis.mayFollow(previous)
        && OperandParenthesis.opens(new Scanner(text, end), previous)) {
      return InternalRulesParser.RULE_OPERAND_PARENTHESIS;
    }
    boolean open =
        (symbol.equals("..") || symbol.equals("<..")) && !startsUpperEnd(new Scanner(text, end));
    return open ? InternalRulesParser.RULE_OPEN_DOTS : keyword(symbol);
  }

  /** Whether a value follows the dots of a range: see {@code OPEN_DOTS} in the grammar. */
  private static boolean startsUpperEnd(Scanner ahead) {
    String first = nextText(ahead);
    if (first.equals("{")) {
      return isAtom(nextText(ahead)) && nextText(ahead).equals(":");
    }
    return (isAtom(first) && !opensClause(first, ahead, true)) || STARTS_VALUE.contains(first);
  }

  /**
   * Whether the word just scanned opens a clause that can follow a range, and so is not a name. A
   * name may in turn have a clause after it, as in {@code 1..message message "m"}.
   */
  private static boolean opensClause(String word, Scanner ahead, boolean afterDots) {
    int end = ahead.end();
    String next = nextText(ahead);
    return switch (word) {
      case "shown" -> next.equals("if");
      case "for" -> isAtom(next) && Lexemes.operator(nextText(ahead)).equals("in");
      case "from" ->
          next.startsWith("\"") || (isAtom(next) && AFTER_SOURCE.contains(nextText(ahead)));
      case "message", "requires" ->
          switch (next) {
            case "(" -> ahead.start() > end;
            case "if", "not", "¬", "true", "false", "select" -> true;
            default -> isAtom(next) && !(afterDots && opensClause(next, ahead, false));
          };
      default -> false;
    };
  }

  /** Whether the token is a name, a number or a text. */
  private static boolean isAtom(String token) {
    return !token.isEmpty()
        && !Lexemes.isReserved(token)
        && (Lexemes.continuesName(token.codePointAt(0))
            || token.startsWith("`")
            || token.startsWith("\""));
  }

  private static int word(String word, String text, int end) {
    return word.equals("action") && hasTypedParentheses(new Scanner(text, end))
        ? NAME
        : KEYWORDS.getOrDefault(word, NAME);
  }

  /** Whether parameters and a colon follow: see {@code FunctionName} in the grammar. */
  private static boolean hasTypedParentheses(Scanner ahead) {
    if (!nextText(ahead).equals("(")) {
      return false;
    }
    String token = nextText(ahead);
    while (!token.equals(")") && !token.equals("(") && !token.isEmpty()) {
      token = nextText(ahead);
    }
    return token.equals(")") && nextText(ahead).equals(":");
  }

  static String nextText(Scanner scanner) {
    TokenKind kind = scanner.next();
    while (kind != null && kind.isComment()) {
      kind = scanner.next();
    }
    return scanner.text();
  }

  private static Map<String, Integer> readKeywords() {
    Map<String, Integer> types = new HashMap<>();
    String[] names = InternalRulesParser.tokenNames;
    for (int type = 0; type < names.length; type++) {
      if (names[type].startsWith("'")) {
        types.put(unescape(names[type].substring(1, names[type].length() - 1)), type);
      }
    }
    return types;
  }

  private static String unescape(String name) {
    if (name.startsWith("\\u")) {
      return Character.toString(Integer.parseInt(name.substring(2), 16));
    }
    return name.startsWith("\\") ? name.substring(1) : name;
  }
}
