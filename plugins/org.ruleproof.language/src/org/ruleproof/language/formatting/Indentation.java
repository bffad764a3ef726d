package org.ruleproof.language.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.syntax.Token;

/** Follows the brackets through a file, and says how far in each line starts. */
final class Indentation {
  private static final int STEP = 2;
  private static final Set<String> OPENERS = Set.of("{", "(", "[", "where", "select");

  /** An open bracket: where its closer goes, and where its latest statement starts, if any does. */
  private static final class Level {
    final int outer;
    int statement = -1;

    Level(int outer) {
      this.outer = outer;
    }
  }

  private final LineBreaks breaks;
  private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level(-STEP)));
  private int line;

  Indentation(LineBreaks breaks) {
    this.breaks = breaks;
  }

  /** The indentation of a line that the token starts. */
  int of(Token token) {
    return breaks.closes(token) ? levels.element().outer : ofCommentBefore(token);
  }

  int ofCommentBefore(@Nullable Token token) {
    Level level = levels.element();
    boolean continues =
        token != null
            && level.statement >= 0
            && !breaks.startsStatement(token)
            && !breaks.closes(token)
            && !token.is("{");
    return level.outer + (continues ? 3 * STEP : STEP);
  }

  void startLine(int indentation) {
    line = indentation;
  }

  void pass(Token token, @Nullable Token next) {
    if (breaks.closes(token)) {
      levels.pop();
    } else if (breaks.startsStatement(token)) {
      levels.element().statement = line;
    }
    if (OPENERS.contains(token.text())) {
      // A body hangs from its statement, even when the heading took several lines.
      boolean body = token.is("{") && next != null && breaks.startsStatement(next);
      levels.push(new Level(body ? Math.max(0, levels.element().statement) : line));
    }
  }
}
