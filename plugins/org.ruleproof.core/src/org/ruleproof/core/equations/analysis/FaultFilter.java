package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.expr.encoding.InputOrigin;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;

/**
 * Tells the faults of the rules from those of the data. That a list of article codes lacks some
 * text is the data's, and so is a text input that is no number.
 */
public final class FaultFilter {
  private record Lookup(Table table, List<Term> keys) {}

  private final InputOrigin codes;
  private final InputOrigin texts;
  private final Map<Term, Set<Lookup>> byKey = new HashMap<>();

  /**
   * For all the hazards of one block.
   *
   * @param codes traces to the inputs that have no range
   * @param texts traces to the inputs that have no rule on them
   */
  public FaultFilter(List<FaultCondition> hazards, InputOrigin codes, InputOrigin texts) {
    this.codes = codes;
    this.texts = texts;
    for (FaultCondition hazard : hazards) {
      if (hazard.operator() instanceof Table table) {
        Lookup lookup = new Lookup(table, hazard.operands());
        lookup
            .keys()
            .forEach(key -> byKey.computeIfAbsent(key, term -> new LinkedHashSet<>()).add(lookup));
      }
    }
  }

  /** Those that the rules may be to blame for, each reached only when they are. */
  public List<FaultCondition> reportable(List<FaultCondition> hazards) {
    return hazards.stream()
        .filter(hazard -> FaultSite.of(hazard).isReported())
        .map(
            hazard ->
                hazard.when(
                    hazard.operator() instanceof Table table
                        ? hazard.reached().and(isGap(new Lookup(table, hazard.operands())))
                        : texts.unexcused(hazard)))
        .filter(hazard -> !hazard.reached().isFalse())
        .toList();
  }

  /** When a key that the table lacks ought to be in it: its codes, if it has any, are valid. */
  private Term isGap(Lookup lookup) {
    Terms terms = lookup.keys().get(0).terms();
    List<Term> isCode =
        IntStream.range(0, lookup.keys().size()).mapToObj(i -> isCode(lookup, i)).toList();
    if (terms.or(isCode).isFalse()) {
      return terms.truth(true);
    }
    List<Term> reasons = new ArrayList<>(List.of(terms.or(isCode).not()));
    if (!terms.and(isCode).isTrue()) {
      reasons.add(lookup.table().lists(lookup.keys(), isCode));
    }
    lookup.keys().stream()
        .flatMap(key -> byKey.getOrDefault(key, Set.of()).stream())
        .filter(other -> other.table() != lookup.table())
        .distinct()
        .forEach(other -> reasons.add(isListedOnlyBy(other, lookup, isCode)));
    return terms.or(reasons);
  }

  /** A column with ranges in it is no list of codes, whatever it is looked up with. */
  private Term isCode(Lookup lookup, int column) {
    Term key = lookup.keys().get(column);
    Type type = key.type();
    boolean mayBe = type == Basic.TEXT || type == Basic.INTEGER;
    return mayBe && !lookup.table().hasRanges(column)
        ? codes.isUnchanged(key)
        : key.terms().truth(false);
  }

  private static Term isListedOnlyBy(Lookup other, Lookup own, List<Term> isCode) {
    Set<Term> shared = new LinkedHashSet<>(other.keys());
    shared.removeIf(
        key -> !own.keys().contains(key) || isCode.get(own.keys().indexOf(key)).isFalse());
    return shared.isEmpty()
        ? isCode.get(0).terms().truth(false)
        : lists(other, shared::contains).and(lists(own, shared::contains).not());
  }

  private static Term lists(Lookup lookup, Predicate<Term> heeded) {
    List<Term> keys = lookup.keys();
    return lookup
        .table()
        .lists(keys, keys.stream().map(key -> key.terms().truth(heeded.test(key))).toList());
  }
}
