package org.ruleproof.core.logic.regex;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.BadValue;

/** A pattern in RE2's syntax that is well formed, and small enough to be run. */
public final class TextPattern {
  /** RE2/J recurses along its instructions, and sets no bound on them itself. */
  private static final int LARGEST = 5_000;

  private static final int DEEPEST = 100;
  private static final int MOST_REMEMBERED = 500;
  private static final Map<String, TextPattern> REMEMBERED = new ConcurrentHashMap<>();

  /** RE2/J 1.8 never returns from looking for the other cases of these old Cyrillic letters. */
  private static final int FIRST_UNFOLDABLE = 0x1C80;

  private static final int LAST_UNFOLDABLE = 0x1C88;

  private static final java.util.regex.Pattern IGNORES_CASE =
      java.util.regex.Pattern.compile("\\(\\?[msU]*+i");
  private static final java.util.regex.Pattern CHARACTER =
      java.util.regex.Pattern.compile("(?s)\\\\x\\{0*([0-9a-fA-F]{1,6})}|\\\\\\\\|.");

  private final Pattern compiled;
  private final @Nullable Automaton automaton;

  private TextPattern(String source) {
    if (source.length() > LARGEST) {
      throw tooLarge();
    }
    if (IGNORES_CASE.matcher(source).find() && namesUnfoldable(source)) {
      throw new BadValue(
          "a pattern with `(?i)` cannot name the letters U+1C80 to U+1C88, nor a range over them;"
              + " match `lower(t)` without it");
    }
    try {
      Re2Tree tree = Re2Tree.parse(source);
      if (tree.size(DEEPEST) > LARGEST) {
        throw tooLarge();
      }
      compiled = Pattern.compile(source);
      automaton = tree.language(true, true).map(Automaton::new).orElse(null);
    } catch (PatternSyntaxException malformed) {
      throw new BadValue(explain(malformed));
    }
  }

  /**
   * Compiles a pattern, unless that was done lately.
   *
   * @throws BadValue if it is malformed or too large
   */
  public static TextPattern of(String source) {
    TextPattern known = REMEMBERED.get(source);
    if (known == null) {
      known = new TextPattern(source);
      if (REMEMBERED.size() >= MOST_REMEMBERED) {
        REMEMBERED.clear();
      }
      REMEMBERED.put(source, known);
    }
    return known;
  }

  /** Whether the whole text matches. */
  public boolean matches(String text) {
    return compiled.matches(text);
  }

  /** Nothing if it has a word boundary, or an anchor that is not at its start or end. */
  public Optional<Automaton> automaton() {
    return Optional.ofNullable(automaton);
  }

  private static boolean namesUnfoldable(String source) {
    int[] characters =
        CHARACTER
            .matcher(source)
            .results()
            .mapToInt(
                each ->
                    each.group(1) == null
                        ? each.group().codePointAt(0)
                        : Integer.parseInt(each.group(1), 16))
            .toArray();
    for (int i = 0; i < characters.length; i++) {
      int dash = i > 0 && characters[i - 1] == '\\' ? i - 2 : i - 1;
      int low = dash > 0 && characters[dash] == '-' ? characters[dash - 1] : characters[i];
      if (characters[i] >= FIRST_UNFOLDABLE && Math.min(low, characters[i]) <= LAST_UNFOLDABLE) {
        return true;
      }
    }
    return false;
  }

  private static String explain(PatternSyntaxException malformed) {
    String part = malformed.getPattern();
    String problem = malformed.getDescription();
    if (part.matches("(?s)\\(\\?(<?[=!]|<$).*|\\\\[1-9]")) {
      return "a pattern cannot look ahead, look behind or refer back; join several `matches` with"
          + " `and`";
    } else if (problem.equals("invalid repeat count")) {
      problem = "a count goes from low to high, and up to 1000";
    } else if (problem.equals("regexp/syntax: internal error")) {
      return "the pattern is malformed: it has a `)` that closes nothing";
    }
    return "the pattern is malformed: " + problem + (part.isEmpty() ? "" : ", in `" + part + "`");
  }

  private static BadValue tooLarge() {
    return new BadValue(
        "the pattern is too large: the limit is 5,000 parts with its counts multiplied out, and 100"
            + " levels of brackets; write `+` or `*`, and test the length with `size`");
  }
}
