package org.ruleproof.language.syntax;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.GrammarUtil;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Limit;

/**
 * How a half-typed statement can go on. It asks the parser, so it cannot differ from the grammar.
 */
public final class Continuation {
  /** In the order that ends a statement soonest. */
  private static final List<String> CLOSERS =
      List.of(
          "; ) ] } then else -> be to from message : = > _ 1 \"\" ( { if only option when end"
              .split(" "));

  /** What tells a keyword from a name that is spelt the same: a name cannot have these after it. */
  private static final List<String> WITNESSES =
      List.of("_", "\"\"", "of", "only", "flow", "if", "when", "{", ";");

  private static final int MOST_CLOSERS = 100;
  private static final int MAX_NESTING = (int) Limit.NESTING.standard();

  private enum Outcome {
    WRONG,
    UNFINISHED,
    WHOLE
  }

  private final RestartRule statement;
  private final String begun;

  /** The start of a member of a block of this kind or, with no kind, of a block. */
  public Continuation(@Nullable BlockKind block, String begun) {
    this.statement = block == null ? RestartRule.BLOCK : block.member();
    this.begun = begun;
  }

  /** The words that could come next as keywords, in alphabetical order. */
  public List<String> keywords() {
    boolean nameFits = fits("_");
    List<String> witnesses = WITNESSES.stream().filter(after -> !fits("_ " + after)).toList();
    return GrammarUtil.getAllKeywords(RulesGrammar.ACCESS.getGrammar()).stream()
        .filter(word -> Character.isLetter(word.charAt(0)) && fits(word))
        .filter(
            word ->
                !nameFits
                    || Lexemes.isReserved(word)
                    || witnesses.stream().anyMatch(after -> fits(word + " " + after)))
        .sorted()
        .toList();
  }

  /** Tokens that would finish the statement; as many as could be found. */
  public List<String> closers() {
    List<String> closers = new ArrayList<>();
    String added = "";
    while (closers.size() < MOST_CLOSERS && outcome(added) == Outcome.UNFINISHED) {
      String before = added;
      // A name can be `end`, so where both fit, the one that leads out must be tried first.
      Optional<String> next =
          before.endsWith(";") && fits(before + " end ;")
              ? Optional.of("end")
              : CLOSERS.stream().filter(token -> fits(before + " " + token)).findFirst();
      if (next.isEmpty()) {
        break;
      }
      closers.add(next.get());
      added += " " + next.get();
    }
    return closers;
  }

  private boolean fits(String more) {
    return outcome(more) != Outcome.WRONG;
  }

  private Outcome outcome(String more) {
    TokenList tokens = new TokenList(Source.of("", begun + " " + more));
    TokenCursor cursor = new TokenCursor(tokens);
    try {
      if (new TreeParser(cursor, new IdentityHashMap<>(), MAX_NESTING).parse(statement, 0)
          != null) {
        return cursor.index() == tokens.size() ? Outcome.WHOLE : Outcome.WRONG;
      }
    } catch (NestingTooDeep deep) {
      return Outcome.WRONG;
    }
    return cursor.furthest() >= tokens.size() ? Outcome.UNFINISHED : Outcome.WRONG;
  }
}
