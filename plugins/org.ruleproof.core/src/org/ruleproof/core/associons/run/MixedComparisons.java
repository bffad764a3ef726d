package org.ruleproof.core.associons.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Workers;
import org.ruleproof.core.values.Value;

/**
 * Finds {@code mixed-comparison} in the run of one statement. A join tests a filter as early as it
 * can, also on values that a later term would rule out. So a test only raises a suspicion, which
 * costs next to nothing, and a join of its own then confirms it.
 */
final class MixedComparisons {
  static final String ADVICE =
      "In a column with no type, only a plain whole number is a number: `1.50`, `007` and an empty"
          + " cell are texts. Write a number without quotes, and give its column a type, as in"
          + " `amount: decimal`.";

  private final CompiledStatement equation;
  private final Workers workers;
  private final Map<CompiledFilter, Finding> found = new HashMap<>();

  MixedComparisons(CompiledStatement equation, Workers workers) {
    this.equation = equation;
    this.workers = workers;
  }

  List<Finding> findings() {
    return equation.filters().stream().filter(found::containsKey).map(found::get).toList();
  }

  /** Settles what was suspected since the last call. The tuples must still be in the store. */
  void confirm() {
    if (!equation.filters().stream().filter(CompiledFilter::takeMixed).toList().isEmpty()) {
      for (CompiledFilter filter : equation.filters()) {
        if (filter.filter.comparison().orders() && !found.containsKey(filter)) {
          confirm(filter);
        }
      }
    }
  }

  private void confirm(CompiledFilter filter) {
    List<Condition> conditions = new ArrayList<>();
    TuplePattern right = equation.statement().right();
    for (TuplePattern term : equation.statement().left()) {
      // What the statement has added by now may belie a `non` that held when it compared.
      if (!term.negated() || right.negated() || !term.overlaps(right)) {
        conditions.add(equation.atom(term));
      }
    }
    for (CompiledFilter other : equation.filters()) {
      conditions.add(
          other.testing((a, b) -> other.isMixed(a, b) || (other != filter && other.holds(a, b))));
    }
    LeastSolution.of(equation, conditions, filter.inputs(), workers)
        .map(
            each ->
                finding(filter.filter.place(), filter.left.value(each), filter.right.value(each)))
        .ifPresent(finding -> found.put(filter, finding));
  }

  private static Finding finding(Span place, Value left, Value right) {
    List<String> kinds = Stream.of(left, right).sorted(Element.ORDER).map(Element::noun).toList();
    String message =
        "%s compared %s with %s, and every %s counts as greater than every %s"
            .formatted(
                place.quoted(), described(left), described(right), kinds.get(1), kinds.get(0));
    return Finding.of(Code.MIXED_COMPARISON, place, "", message).advising(ADVICE);
  }

  private static String described(Value element) {
    return "the " + Element.noun(element) + " " + element;
  }
}
