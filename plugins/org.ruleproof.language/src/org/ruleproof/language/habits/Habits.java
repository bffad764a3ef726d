package org.ruleproof.language.habits;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.syntax.Scanner;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/** The habits of {@code habits.txt}, which is read at the first error. */
public final class Habits {
  private record Habit(Situation situation, TokenPattern pattern, String fix, String lesson) {}

  /** Searching takes time with the square of this, and a longer habit is rare. */
  public static final int MOST_TOKENS = 160;

  private static final Pattern CAPTURE = Pattern.compile("\\$(\\d)");
  private static final List<Habit> ALL = read();

  private Habits() {}

  /** Every match in the first tokens of the text: by the order of habits, then from the left. */
  public static List<HabitMatch> in(Span text, Set<Situation> situations) {
    Source source = text.source();
    List<Token> tokens = tokens(text);
    List<HabitMatch> found = new ArrayList<>();
    for (Habit habit : ALL) {
      for (int at = 0; at < tokens.size() && situations.contains(habit.situation()); at++) {
        TokenPattern.Match match = habit.pattern().match(source.text(), tokens, at);
        if (match != null) {
          Span place = source.span(tokens.get(at).start(), tokens.get(match.end() - 1).end());
          String fix = setApart(filled(habit.fix(), match, code -> code), place);
          String lesson = filled(habit.lesson(), match, HabitMatch::inOneLine);
          found.add(new HabitMatch(habit.situation(), place, at, match.end(), fix, lesson));
        }
      }
    }
    return found;
  }

  private static List<Token> tokens(Span text) {
    List<Token> tokens = new ArrayList<>();
    Scanner scanner = new Scanner(text.source().text(), text.start());
    TokenKind kind = scanner.next();
    while (kind != null && scanner.start() < text.end() && tokens.size() < MOST_TOKENS) {
      if (!kind.isComment()) {
        tokens.add(new Token(kind, scanner.start(), scanner.end(), scanner.text()));
      }
      kind = scanner.next();
    }
    return tokens;
  }

  private static String filled(
      String template, TokenPattern.Match match, UnaryOperator<String> shown) {
    return CAPTURE
        .matcher(template)
        .replaceAll(
            number ->
                Matcher.quoteReplacement(
                    shown.apply(match.captures().get(Integer.parseInt(number.group(1)) - 1))));
  }

  /** A word in place of a sign, as in {@code !a}, must not run into its neighbours. */
  private static String setApart(String fix, Span place) {
    if (fix.isEmpty()) {
      return fix;
    }
    String text = place.source().text();
    boolean before = isInWord(text, place.start() - 1) && isInWord(fix, 0);
    boolean after = isInWord(text, place.end()) && isInWord(fix, fix.length() - 1);
    return (before ? " " : "") + fix + (after ? " " : "");
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0 && at < text.length() && Character.isUnicodeIdentifierPart(text.charAt(at));
  }

  private static List<Habit> read() {
    List<Habit> habits = new ArrayList<>();
    Situation situation = Situation.ANYWHERE;
    for (String line : file().lines().toList()) {
      if (line.matches("\\[[a-z ]+]")) {
        String heading = line.substring(1, line.length() - 1);
        situation = Situation.valueOf(heading.toUpperCase(Locale.ROOT).replace(' ', '_'));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        List<String> taught = Splitter.on(" ::: ").trimResults().splitToList(line);
        List<String> fixed = Splitter.on(" ==> ").trimResults().splitToList(taught.get(0));
        habits.add(
            new Habit(situation, new TokenPattern(fixed.get(0)), second(fixed), second(taught)));
      }
    }
    return List.copyOf(habits);
  }

  private static String second(List<String> parts) {
    return parts.size() > 1 ? parts.get(1) : "";
  }

  private static String file() {
    try (InputStream in = Objects.requireNonNull(Habits.class.getResourceAsStream("habits.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
