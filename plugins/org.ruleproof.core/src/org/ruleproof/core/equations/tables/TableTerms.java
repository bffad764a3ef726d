package org.ruleproof.core.equations.tables;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Type;

/** Spells a table out for the solver, as it is looked up with some keys. */
public final class TableTerms {
  /** Whether one of some rows fits, and the entry of the first that does. */
  private record Match(Term any, Term entry) {}

  private final Table table;
  private final TableRows rows;
  private final List<Term> keys;
  private final Terms terms;

  /** The rows of a decision table repeat few keys many times. */
  private final List<Map<Key, Term>> known = new ArrayList<>();

  public TableTerms(Table table, List<Term> keys) {
    this.table = table;
    this.keys = keys;
    rows = table.rows();
    terms = keys.get(0).terms();
    keys.forEach(key -> known.add(new HashMap<>()));
  }

  public Term within(KeyBox box) {
    List<Term> each = new ArrayList<>();
    for (int column = 0; column < keys.size(); column++) {
      each.add(holds(box.column(column), column));
    }
    return terms.and(each);
  }

  /**
   * Whether a row fits. Only in a table of all that do must {@code otherwise} wait for the rest.
   */
  public Term fits(int row) {
    return table.policy() == HitPolicy.ALL && rows.get(row).otherwise()
        ? anyFits(0, row).not()
        : within(rows.get(row).keys());
  }

  /** Whether a row fits, from one position up to another. */
  Term anyFits(int from, int to) {
    return terms.or(IntStream.range(from, to).mapToObj(this::fits).toList());
  }

  public Term isMissing() {
    return anyFits(0, rows.size()).not();
  }

  /**
   * Whether some row lists the keys, in each column while its condition is {@code heeded}. A row
   * with wildcards in all of those lists nothing.
   */
  public Term lists(List<Term> heeded) {
    List<Term> listing = new ArrayList<>();
    for (KeyedRow row : rows.list()) {
      List<Term> each = new ArrayList<>();
      List<Term> named = new ArrayList<>();
      for (int column = 0; column < keys.size(); column++) {
        Key key = row.keys().column(column);
        each.add(heeded.get(column).implies(holds(key, column)));
        named.add(key.isAny() ? terms.truth(false) : heeded.get(column));
      }
      if (row.keys().columns().stream().anyMatch(Key::isAny)) {
        each.add(terms.or(named));
      }
      listing.add(terms.and(each));
    }
    return terms.or(listing);
  }

  Term firstEntry() {
    int size = rows.size();
    if (size == 0) {
      return terms.placeholder(table.entryType());
    }
    if (table.computes() || rows.orderMatters()) {
      return first(IntStream.range(0, size).mapToObj(row -> match(List.of(row))).toList()).entry;
    }
    boolean open = rows.get(size - 1).otherwise();
    Collection<List<Integer>> alike =
        IntStream.range(0, open ? size - 1 : size)
            .boxed()
            .collect(groupingBy(table::entry, TreeMap::new, toList()))
            .values();
    List<Match> matches = new ArrayList<>(alike.stream().map(this::match).toList());
    if (open) {
      matches.add(match(List.of(size - 1)));
    }
    return first(matches).entry;
  }

  Term allEntries() {
    return entries(0, rows.size());
  }

  private Term entries(int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return CompoundTerms.combine(TermKind.CONCAT, entries(from, middle), entries(middle, to));
    }
    Type type = table.appliedType();
    Term none = terms.constant(ListValue.EMPTY, type);
    return from == to
        ? none
        : fits(from).pick(terms.constant(ListValue.of(List.of(table.entry(from))), type), none);
  }

  private Match match(List<Integer> alike) {
    return new Match(
        terms.or(alike.stream().map(this::fits).toList()),
        terms.constant(table.entry(alike.get(0)), table.entryType()));
  }

  /** Splits in halves, so that a long table gives a shallow term. */
  private static Match first(List<Match> matches) {
    if (matches.size() == 1) {
      return matches.get(0);
    }
    Match sooner = first(matches.subList(0, matches.size() / 2));
    Match later = first(matches.subList(matches.size() / 2, matches.size()));
    return new Match(sooner.any.or(later.any), sooner.any.pick(sooner.entry, later.entry));
  }

  private Term holds(Key key, int column) {
    return key.isAny()
        ? terms.truth(true)
        : known
            .get(column)
            .computeIfAbsent(key, same -> key.contains(keys.get(column), table.keys().get(column)));
  }
}
