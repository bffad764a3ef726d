package org.ruleproof.ide.completion;

import org.jspecify.annotations.Nullable;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * One proposal.
 *
 * @param detail a type, a signature or a few words, to show beside the label
 * @param symbol the kind of name that it is; null for a keyword or a template
 * @param start where the text that it replaces starts; it ends at the caret
 * @param snippet what to insert, as the Language Server Protocol writes snippets: {@code ${1:name}}
 *     is a field, {@code $0} the last stop, and a backslash escapes. Later lines are to be indented
 *     as the first is
 */
public record Completion(
    String label, String detail, @Nullable SymbolKind symbol, int start, String snippet) {
  public static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  /** The snippet with each field at its default. */
  public String plainText() {
    return Snippet.expand(snippet, "\n").text();
  }

  public boolean isTemplate() {
    return symbol == null && !snippet.equals(label);
  }
}
