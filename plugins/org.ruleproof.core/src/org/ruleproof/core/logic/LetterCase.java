package org.ruleproof.core.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.regex.Regex;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Changes the case of each code point on its own, so that a text keeps its size. */
public enum LetterCase implements Uninterpreted.Computation {
  UPPER,
  LOWER;

  /** No later plane has letters with a case. */
  private static final int LAST_CASED = 0x1FFFF;

  @SuppressWarnings("ImmutableEnumChecker") // It is immutable, but not marked so.
  final Uninterpreted function =
      new Uninterpreted(
          name().toLowerCase(Locale.ROOT), List.of(Type.Basic.TEXT), Type.Basic.TEXT, this);

  /** Found when first needed. */
  private static final class Cased {
    static final int[] LETTERS =
        IntStream.rangeClosed(0, LAST_CASED)
            .filter(letter -> UPPER.of(letter) != letter || LOWER.of(letter) != letter)
            .toArray();
  }

  /** The case to which a term changes its operand; null if it does something else. */
  public static @Nullable LetterCase changedBy(Term term) {
    return term.kind() == TermKind.CALL && term.function().computation() instanceof LetterCase own
        ? own
        : null;
  }

  @Override
  public Value at(List<Value> arguments) {
    StringBuilder changed = new StringBuilder();
    arguments.get(0).display().codePoints().map(this::of).forEach(changed::appendCodePoint);
    return new Value.Text(changed.toString());
  }

  /** The texts that it turns into those of a language. */
  Regex preimage(Regex language) {
    return language.replacing(
        characters -> {
          BitSet results = characters.members();
          BitSet sources = characters.members();
          Arrays.stream(Cased.LETTERS).forEach(each -> sources.set(each, results.get(of(each))));
          return Regex.Characters.of(sources);
        });
  }

  /** The texts that it leaves as they are. */
  Regex fixedPoints() {
    BitSet kept = new BitSet();
    kept.set(0, Character.MAX_CODE_POINT + 1);
    Arrays.stream(Cased.LETTERS).filter(each -> of(each) != each).forEach(kept::clear);
    return new Regex.Repetition(Regex.Characters.of(kept), 0, Regex.UNBOUNDED);
  }

  private int of(int character) {
    return this == UPPER ? Character.toUpperCase(character) : Character.toLowerCase(character);
  }
}
