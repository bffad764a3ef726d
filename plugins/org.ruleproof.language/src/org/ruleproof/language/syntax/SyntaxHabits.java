package org.ruleproof.language.syntax;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.habits.HabitMatch;
import org.ruleproof.language.habits.Habits;
import org.ruleproof.language.habits.Situation;

/** Finds the habit from another language that explains one syntax error. */
final class SyntaxHabits {
  /** Each trial parses the statement again. */
  private static final int MOST_TRIALS = 40;

  private static final Set<String> BEFORE_KEY = Set.of("{", ";", ",");

  private final TokenList tokens;
  private final List<RuleStack.Open> open;
  private final RuleStack.Open statement;
  private final int at;
  private final int maxNesting;
  private final int first;
  private final Span searched;

  /** For a failure at the token {@code at}, inside the statements {@code open}. */
  SyntaxHabits(TokenList tokens, List<RuleStack.Open> open, int at, int maxNesting) {
    this.tokens = tokens;
    this.open = open;
    this.statement = open.get(open.size() - 1);
    this.at = at;
    this.maxNesting = maxNesting;
    this.first = Math.max(statement.start(), at - Habits.MOST_TOKENS / 2);
    this.searched = tokens.span(first, lastSearched());
  }

  private int lastSearched() {
    int last = at;
    while (last < Math.min(tokens.size(), first + Habits.MOST_TOKENS) && !tokens.is(last, ";")) {
      last++;
    }
    return last + 1;
  }

  /**
   * If a {@code ;} may just be missing before the failure, only a fix that works is believed, and
   * none at the start of an equation.
   */
  Optional<Finding> find(ExpectedTokens expected) {
    boolean mayLackSemicolon = tokens.startsLine(at) && expected.allows(";");
    if (mayLackSemicolon && tokens.is(at + 1, "=") && tokens.type(at) != TokenTypes.MEANINGLESS) {
      return Optional.empty();
    }
    return Habits.in(searched, situations(expected)).stream()
        .filter(habit -> first + habit.from() <= at && at <= first + habit.to())
        .filter(this::startsRight)
        // Tuples look too much like the arguments and lambdas of other languages.
        .filter(
            habit ->
                statement.statement() != RestartRule.ASSOCIONS_MEMBER
                    || habit.situation() == Situation.ASSOCIONS
                    || isLoneSign(habit))
        .limit(MOST_TRIALS)
        .filter(
            habit ->
                isLoneSign(habit)
                    || (habit.fix().isEmpty()
                        ? holdsFailure(habit) && !mayLackSemicolon
                        : getsFurther(habit)))
        .findFirst()
        .map(
            habit ->
                Finding.of(Code.SYNTAX, habit.place(), "", habit.message())
                    .suggesting(habit.fix()));
  }

  private Set<Situation> situations(ExpectedTokens expected) {
    Set<Situation> situations = EnumSet.of(Situation.ANYWHERE, Situation.STATEMENT);
    for (RuleStack.Open each : open) {
      if (each.statement() == RestartRule.FORM_MEMBER) {
        situations.add(Situation.FORM_STATEMENT);
        if (!expected.allows("select")) {
          situations.add(Situation.FORM_CLAUSE);
        }
      } else if (each.statement() == RestartRule.PACKAGE_MEMBER) {
        situations.addAll(
            tokens.is(each.start(), "table")
                ? List.of(Situation.TABLE, Situation.KEY)
                : List.of(Situation.PACKAGE_STATEMENT));
      } else if (each.statement() == RestartRule.PROGRAM_MEMBER) {
        situations.add(Situation.PROGRAM);
        if (tokens.is(each.start(), "lemma")) {
          situations.add(Situation.LEMMA);
        }
      } else if (each.statement() == RestartRule.ASSOCIONS_MEMBER) {
        situations.add(Situation.ASSOCIONS);
      } else if (each.statement() == RestartRule.DATAFLOW_MEMBER) {
        situations.addAll(List.of(Situation.DATAFLOW, Situation.DATAFLOW_STATEMENT));
      }
    }
    return situations;
  }

  private boolean startsRight(HabitMatch habit) {
    int start = first + habit.from();
    return switch (habit.situation()) {
      case STATEMENT, FORM_STATEMENT, PACKAGE_STATEMENT, DATAFLOW_STATEMENT ->
          start == statement.start();
      case KEY -> BEFORE_KEY.contains(tokens.text(start - 1));
      default -> true;
    };
  }

  private boolean holdsFailure(HabitMatch habit) {
    return at < first + habit.to();
  }

  /** A sign that means nothing here, such as {@code ==}, is wrong whatever stands around it. */
  private boolean isLoneSign(HabitMatch habit) {
    return habit.situation() == Situation.ANYWHERE
        && habit.place().equals(tokens.span(at, at + 1))
        && tokens.type(at) == TokenTypes.MEANINGLESS;
  }

  /**
   * Whether the parser takes the fix. One word proves little, so it must then take the next token
   * too, unless that is wrong anywhere.
   */
  private boolean getsFurther(HabitMatch habit) {
    String text = searched.source().text();
    String fixed =
        text.substring(tokens.start(statement.start()), habit.place().start()) + habit.fix();
    TokenList trial =
        new TokenList(Source.of("", fixed + text.substring(habit.place().end(), searched.end())));
    int next = 0;
    while (next < trial.size() && trial.start(next) < fixed.length()) {
      next++;
    }
    TokenCursor cursor = new TokenCursor(trial);
    try {
      TreeParser parser = new TreeParser(cursor, new IdentityHashMap<>(), maxNesting);
      if (parser.parse(statement.statement(), 0) != null) {
        return cursor.index() >= next;
      }
    } catch (NestingTooDeep deep) {
      return false;
    }
    boolean isEvident =
        holdsFailure(habit)
            && (habit.to() > habit.from() + 1 || trial.type(next) == TokenTypes.MEANINGLESS);
    return cursor.furthest() >= (isEvident ? next : next + 1);
  }
}
