package org.ruleproof.language.syntax;

import java.util.IdentityHashMap;
import java.util.List;

/** What could have come at a failure, found by trying each token there: the grammar answers. */
final class ExpectedTokens {
  /** Operators are left out: that an expression could go on is no news. */
  private static final List<String> WORTH_NAMING =
      List.of(
          ("; ) ] } { , : then else be only option from to of selected -> => if end when where in"
                  + " and or = > (")
              .split(" "));

  private static final List<String> ALSO_OPERATORS =
      List.of("selected", "where", "in", "and", "or", "=", ">", "(");

  /** Named only where nothing else would do: in a `warn` rule, and in the range of a type. */
  private static final List<String> ENDS_OF_VALUE = List.of("message", "..");

  private final TokenCursor cursor;
  private final TreeParser parser;
  private final RuleStack.Open statement;
  private final int at;

  ExpectedTokens(TokenList tokens, RuleStack.Open statement, int at, int maxNesting) {
    this.cursor = new TokenCursor(tokens);
    this.parser = new TreeParser(cursor, new IdentityHashMap<>(), maxNesting);
    this.statement = statement;
    this.at = at;
  }

  boolean allows(int tokenType) {
    cursor.endWith(at, tokenType);
    parser.parse(statement.statement(), statement.start());
    return cursor.furthest() > at;
  }

  boolean allows(String keyword) {
    return allows(TokenTypes.keyword(keyword));
  }

  /** The punctuation and keywords that could come, likeliest first. */
  List<String> keywords() {
    List<String> all = WORTH_NAMING.stream().filter(this::allows).toList();
    List<String> plain = all.stream().filter(word -> !ALSO_OPERATORS.contains(word)).toList();
    if (plain.isEmpty() && (allows("*") || allows("and"))) {
      return ENDS_OF_VALUE.stream().filter(this::allows).findFirst().map(List::of).orElse(all);
    }
    return (allows("*") || all.contains("(")) && !plain.isEmpty() ? plain : all;
  }
}
