package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.logic.regex.Automaton;
import org.ruleproof.core.logic.regex.Regex;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;

/** Builds the terms that look inside a text, and the lemmas that tie them to sizes and patterns. */
public final class TextTerms {
  /** Up to here the sizes that a pattern allows are told exactly. */
  private static final int FAR = 300;

  private TextTerms() {}

  public static Term matches(Term text, Automaton pattern) {
    LetterCase change = LetterCase.changedBy(text);
    Term subject = change == null ? text : text.operand(0);
    Automaton language = change == null ? pattern : new Automaton(change.preimage(pattern.regex()));
    return text.terms().make(TermKind.MATCHES, Type.Basic.BOOLEAN, List.of(subject), language);
  }

  /** What a {@link TermKind#MATCHES} tests for. */
  public static Automaton pattern(Term test) {
    return test.detail(Automaton.class);
  }

  /** The characters from one index up to another, counted from 0. */
  public static Term substring(Term text, Term from, Term to) {
    return text.terms().make(TermKind.SUBSTRING, Type.Basic.TEXT, text, from, to);
  }

  public static Term inCase(LetterCase change, Term text) {
    return LetterCase.changedBy(text) == change
        ? text
        : text.terms().call(change.function, List.of(text));
  }

  /** What is true of a term, and is more than a solver can tell from its parts. */
  public static Optional<Term> lemmaOn(Term term) {
    if (term.kind() == TermKind.MATCHES) {
      return Optional.of(term.implies(isAmong(CompoundTerms.size(term.operand(0)), pattern(term))));
    } else if (term.kind() == TermKind.SUBSTRING) {
      return Optional.of(sizeOfSubstring(term));
    } else if (term.kind() == TermKind.EQUAL) {
      return asMatch(term.operand(0), term.operand(1))
          .or(() -> asMatch(term.operand(1), term.operand(0)))
          .map(term::eq);
    }
    return LetterCase.changedBy(term) == null
        ? Optional.empty()
        : Optional.of(CompoundTerms.size(term).eq(CompoundTerms.size(term.operand(0))));
  }

  private static Term isAmong(Term size, Automaton pattern) {
    BitSet sizes = pattern.sizes(FAR);
    List<Term> ranges = new ArrayList<>();
    for (int least = sizes.nextSetBit(0); least >= 0; ) {
      int after = sizes.nextClearBit(least);
      ranges.add(size.within(new Range(Num.of(least), after > FAR ? null : Num.of(after), true)));
      least = sizes.nextSetBit(after);
    }
    return size.terms().or(ranges);
  }

  private static Term sizeOfSubstring(Term part) {
    Term from = part.operand(1);
    Term to = part.operand(2);
    Term whole = CompoundTerms.size(part.operand(0));
    Term inside = part.terms().number(0).le(from).and(from.le(to)).and(to.le(whole));
    return inside.implies(CompoundTerms.size(part).eq(to.minus(from)));
  }

  /** That a text in one case equals a constant, or the text itself. */
  private static Optional<Term> asMatch(Term changed, Term other) {
    LetterCase change = LetterCase.changedBy(changed);
    if (change != null && other.isConstant()) {
      return Optional.of(matches(changed, new Automaton(Regex.literal(other.value().display()))));
    }
    return change != null && other == changed.operand(0)
        ? Optional.of(matches(other, new Automaton(change.fixedPoints())))
        : Optional.empty();
  }
}
