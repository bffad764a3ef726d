package org.ruleproof.core.logic.z3;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.UnrolledElements;

/** What in a question Z3 can be slow at or unable to decide, the likeliest cause first. */
enum Obstacle {
  NON_LINEAR(
      "has unknowns on both sides",
      "make one side a constant or a table's value",
      Obstacle::isNonLinear),
  INSIDE_TEXT(
      "looks inside a text",
      "ask for its parts as separate inputs",
      term -> !Z3Tokens.areEnoughFor(term)),
  INSIDE_LIST(
      "takes apart a list of any length",
      "bound the size of the list",
      term -> !Z3ListTokens.areEnoughFor(term)),
  FUNCTION(
      "can only be tried out",
      "narrow the ranges of what it is given, and if it is recursive see that it ends",
      term ->
          term.kind() == TermKind.CALL
              && term.function().computation() != null
              && FoldCall.of(term) == null
              && !RangeTerms.isRange(term)),
  CALENDAR(
      "turns on the lengths of months and years",
      "narrow the ranges of the dates, or claim it of one step at a time",
      term -> CalendarTheory.KINDS.contains(term.kind())),
  ROUNDING(
      "rounds",
      "narrow the ranges of the inputs, or round only the last result",
      term -> Set.of(TermKind.FLOOR, TermKind.DIV, TermKind.MOD).contains(term.kind()));

  private final String trouble;
  private final String cure;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda with no state.
  private final Predicate<Term> test;

  Obstacle(String trouble, String cure, Predicate<Term> test) {
    this.trouble = trouble;
    this.cure = cure;
    this.test = test;
  }

  /**
   * Names the expression that most likely kept Z3 from an answer, and what to try. Of several
   * alike, the nearest to the question.
   */
  static Optional<String> in(List<Term> question) {
    List<Term> cone = ConeOfInfluence.of(question);
    for (Obstacle obstacle : values()) {
      for (Term term : cone) {
        if (!term.place().text().isEmpty() && obstacle.isAt(term)) {
          return Optional.of(obstacle.at(term));
        }
      }
    }
    return Optional.empty();
  }

  /** For a question that short lists do not meet, and that is open for longer ones. */
  static String lengthOf(List<FoldCall> folds) {
    String loop =
        folds.stream()
            .map(fold -> fold.call().place())
            .filter(place -> !place.text().isEmpty())
            .map(place -> ", as in " + place.quoted())
            .findFirst()
            .orElse("");
    return "only a list or set of more than %d elements could show it%s; bound the sizes further, or claim it of each element"
        .formatted(UnrolledElements.UNROLLED, loop);
  }

  boolean isAt(Term term) {
    return test.test(term);
  }

  String at(Term term) {
    boolean placed = !term.place().text().isEmpty() || term.kind() != TermKind.CALL;
    String what = placed ? term.place().quoted() : "`" + term.function().name() + "`";
    return "it depends on " + what + ", which " + trouble + "; " + cure;
  }

  private static boolean isNonLinear(Term term) {
    return switch (term.kind()) {
      case TIMES, QUOTIENT, DIV, MOD ->
          !term.operand(1).isConstant() && new ConstantFactors().distributed(term).isEmpty();
      default -> false;
    };
  }
}
