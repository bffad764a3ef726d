package org.ruleproof.ide.presentation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.syntax.Lexemes;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/** Colours text: at once from its tokens, and exactly once it has been read. */
public final class Colours {
  private static final Set<String> STATEMENT_WORDS =
      words(
          "import form package program associons dataflow type input menu attention require exclude"
              + " section repeat allow warn let enter terminate table external ensures example expect action test"
              + " requires decreases lemma using load terminator flow persistent store bubble atomic"
              + " invariant eventually end");
  private static final Set<String> JOINING_WORDS =
      words("uses extends shown message be option options from to for requires hint with capacity");
  private static final Set<String> PHRASES =
      Set.of("allow only", "option from", "options from", "persistent flow", "one of", "any of");
  private static final Set<String> POLICIES = words("first all");
  private static final Set<String> BEFORE_STATEMENT = words("; { }");
  private static final Set<String> AFTER_NAME = words("= : , }");

  private Colours() {}

  /**
   * Keywords, comments, texts and numbers, in order. It does not parse, and is quick enough for the
   * thread that paints; whether an everyday word is a keyword is a guess from its neighbours.
   */
  public static List<Highlight> lexical(String text) {
    List<Token> tokens = Token.allOf(text);
    List<Token> code = tokens.stream().filter(token -> !token.kind().isComment()).toList();
    BitSet keywords = new BitSet();
    for (int i = 0; i < code.size(); i++) {
      keywords.set(code.get(i).start(), looksLikeKeyword(code, i, keywords));
    }
    List<Highlight> highlights = new ArrayList<>();
    for (Token token : tokens) {
      Colour colour = keywords.get(token.start()) ? Colour.KEYWORD : plain(token);
      if (colour != null) {
        highlights.add(new Highlight(token.start(), token.end(), colour, false));
      }
    }
    return highlights;
  }

  /** The same, with the guesses put right and every name coloured for what it stands for. */
  public static List<Highlight> semantic(RuleFile file) {
    Map<Integer, Highlight> byStart = new TreeMap<>();
    lexical(file.source().text()).forEach(each -> byStart.put(each.start(), each));
    file.tree()
        .root()
        .eAllContents()
        .forEachRemaining(
            node -> {
              if (node instanceof Name) {
                byStart.remove(file.tree().span(node).start());
              }
            });
    for (Occurrence name : file.symbols().occurrences()) {
      byStart.put(name.place().start(), Highlight.of(name));
    }
    return List.copyOf(byStart.values());
  }

  private static @Nullable Colour plain(Token token) {
    return switch (token.kind()) {
      case NUMBER -> Colour.NUMBER;
      case TEXT -> Colour.TEXT;
      case LINE_COMMENT, BLOCK_COMMENT -> Colour.COMMENT;
      case UNCLOSED -> token.text().startsWith("/") ? Colour.COMMENT : Colour.TEXT;
      case WORD, QUOTED_NAME, SYMBOL -> null;
    };
  }

  private static boolean looksLikeKeyword(List<Token> code, int at, BitSet keywords) {
    String word = code.get(at).text();
    if (code.get(at).kind() != TokenKind.WORD || Lexemes.isReserved(word)) {
      return code.get(at).kind() == TokenKind.WORD;
    }
    String before = at == 0 ? ";" : code.get(at - 1).text();
    String after = textAt(code, at + 1);
    if (BEFORE_STATEMENT.contains(before) && STATEMENT_WORDS.contains(word)) {
      return !AFTER_NAME.contains(after) || (word.equals("end") && !after.equals("="));
    }
    boolean afterKeyword = at > 0 && keywords.get(code.get(at - 1).start());
    boolean afterOperand =
        at > 0
            && (afterKeyword
                ? endsOperand(before)
                : code.get(at - 1).kind() != TokenKind.SYMBOL || endsOperand(before));
    return (afterOperand && JOINING_WORDS.contains(word))
        || (afterKeyword && PHRASES.contains(before + " " + word))
        || (afterKeyword && before.equals("table") && !after.equals("(") && POLICIES.contains(word))
        || (after.equals("of") && PHRASES.contains(word + " of"))
        || ((word.equals("all") || word.equals("some"))
            && Lexemes.operator(textAt(code, at + 2)).equals("in"));
  }

  private static boolean endsOperand(String token) {
    return switch (token) {
      case ")", "]", "}", ">", "..", "<..", "selected", "true", "false", "end" -> true;
      default -> false;
    };
  }

  private static String textAt(List<Token> code, int index) {
    return index < code.size() ? code.get(index).text() : "";
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
