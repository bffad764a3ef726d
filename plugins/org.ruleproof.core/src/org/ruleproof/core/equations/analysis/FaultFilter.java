package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableTerms;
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
  private record Lookup(Table table, List<Term> keys) {
    /** What is looked up. Each loop over a set has terms of its own for the same elements. */
    List<Term> subjects() {
      return keys.stream().map(Lookup::subject).toList();
    }

    /** Whether some row has these keys in the columns of their subjects. */
    Term lists(Map<Term, Term> keyBySubject) {
      Terms terms = keys.get(0).terms();
      List<Term> sought =
          keys.stream().map(key -> keyBySubject.getOrDefault(subject(key), key)).toList();
      return new TableTerms(table, sought)
          .lists(
              subjects().stream()
                  .map(each -> terms.truth(keyBySubject.containsKey(each)))
                  .toList());
    }

    private static Term subject(Term key) {
      List<Term> sources = key.terms().sourcesOf(key);
      return sources.size() == 1 && sources.get(0).type() instanceof Type.SetOf
          ? sources.get(0)
          : key;
    }
  }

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
            .subjects()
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
      reasons.add(new TableTerms(lookup.table(), lookup.keys()).lists(isCode));
    }
    lookup.subjects().stream()
        .flatMap(key -> byKey.getOrDefault(key, Set.of()).stream())
        .filter(other -> other.table() != lookup.table())
        .distinct()
        .forEach(other -> reasons.add(isListedOnlyBy(other, lookup, isCode)));
    if (isCode.stream().filter(code -> !code.isFalse()).count() > 1) {
      reasons.add(
          terms.and(
              IntStream.range(0, isCode.size())
                  .mapToObj(i -> isCode.get(i).implies(isListedElsewhere(lookup, i)))
                  .toList()));
    }
    return terms.or(reasons);
  }

  private Term isListedElsewhere(Lookup lookup, int column) {
    Term key = lookup.keys().get(column);
    Term subject = lookup.subjects().get(column);
    return key.terms()
        .or(
            byKey.getOrDefault(subject, Set.of()).stream()
                .filter(other -> other.table() != lookup.table())
                .map(other -> other.lists(Map.of(subject, key)))
                .toList());
  }

  /**
   * A column with ranges, or with only wildcards, is no list of codes, whatever it is looked up
   * with.
   */
  private Term isCode(Lookup lookup, int column) {
    Term key = lookup.keys().get(column);
    Type type = key.type();
    boolean mayBe = type == Basic.TEXT || type == Basic.INTEGER;
    return mayBe && lookup.table().rows().isList(column)
        ? codes.isUnchanged(key)
        : key.terms().truth(false);
  }

  /** When the other table lists the codes that both look up, and this one does not. */
  private static Term isListedOnlyBy(Lookup other, Lookup own, List<Term> isCode) {
    Map<Term, Term> shared = new HashMap<>();
    for (int column = 0; column < isCode.size(); column++) {
      Term subject = own.subjects().get(column);
      if (!isCode.get(column).isFalse() && other.subjects().contains(subject)) {
        shared.putIfAbsent(subject, own.keys().get(column));
      }
    }
    return shared.isEmpty()
        ? isCode.get(0).terms().truth(false)
        : other.lists(shared).and(own.lists(shared).not());
  }
}
