package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.language.habits.HabitMatch;
import org.ruleproof.language.habits.Habits;
import org.ruleproof.language.habits.Situation;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.syntax.Lexemes;
import org.ruleproof.language.syntax.Scanner;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/** Words {@code unknown-name}, and keeps quiet where another error already explains it. */
public final class UnknownNames {
  /** Each hint looks at every name, so a file of nothing but slips would take quadratic time. */
  private static final int MOST_HINTS = 100;

  /** Likewise, splitting a name tries every pair of its hyphens. */
  private static final int LONGEST_DIFFERENCE = 500;

  private final boolean excuseAll;
  private final Set<String> excused = new HashSet<>();
  private int hints;

  UnknownNames(boolean excuseAll) {
    this.excuseAll = excuseAll;
  }

  /** A statement with a syntax error may have declared any name that it holds. */
  void excuseSkipped(SyntaxTree tree, BlockDeclaration block) {
    for (Span skipped : tree.faultsIn(block).skipped()) {
      Token.allOf(skipped.text()).stream()
          .filter(Token::isName)
          .forEach(token -> excused.add(Lexemes.name(token.text())));
    }
  }

  Optional<Finding> unlessExcused(
      Span place, String name, String noun, Supplier<List<Symbol>> candidates) {
    if (excuseAll || excused.contains(name)) {
      return Optional.empty();
    }
    return Optional.of(
        hints++ < MOST_HINTS
            ? finding(place, name, noun, candidates.get())
            : Finding.of(Code.UNKNOWN_NAME, place, name, fault(name, noun)));
  }

  private static String fault(String name, String noun) {
    return noun.isEmpty()
        ? "`" + name + "` is not declared"
        : "there is no " + noun + " `" + name + "`";
  }

  /** The finding, with its hint. An empty noun means a name that stands as a value. */
  public static Finding finding(Span place, String name, String noun, List<Symbol> known) {
    String message = fault(name, noun);
    Optional<String> difference =
        noun.isEmpty() && name.length() <= LONGEST_DIFFERENCE
            ? asDifference(name, known)
            : Optional.empty();
    if (difference.isPresent()) {
      message += "; to subtract, write `" + difference.get() + "`";
      return Finding.of(Code.UNKNOWN_NAME, place, name, message).suggesting(difference.get());
    }
    Optional<HabitMatch> habit =
        known.stream().anyMatch(symbol -> symbol.name().equalsIgnoreCase(name))
            ? Optional.empty()
            : Habits.in(place, situations(place, noun)).stream().findFirst();
    if (habit.isPresent()) {
      return Finding.of(Code.UNKNOWN_NAME, place, name, message + "; " + habit.get().cure())
          .suggesting(habit.get().fix());
    }
    Optional<String> nearest = NearestName.among(name, known.stream().map(Symbol::name).toList());
    message += nearest.map(other -> "; did you mean `" + other + "`?").orElse("");
    return Finding.of(Code.UNKNOWN_NAME, place, name, message)
        .suggesting(nearest.map(Spelling::name).orElse(""));
  }

  private static Set<Situation> situations(Span place, String noun) {
    return switch (noun) {
      case "" ->
          isKey(place)
              ? Set.of(Situation.UNKNOWN_KEY, Situation.UNKNOWN_VALUE)
              : Set.of(Situation.UNKNOWN_VALUE);
      case "function" -> Set.of(Situation.UNKNOWN_FUNCTION);
      case "type" -> Set.of(Situation.UNKNOWN_TYPE);
      default -> Set.of();
    };
  }

  /** Only the keys of a table have an arrow after them in their statement. */
  private static boolean isKey(Span place) {
    Scanner ahead = new Scanner(place.source().text(), place.end());
    for (int i = 0; i < Habits.MOST_TOKENS && ahead.next() != null; i++) {
      if (ahead.text().equals("->") || ahead.text().equals(";")) {
        break;
      }
    }
    return ahead.text().equals("->");
  }

  /** Reads {@code a-b} as {@code a - b}, taking the longest known name at each step. */
  private static Optional<String> asDifference(String name, List<Symbol> known) {
    Set<String> names = known.stream().map(Symbol::name).collect(Collectors.toSet());
    List<String> terms = new ArrayList<>();
    for (int start = 0; start < name.length(); ) {
      int end = name.length();
      while (end > start && !names.contains(name.substring(start, end))) {
        end = name.lastIndexOf('-', end - 1);
      }
      if (end <= start) {
        return Optional.empty();
      }
      terms.add(name.substring(start, end));
      start = end + 1;
    }
    return terms.size() > 1 ? Optional.of(String.join(" - ", terms)) : Optional.empty();
  }
}
