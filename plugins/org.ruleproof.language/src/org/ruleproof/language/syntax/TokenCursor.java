package org.ruleproof.language.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/**
 * The parser's view of a {@link TokenList}. It remembers the furthest token looked at, which after
 * a failure is the first that cannot follow those before it.
 */
final class TokenCursor implements TokenStream {
  private final TokenList tokens;
  private int index;
  private int furthest;
  private int lastMark;
  private int trialIndex = Integer.MAX_VALUE;
  private int trialType;

  TokenCursor(TokenList tokens) {
    this.tokens = tokens;
  }

  TokenList tokens() {
    return tokens;
  }

  void restartAt(int start) {
    index = start;
    furthest = start;
  }

  /** Pretends that the text ends with a token of this type at this index. */
  void endWith(int at, int type) {
    trialIndex = at;
    trialType = type;
  }

  int furthest() {
    return Math.max(furthest, index);
  }

  @Override
  public int LA(int ahead) {
    int at = index + ahead - 1;
    furthest = Math.max(furthest, at);
    if (at < trialIndex) {
      return tokens.type(at);
    }
    return at == trialIndex ? trialType : org.antlr.runtime.Token.EOF;
  }

  @Override
  public org.antlr.runtime.Token LT(int ahead) {
    return get(Math.max(0, index + (ahead > 0 ? ahead - 1 : ahead)));
  }

  @Override
  public org.antlr.runtime.Token get(int at) {
    CommonToken token = new CommonToken(tokens.type(at), tokens.text(at));
    token.setStartIndex(tokens.start(at));
    token.setStopIndex(tokens.end(at) - 1);
    return token;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int mark() {
    lastMark = index;
    return index;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void rewind(int marker) {
    index = marker;
  }

  @Override
  public void rewind() {
    index = lastMark;
  }

  @Override
  public void release(int marker) {}

  @Override
  public void seek(int at) {
    index = at;
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public String getSourceName() {
    return "rules";
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException("the tokens are already read");
  }

  @Override
  public String toString(int start, int stop) {
    throw new UnsupportedOperationException("only ANTLR's own messages need this");
  }

  @Override
  public String toString(org.antlr.runtime.Token start, org.antlr.runtime.Token stop) {
    throw new UnsupportedOperationException("only ANTLR's own messages need this");
  }
}
