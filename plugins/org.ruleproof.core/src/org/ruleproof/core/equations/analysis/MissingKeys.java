package org.ruleproof.core.equations.analysis;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * Tells which missing keys are faults of the rules. That a list of article codes lacks some text is
 * none; a hole between ranges is one, and so is a code that another table has.
 */
final class MissingKeys {
  private record Lookup(Table table, List<Term> keys) {}

  private final Map<Term, Set<Lookup>> byKey = new HashMap<>();

  MissingKeys(List<FaultCondition> hazards) {
    for (FaultCondition hazard : hazards) {
      if (hazard.operator() instanceof Table table) {
        Lookup lookup = new Lookup(table, hazard.operands());
        lookup
            .keys()
            .forEach(key -> byKey.computeIfAbsent(key, term -> new LinkedHashSet<>()).add(lookup));
      }
    }
  }

  /** When a key that the table lacks ought to be in it. */
  Term isGap(Table table, List<Term> keys) {
    Terms terms = keys.get(0).terms();
    if (keys.stream().allMatch(Term::isConstant)) {
      return terms.truth(true);
    }
    Stream<Term> listedElsewhere =
        keys.stream()
            .flatMap(key -> byKey.getOrDefault(key, Set.of()).stream())
            .filter(other -> other.table() != table)
            .distinct()
            .map(other -> isListedOnlyBy(other, new Lookup(table, keys), terms));
    return terms.or(Stream.concat(Stream.of(isHole(table, keys, terms)), listedElsewhere).toList());
  }

  /** The columns that only list values match some row, so one that should cover all is at fault. */
  private static Term isHole(Table table, List<Term> keys, Terms terms) {
    Map<Integer, Term> listing = columns(keys, column -> !table.covers(column));
    return listing.isEmpty() || listing.size() == keys.size()
        ? terms.truth(listing.isEmpty())
        : table.lists(terms, listing);
  }

  private static Term isListedOnlyBy(Lookup other, Lookup own, Terms terms) {
    return listsShared(other, own, terms).and(listsShared(own, other, terms).not());
  }

  private static Term listsShared(Lookup lookup, Lookup partner, Terms terms) {
    return lookup
        .table()
        .lists(
            terms,
            columns(lookup.keys(), column -> partner.keys().contains(lookup.keys().get(column))));
  }

  private static Map<Integer, Term> columns(List<Term> keys, Predicate<Integer> wanted) {
    Map<Integer, Term> columns = new TreeMap<>();
    IntStream.range(0, keys.size())
        .boxed()
        .filter(wanted)
        .forEach(column -> columns.put(column, keys.get(column)));
    return columns;
  }
}
