package org.ruleproof.ide.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.ide.presentation.Signatures;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.symbols.UnresolvedName;
import org.ruleproof.language.syntax.Scanner;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/**
 * Proposes what could come at the caret: names of the right type first, then keywords and
 * templates.
 */
public final class Completions {
  private final int start;
  private final TypedPrefix prefix;
  private final List<Completion> proposals = new ArrayList<>();

  private Completions(int start, String prefix) {
    this.start = start;
    this.prefix = new TypedPrefix(prefix);
  }

  /** Best first. */
  public static List<Completion> at(RuleReader reader, Path path, String text, int caret) {
    Token word = wordAt(text, caret);
    if (word == null) {
      return List.of();
    }
    Completions completions = new Completions(word.start(), text.substring(word.start(), caret));
    CompletionContext hole = new CompletionContext(reader, path, text, word.start(), word.end());
    hole.unresolved().ifPresent(completions::addNames);
    completions.addKeywords(hole);
    return completions.proposals;
  }

  /** The name that is being typed, which may be empty; null in a comment, a text or a number. */
  private static @Nullable Token wordAt(String text, int caret) {
    Scanner scanner = new Scanner(text, 0);
    TokenKind kind = scanner.next();
    for (; kind != null && scanner.start() < caret; kind = scanner.next()) {
      // The hyphen of `total-due` is a minus until the next letter is typed.
      boolean hyphen =
          kind == TokenKind.WORD && scanner.end() == caret - 1 && text.charAt(caret - 1) == '-';
      if (hyphen || scanner.end() >= caret) {
        boolean openName = kind == TokenKind.UNCLOSED && scanner.text().startsWith("`");
        if (kind == TokenKind.WORD || kind == TokenKind.QUOTED_NAME || openName) {
          return new Token(kind, scanner.start(), hyphen || openName ? caret : scanner.end(), "");
        }
        if (kind != TokenKind.SYMBOL) {
          return null;
        }
      }
    }
    boolean atWord = scanner.start() == caret && kind == TokenKind.WORD;
    return new Token(TokenKind.WORD, caret, atWord ? scanner.end() : caret, "");
  }

  private void addNames(UnresolvedName unresolved) {
    List<Symbol> candidates = unresolved.candidates().get();
    Type expected = unresolved.expected();
    candidates.stream()
        .filter(
            symbol ->
                !symbol.name().equals(CompletionContext.NAME) && prefix.matches(symbol.name()))
        .filter(
            symbol ->
                symbol.kind() != SymbolKind.PACKAGE
                    || !symbol.extent().encloses(unresolved.place()))
        .filter(
            symbol ->
                symbol.kind() != SymbolKind.LITERAL || expected == null || fits(symbol, expected))
        .sorted(
            Comparator.comparing((Symbol symbol) -> !prefix.begins(symbol.name()))
                .thenComparing(symbol -> !fits(symbol, expected))
                .thenComparing(Symbol::isBuiltIn))
        .forEach(symbol -> proposals.add(proposal(symbol)));
  }

  private static boolean fits(Symbol symbol, @Nullable Type expected) {
    Type type = symbol.type();
    return expected != null && type != null && expected.accepts(type);
  }

  private Completion proposal(Symbol symbol) {
    Symbol menu = symbol.needsOwner() ? symbol.owner() : null;
    String written =
        (menu == null ? "" : Spelling.name(menu.name()) + ".") + Spelling.name(symbol.name());
    String snippet = Completion.escape(written);
    if (symbol.kind().isCallable()) {
      snippet += symbol.parameters().isEmpty() ? "()" : "($0)";
    } else if (symbol.kind() == SymbolKind.TYPE && symbol.isBuiltIn() && symbol.type() == null) {
      snippet += "<$0>";
    }
    return new Completion(written, Signatures.whole(symbol), symbol.kind(), start, snippet);
  }

  private void addKeywords(CompletionContext hole) {
    List<String> keywords = hole.keywords();
    for (String keyword : keywords) {
      if (prefix.begins(keyword)) {
        proposals.add(new Completion(keyword, "keyword", null, start, keyword));
      }
    }
    for (Templates.Template template : Templates.fitting(hole.block(), keywords)) {
      if (prefix.begins(template.label())) {
        proposals.add(
            new Completion(template.label(), "template", null, start, template.snippet()));
      }
    }
  }
}
