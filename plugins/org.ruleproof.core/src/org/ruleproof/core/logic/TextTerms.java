package org.ruleproof.core.logic;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.logic.regex.Automaton;
import org.ruleproof.core.logic.regex.Regex;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;

/** Builds the terms that look inside a text, and the lemmas that tie them to sizes and patterns. */
public final class TextTerms {
  private static final Range NEAR = new Range(Num.ZERO, Num.of(100), false);

  private static final Regex ANYTHING =
      new Regex.Repetition(Regex.anyCharacter(), 0, Regex.UNBOUNDED);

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
      Term size = CompoundTerms.size(term.operand(0));
      List<Term> ranges = pattern(term).sizes().ranges().stream().map(size::within).toList();
      return Optional.of(term.implies(term.terms().or(ranges)).and(asMatchOfWhole(term)));
    } else if (term.kind() == TermKind.SUBSTRING) {
      return Optional.of(sizeOfSubstring(term));
    } else if (term.kind() == TermKind.EQUAL) {
      return asMatch(term, term.operand(0), term.operand(1))
          .or(() -> asMatch(term, term.operand(1), term.operand(0)));
    }
    return LetterCase.changedBy(term) == null
        ? Optional.empty()
        : Optional.of(CompoundTerms.size(term).eq(CompoundTerms.size(term.operand(0))));
  }

  /** That a {@link TermKind#CONTAINS} of a constant is a pattern; true of any other. */
  public static Term asSearch(Term contains) {
    if (!isShortText(contains.operand(1), contains.operand(0))) {
      return contains.terms().truth(true);
    }
    Regex part = Regex.literal(contains.operand(1).value().display());
    Regex around = new Regex.Concatenation(List.of(ANYTHING, part, ANYTHING));
    return contains.eq(matches(contains.operand(0), new Automaton(around)));
  }

  private static Term sizeOfSubstring(Term part) {
    Term from = part.operand(1);
    Term to = part.operand(2);
    Term whole = CompoundTerms.size(part.operand(0));
    Term inside = part.terms().number(0).le(from).and(from.le(to)).and(to.le(whole));
    return inside.implies(CompoundTerms.size(part).eq(to.minus(from)));
  }

  /**
   * That a text in one case, or a part at fixed positions, equals a constant or the text itself.
   */
  private static Optional<Term> asMatch(Term equation, Term derived, Term other) {
    LetterCase change = LetterCase.changedBy(derived);
    if (change != null && other == derived.operand(0)) {
      return Optional.of(equation.eq(matches(other, new Automaton(change.fixedPoints()))));
    } else if (!isShortText(other, derived)) {
      return Optional.empty();
    }
    Regex literal = Regex.literal(other.value().display());
    if (change != null) {
      return Optional.of(equation.eq(matches(derived, new Automaton(literal))));
    }
    return isFixedPart(derived) && size(derived) == TermSemantics.size(other.value())
        ? Optional.of(equation.eq(hasAt(derived, literal)))
        : Optional.empty();
  }

  /** That a part at fixed positions is a run of one class, as a test of the whole text. */
  private static Term asMatchOfWhole(Term test) {
    Term part = test.operand(0);
    if (!isFixedPart(part)
        || !(pattern(test).regex() instanceof Regex.Repetition run)
        || !(run.body() instanceof Regex.Characters)
        || !pattern(test).sizes().contains(size(part))) {
      return test.terms().truth(true);
    }
    return part.operand(2)
        .le(CompoundTerms.size(part.operand(0)))
        .implies(test.eq(hasAt(part, new Regex.Repetition(run.body(), size(part), size(part)))));
  }

  /** Whether a text is searched for, or compared with, a short constant. */
  private static boolean isShortText(Term constant, Term text) {
    return text.type() == Type.Basic.TEXT
        && constant.isConstant()
        && NEAR.contains(Num.of(TermSemantics.size(constant.value())));
  }

  /** Whether it is a substring at constant positions near the start. */
  private static boolean isFixedPart(Term term) {
    return term.kind() == TermKind.SUBSTRING
        && term.operands().stream().skip(1).allMatch(end -> end.within(NEAR).isTrue())
        && size(term) > 0;
  }

  private static int size(Term fixedPart) {
    return position(fixedPart, 2) - position(fixedPart, 1);
  }

  private static int position(Term fixedPart, int end) {
    return (int) ((Num) fixedPart.operand(end).value()).longValue();
  }

  /** That the whole text has the part, and it is in a language whose texts all have its size. */
  private static Term hasAt(Term fixedPart, Regex language) {
    int skipped = position(fixedPart, 1);
    Regex whole =
        new Regex.Concatenation(
            List.of(
                new Regex.Repetition(Regex.anyCharacter(), skipped, skipped), language, ANYTHING));
    return matches(fixedPart.operand(0), new Automaton(whole));
  }
}
