package org.ruleproof.core.logic.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruleproof.core.values.Type.Basic.TEXT;

import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.LetterCase;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.TextTerms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Value;

/** What proofs take a pattern to mean must be what RE2/J does with it. */
class PatternTest {
  private static final List<String> ATOMS =
      List.of(
          "a", "b", "A", "ab", ".", "[ab]", "[^a]", "\\d", "\\W", "\\n", "(?i:a)", "(?s:.)", "😀",
          "", "^", "$", "(?m:^)", "\\b", "\\p{Lu}");
  private static final List<String> REPEATS =
      List.of("*", "+", "?", "*?", "{2}", "{0}", "{0,2}", "{1,2}", "{2,}");

  /** One of each kind of character that the atoms tell apart, in either case too. */
  private static final List<String> ALPHABET =
      List.of("a", "b", "A", "B", "z", "Z", "É", "é", "0", "\n", "😀", "-");

  private static final int LONGEST = 3;
  private static final List<String> TEXTS = texts();

  private static List<String> texts() {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; size(texts.get(i)) < LONGEST; i++) {
      String shorter = texts.get(i);
      ALPHABET.forEach(character -> texts.add(shorter + character));
    }
    return texts;
  }

  private static int size(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String pattern(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
      case 1, 2 -> pattern(random, depth - 1) + pattern(random, depth - 1);
      case 3 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
      default ->
          "(?:" + pattern(random, depth - 1) + ")" + REPEATS.get(random.nextInt(REPEATS.size()));
    };
  }

  private static String provablePattern(Random random) {
    return Stream.generate(() -> pattern(random, 2))
        .filter(source -> TextPattern.of(source).automaton().isPresent())
        .findFirst()
        .orElseThrow();
  }

  private static Term matches(Term text, String source) {
    return TextTerms.matches(text, TextPattern.of(source).automaton().orElseThrow());
  }

  @Test
  void theAutomatonAcceptsWhatRe2Matches() {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < 400; i++) {
      String source = pattern(random, 3);
      Optional<Automaton> automaton = TextPattern.of(source).automaton();
      if (automaton.isPresent()) {
        List<String> matching = TEXTS.stream().filter(Pattern.compile(source)::matches).toList();
        assertThat(TEXTS.stream().filter(automaton.get()::accepts).toList())
            .as(source)
            .isEqualTo(matching);
        SizeSet sizes = automaton.get().sizes();
        assertThat(matching).as(source).allMatch(text -> sizes.contains(size(text)));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(200);
  }

  @Test
  void theSolverFindsATextJustWhenThereIsOne() {
    Random random = new Random(2);
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < 150; i++) {
      String wanted = provablePattern(random);
      String other = provablePattern(random);
      boolean alsoOther = random.nextBoolean();
      LetterCase change = LetterCase.values()[random.nextInt(2)];
      boolean changed = random.nextInt(4) == 0;
      int size = random.nextInt(LONGEST + 1);
      Pattern first = Pattern.compile(wanted);
      Pattern second = Pattern.compile(other);
      Predicate<String> fits =
          text ->
              size(text) == size
                  && !text.equals("a")
                  && first.matches(text)
                  && second.matches(
                          changed ? change.at(List.of(new Value.Text(text))).display() : text)
                      == alsoOther;
      Terms terms = new Terms();
      Term text = terms.variable("text", TEXT);
      try (Solver solver = new Solver(Budget.STANDARD)) {
        Verdict verdict =
            solver.check(
                CompoundTerms.size(text).eq(terms.number(size)),
                text.eq(terms.constant(new Value.Text("a"), TEXT)).not(),
                matches(text, wanted),
                matches(changed ? TextTerms.inCase(change, text) : text, other)
                    .eq(terms.truth(alsoOther)));
        String label = "%d: %s, %s".formatted(i, wanted, other);
        if (verdict instanceof Verdict.Possible possible) {
          assertThat(possible.model().valueOf(text).display()).as(label).matches(fits);
        } else {
          assertThat(verdict).as(label).isInstanceOf(Verdict.Impossible.class);
          assertThat(TEXTS).as(label).noneMatch(fits);
        }
        outcomes.add(verdict instanceof Verdict.Possible);
      }
    }
    assertThat(outcomes).hasSize(2);
  }

  /** Only Z3's strings know what two texts make when they are joined. */
  @Test
  void z3sExpressionsMatchWhatRe2Matches() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      String source = provablePattern(random);
      Pattern pattern = Pattern.compile(source);
      List<String> matching = TEXTS.stream().filter(pattern::matches).toList();
      List<String> pool = matching.isEmpty() || random.nextBoolean() ? TEXTS : matching;
      String whole = pool.get(random.nextInt(pool.size()));
      int cut = whole.offsetByCodePoints(0, size(whole) / 2);
      Terms terms = new Terms();
      Term start = terms.variable("start", TEXT);
      Term end = terms.constant(new Value.Text(whole.substring(cut)), TEXT);
      try (Solver solver = new Solver(Budget.STANDARD)) {
        Verdict differs =
            solver.check(
                start.eq(terms.constant(new Value.Text(whole.substring(0, cut)), TEXT)),
                matches(CompoundTerms.combine(TermKind.CONCAT, start, end), source)
                    .eq(terms.truth(!pattern.matches(whole))));
        assertThat(differs).as("%s on %s", source, whole).isInstanceOf(Verdict.Impossible.class);
      }
    }
  }

  @Test
  void thePatternsThatAreJustSmallEnoughCanBeRun() {
    for (String source : List.of(".{0,1000}", "(?:a?){1000}", "(?:(?:a*)*){800}", "(){1000}a*")) {
      assertThat(TextPattern.of(source).matches("aaa")).as(source).isTrue();
      assertThat(TextPattern.of(source).automaton().orElseThrow().accepts("aaa")).isTrue();
    }
  }

  @Test
  void whatWouldExhaustRe2IsRefused() {
    for (String source :
        List.of(
            "((a{1000}){1000}){1000}",
            "(".repeat(2000) + ")".repeat(2000),
            "a".repeat(1_000_000),
            "(?i)\u1C80",
            "(?si:[a-\\x{2000}])",
            "(?i)[\\x00-\\\u2000]")) {
      assertThatThrownBy(() -> TextPattern.of(source)).isInstanceOf(BadValue.class);
    }
  }

  @Test
  void everyOtherLetterCanIgnoreItsCase() {
    assertThat(TextPattern.of("(?i)[a-\\x{1C7F}]").matches("Ж")).isTrue();
    assertThat(TextPattern.of("(?i)[\\x{1C89}-\\x{10FFFF}]").matches("Ạ")).isTrue();
  }
}
