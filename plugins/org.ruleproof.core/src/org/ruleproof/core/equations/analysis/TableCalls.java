package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableTerms;
import org.ruleproof.core.expr.encoding.OperatorUse;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/** The keys with which a table is looked up, and when. */
public record TableCalls(Table table, Terms terms, List<Site> sites) {
  /** The look-ups with the same keys. */
  public record Site(List<Term> keys, TableTerms rows, Term reached) {}

  /** Of those uses that are of the table. */
  public static TableCalls of(Table table, Terms terms, List<OperatorUse> uses) {
    Map<List<Term>, List<Term>> byKeys = new LinkedHashMap<>();
    for (OperatorUse use : uses) {
      if (use.operator() == table) {
        byKeys.computeIfAbsent(use.operands(), keys -> new ArrayList<>()).add(use.reached());
      }
    }
    List<Site> sites = new ArrayList<>();
    byKeys.forEach(
        (keys, when) -> sites.add(new Site(keys, new TableTerms(table, keys), terms.or(when))));
    return new TableCalls(table, terms, sites);
  }

  /** One look-up, with any keys within the ranges of the columns. */
  static TableCalls withAnyKeys(Table table, Terms terms) {
    List<Term> keys =
        table.columns().stream().map(each -> terms.variable(each.name(), each.type())).toList();
    List<Term> inRange = new ArrayList<>();
    keys.forEach(key -> inRange.add(key.within(table.ranges().get(inRange.size()))));
    return of(table, terms, List.of(new OperatorUse(table, keys, terms.and(inRange))));
  }

  /** When some look-up is reached and passes the test. */
  Term any(Function<Site, Term> test) {
    return terms.or(sites.stream().map(site -> site.reached.and(test.apply(site))).toList());
  }
}
