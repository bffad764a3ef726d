package org.ruleproof.core.equations.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Range;

/** Spells a table out for the solver. */
record TableTerms(Table table, Terms terms) {
  /** Whether one of some rows matches, and what the first that does gives. */
  private record Match(Term any, Term value) {}

  /**
   * The value for the keys.
   *
   * @param disjoint whether no rows overlap, so that those with one value can be taken together
   */
  Term lookUp(List<Term> keys, boolean disjoint, Operator.Context context) {
    List<Term> always = Collections.nCopies(keys.size(), terms.truth(true));
    Collection<List<KeyedRow>> groups =
        disjoint
            ? table.rows().stream()
                .collect(Collectors.groupingBy(KeyedRow::value, TreeMap::new, Collectors.toList()))
                .values()
            : table.rows().stream().map(List::of).toList();
    List<Match> matches =
        groups.stream()
            .map(
                rows ->
                    new Match(
                        matchesAny(rows, keys, always),
                        terms.constant(rows.get(0).value(), table.result())))
            .toList();
    Match match =
        matches.isEmpty()
            ? new Match(terms.truth(false), terms.placeholder(table.result()))
            : first(matches);
    context.failsWhen(Fault.Reason.MISSING_KEY, match.any().not());
    return match.value();
  }

  Term matchesAny(List<KeyedRow> rows, List<Term> keys, List<Term> heeded) {
    return terms.or(rows.stream().map(row -> matches(row, keys, heeded)).toList());
  }

  /** Splits in halves, so that a long table gives a shallow term. */
  private static Match first(List<Match> matches) {
    if (matches.size() == 1) {
      return matches.get(0);
    }
    Match sooner = first(matches.subList(0, matches.size() / 2));
    Match later = first(matches.subList(matches.size() / 2, matches.size()));
    return new Match(
        sooner.any().or(later.any()), sooner.any().pick(sooner.value(), later.value()));
  }

  private Term matches(KeyedRow row, List<Term> keys, List<Term> heeded) {
    List<Term> each = new ArrayList<>();
    for (int column = 0; column < keys.size(); column++) {
      Range range = row.keys().get(column);
      Term key = keys.get(column);
      Term fits =
          KeyedRow.isSingle(range)
              ? key.eq(terms.constant(requireNonNull(range.low()), table.keys().get(column)))
              : key.within(range);
      each.add(heeded.get(column).implies(fits));
    }
    return terms.and(each);
  }
}
