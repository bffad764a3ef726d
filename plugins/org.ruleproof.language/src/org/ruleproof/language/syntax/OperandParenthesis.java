package org.ruleproof.language.syntax;

import java.util.Set;

/** Tells the parenthesis of a filter from a tuple's: see {@code OPERAND_PARENTHESIS}. */
final class OperandParenthesis {
  /** Keeps the scanning of any text linear. */
  private static final int MOST_TOKENS = 200;

  private static final Set<String> OF_CONDITIONS =
      Set.of("=", "!=", "<", "<=", ">", ">=", "in", "and", "or", "not");
  private static final Set<String> OF_VALUES = Set.of("+", "-", "*", "/", "div", "mod", "++");

  private OperandParenthesis() {}

  /** Whether it follows {@code and}, and holds a condition or an operand, over unknowns. */
  static boolean isAt(String text, int offset) {
    return followsAnd(text, offset) && opensOperand(new Scanner(text, offset + 1));
  }

  private static boolean followsAnd(String text, int offset) {
    int end = offset;
    while (end > 0 && Scanner.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.startsWith("∧", end - 1)
        || (end > 3
            && text.startsWith("and", end - 3)
            && !Lexemes.continuesName(text.charAt(end - 4))
            && text.charAt(end - 4) != '-');
  }

  private static boolean opensOperand(Scanner ahead) {
    boolean isCondition = false;
    boolean hasUnknown = false;
    int depth = 0;
    for (int seen = 0; seen < MOST_TOKENS; seen++) {
      String token = Lexemes.operator(TokenTypes.nextText(ahead));
      hasUnknown |= token.equals("?") || isNumberedUnknown(token);
      switch (token) {
        case "(", "[", "{" -> depth++;
        case ")", "]", "}" -> depth--;
        default -> isCondition |= depth == 0 && OF_CONDITIONS.contains(token);
      }
      if (depth < 0) {
        String next = Lexemes.operator(TokenTypes.nextText(ahead));
        return hasUnknown && (isCondition || isOperator(next));
      }
      if (token.isEmpty() || (depth == 0 && token.equals(","))) {
        return false;
      }
    }
    return false;
  }

  private static boolean isNumberedUnknown(String token) {
    return token.length() > 1
        && "xy".indexOf(token.charAt(0)) >= 0
        && Character.isDigit(token.charAt(1));
  }

  private static boolean isOperator(String token) {
    return OF_VALUES.contains(token) || (OF_CONDITIONS.contains(token) && !token.equals("and"));
  }
}
