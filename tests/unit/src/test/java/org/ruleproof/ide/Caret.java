package org.ruleproof.ide;

import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;

/** A text with a caret in it, written {@code ‸}. */
public record Caret(String text, int offset) {
  public static Caret in(String marked) {
    return new Caret(marked.replace("‸", ""), marked.indexOf('‸'));
  }

  public RuleFile read() {
    return Read.text(text);
  }
}
