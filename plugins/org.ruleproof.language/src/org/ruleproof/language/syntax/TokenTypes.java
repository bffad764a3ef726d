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

  /** The words that can follow a range, and can be names too. */
  private static final Set<String> AFTER_RANGE =
      Set.of("for", "from", "message", "requires", "shown");

  private TokenTypes() {}

  static int keyword(String spelling) {
    return KEYWORDS.getOrDefault(spelling, MEANINGLESS);
  }

  /** The type of the token that the scanner stands on, in the text that it scans. */
  static int of(TokenKind kind, Scanner scanner, String text) {
    return switch (kind) {
      case WORD -> word(scanner.text(), text, scanner.end());
      case QUOTED_NAME -> scanner.end() - scanner.start() > 2 ? NAME : MEANINGLESS;
      case NUMBER -> NUMBER;
      case TEXT -> TEXT;
      case SYMBOL -> symbol(scanner.text(), text, scanner.end());
      case LINE_COMMENT -> InternalRulesParser.RULE_SL_COMMENT;
      case BLOCK_COMMENT -> InternalRulesParser.RULE_ML_COMMENT;
      case UNCLOSED -> MEANINGLESS;
    };
  }

  private static int symbol(String symbol, String text, int end) {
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
    if (AFTER_RANGE.contains(first)) {
      String second = nextText(ahead);
      boolean takesIf = first.equals("shown") || first.equals("message");
      return !(isAtom(second)
          || second.equals("(")
          || second.equals("not")
          || (takesIf && second.equals("if")));
    }
    return isAtom(first) || Set.of("(", "[", "-", "true", "false", "select").contains(first);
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

  private static String nextText(Scanner scanner) {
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
