package org.ruleproof.core.logic;

import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * The list of the integers from one term to another. Its size and its elements are arithmetic on
 * its ends, so a loop over it needs no theory of lists.
 */
public final class RangeTerms {
  /** No model is checked on a longer one. */
  private static final Num LONGEST = Num.of(100_000);

  private static final Uninterpreted INTEGERS =
      new Uninterpreted(
          "..",
          List.of(Type.Basic.INTEGER, Type.Basic.INTEGER),
          new Type.ListOf(Type.Basic.INTEGER),
          ends ->
              ((Num) ends.get(1)).minus((Num) ends.get(0)).compare(LONGEST) > 0
                  ? Value.ABSENT
                  : integers((Num) ends.get(0), (Num) ends.get(1)));

  private RangeTerms() {}

  public static ListValue integers(Num first, Num last) {
    return ListValue.of(
        Stream.iterate(first, each -> each.compare(last) <= 0, Num.ONE::plus).toList());
  }

  public static Term integers(Term first, Term last) {
    Terms terms = first.terms();
    Term range = terms.call(INTEGERS, List.of(first, last));
    // For where it is one branch of a choice, or is compared whole.
    terms.addFact(range, terms.make(TermKind.SIZE, Type.Basic.INTEGER, range).eq(size(range)));
    for (int i = 0; i < terms.unrolled(); i++) {
      Term index = terms.number(i);
      Term element = terms.make(TermKind.ELEMENT, Type.Basic.INTEGER, range, index);
      terms.addFact(range, index.lt(size(range)).implies(element.eq(element(range, index))));
    }
    return range;
  }

  public static boolean isRange(Term list) {
    return list.kind() == TermKind.CALL && list.function() == INTEGERS;
  }

  static Term size(Term range) {
    Term first = range.operand(0);
    Term last = range.operand(1);
    return first.le(last).pick(last.minus(first).plus(1), range.terms().number(0));
  }

  static Term element(Term range, Term index) {
    return range.operand(0).plus(index);
  }
}
