package org.ruleproof.language.syntax;

import java.util.Set;

/** Tells the parenthesis of a filter from a tuple's: see {@code OPERAND_PARENTHESIS}. */
final class OperandParenthesis {
  /** Keeps the scanning of any text linear. */
  private static final int MOST_TOKENS = 200;

  private static final Set<String> CONNECTIVES = Set.of("and", "or", "not", "implies");
  private static final Set<String> COMPARISONS = Set.of("=", "!=", "<", "<=", ">", ">=", "in");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "div", "mod", "++");

  private OperandParenthesis() {}

  /** Whether the one just scanned holds a condition, or one value that an operator follows. */
  static boolean opens(Scanner ahead) {
    boolean isCondition = false;
    int depth = 0;
    for (int seen = 0; seen < MOST_TOKENS; seen++) {
      String token = Lexemes.operator(TokenTypes.nextText(ahead));
      switch (token) {
        case "(", "[", "{" -> depth++;
        case ")", "]", "}" -> depth--;
        default -> isCondition |= CONNECTIVES.contains(token) || COMPARISONS.contains(token);
      }
      if (depth < 0) {
        String next = Lexemes.operator(TokenTypes.nextText(ahead));
        return isCondition || COMPARISONS.contains(next) || ARITHMETIC.contains(next);
      }
      if (token.isEmpty() || (depth == 0 && token.equals(","))) {
        return false;
      }
    }
    return false;
  }
}
