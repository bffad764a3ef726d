package org.ruleproof.language.syntax;

import org.antlr.runtime.CommonToken;
import org.ruleproof.language.parser.antlr.internal.InternalRulesLexer;

/** Gives the {@link Scanner}'s tokens to Xtext's own parser, which wants the white space too. */
public final class ScannerLexer extends InternalRulesLexer {
  private String text = "";
  private int done;
  private int previous;

  @Override
  public void setCharStream(org.antlr.runtime.CharStream characters) {
    super.setCharStream(characters);
    text = characters.size() == 0 ? "" : characters.substring(0, characters.size() - 1);
    done = 0;
    previous = TokenTypes.MEANINGLESS;
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    if (done == text.length()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Scanner scanner = new Scanner(text, done);
    TokenKind kind = scanner.next();
    if (kind == null || scanner.start() > done) {
      return upTo(scanner.start(), RULE_WS);
    }
    int type = TokenTypes.of(kind, scanner, text, previous);
    previous = kind.isComment() ? previous : type;
    return upTo(scanner.end(), type);
  }

  private CommonToken upTo(int end, int type) {
    CommonToken token = new CommonToken(input, type, DEFAULT_TOKEN_CHANNEL, done, end - 1);
    done = end;
    return token;
  }
}
