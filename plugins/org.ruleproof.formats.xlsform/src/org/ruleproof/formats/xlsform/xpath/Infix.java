package org.ruleproof.formats.xlsform.xpath;

/** The binary operators of XPath. */
public enum Infix {
  OR("or", 0),
  AND("and", 1),
  EQUAL("=", 2),
  UNEQUAL("!=", 2),
  AT_MOST("<=", 3),
  LESS("<", 3),
  AT_LEAST(">=", 3),
  GREATER(">", 3),
  PLUS("+", 4),
  MINUS("-", 4),
  TIMES("*", 5),
  DIV("div", 5),
  MOD("mod", 5),
  UNION("|", 6);

  private final String symbol;
  private final int precedence;

  Infix(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public String symbol() {
    return symbol;
  }

  int precedence() {
    return precedence;
  }

  public boolean isComparison() {
    return precedence == EQUAL.precedence || precedence == LESS.precedence;
  }

  /** The comparison that says the same with its operands swapped. */
  public Infix mirrored() {
    return switch (this) {
      case LESS -> GREATER;
      case GREATER -> LESS;
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      default -> this;
    };
  }

  /** Whether this comparison holds, given the sign of its left operand less its right. */
  public boolean holdsFor(int sign) {
    return switch (this) {
      case EQUAL -> sign == 0;
      case UNEQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
      default -> throw new IllegalStateException(this + " is not a comparison");
    };
  }
}
