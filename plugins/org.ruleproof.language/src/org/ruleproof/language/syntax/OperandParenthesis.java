package org.ruleproof.language.syntax;

import static org.ruleproof.language.syntax.TokenTypes.keyword;

import java.util.Set;

/** Tells the parenthesis of a filter from a tuple's: see {@code OPERAND_PARENTHESIS}. */
final class OperandParenthesis {
  /** Keeps the scanning of any text linear. */
  private static final int MOST_TOKENS = 200;

  private static final Set<String> CONNECTIVES = Set.of("and", "or", "not", "implies");
  private static final Set<String> COMPARISONS = Set.of("=", "!=", "<", "<=", ">", ">=", "in");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "div", "mod", "++");

  private static final Set<Integer> AND = Set.of(keyword("and"), keyword("∧"));
  private static final Set<Integer> BEFORE_STATEMENT =
      Set.of(keyword(";"), keyword("{"), keyword("}"));

  private OperandParenthesis() {}

  /** Whether a term of a statement can start after a token of this type. */
  static boolean mayFollow(int previous) {
    return AND.contains(previous) || BEFORE_STATEMENT.contains(previous);
  }

  /**
   * Whether the one just scanned holds a condition, or one value that an operator follows. A
   * program's node can start so too, so at the start of a statement there must be a {@code ?} in
   * it.
   */
  static boolean opens(Scanner ahead, int previous) {
    boolean mayBeFilter = AND.contains(previous);
    boolean isCondition = false;
    int depth = 0;
    for (int seen = 0; seen < MOST_TOKENS; seen++) {
      String token = Lexemes.operator(TokenTypes.nextText(ahead));
      switch (token) {
        case "(", "[", "{" -> depth++;
        case "?" -> mayBeFilter = true;
        case ")", "]", "}" -> depth--;
        default -> isCondition |= CONNECTIVES.contains(token) || COMPARISONS.contains(token);
      }
      if (depth < 0) {
        String next = Lexemes.operator(TokenTypes.nextText(ahead));
        return mayBeFilter
            && (isCondition || COMPARISONS.contains(next) || ARITHMETIC.contains(next));
      }
      if (token.isEmpty() || (depth == 0 && token.equals(","))) {
        return false;
      }
    }
    return false;
  }
}
