package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableRows;
import org.ruleproof.core.equations.tables.TableTerms;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Finds the rows of a plain table that disagree with an earlier one for keys that arrive. The index
 * tells which rows share keys, so the solver hears of those alone.
 */
public final class OverlapSearch {
  /** More than so many rows most likely have one cause, which these show well enough. */
  private static final int MOST_FOUND = 100;

  private final Table table;
  private final TableCalls calls;
  private final TableCalls.Site anyCall;
  private final BiFunction<Expr, Map<Binding, Encoded>, Encoded> encoder;
  private final Map<List<Object>, Encoded> values = new HashMap<>();

  /** The encoder is given a row's value, and what the columns stand for. */
  public OverlapSearch(TableCalls calls, BiFunction<Expr, Map<Binding, Encoded>, Encoded> encoder) {
    this.table = calls.table();
    this.calls = calls;
    this.encoder = encoder;
    List<Term> keys =
        table.columns().stream()
            .map(column -> calls.terms().intermediate(column.name(), column.type()))
            .toList();
    anyCall = new TableCalls.Site(keys, new TableTerms(table, keys), calls.terms().truth(true));
  }

  /** Gives each overlap that is possible or undecided; for each row, with the earliest other. */
  public void run(Function<Term, Verdict> solver, BiConsumer<RowOverlap, Verdict> found) {
    TableRows rows = table.rows();
    for (int row = 0, count = 0; row < rows.size() && count < MOST_FOUND; row++) {
      int later = row;
      List<RowOverlap> overlaps =
          Arrays.stream(rows.conflicting(row))
              .mapToObj(earlier -> new RowOverlap(table, earlier, later))
              .toList();
      if (table.computes() && !overlaps.isEmpty() && agreeForAnyKeys(overlaps, solver)) {
        continue;
      }
      count += isReported(overlaps, solver, found) ? 1 : 0;
    }
  }

  /** How the keys are computed may be hard for the solver, and most often does not matter. */
  private boolean agreeForAnyKeys(List<RowOverlap> overlaps, Function<Term, Verdict> solver) {
    Term any = calls.terms().or(overlaps.stream().map(each -> clashes(each, anyCall)).toList());
    return any.isFalse() || solver.apply(any) instanceof Verdict.Impossible;
  }

  private boolean isReported(
      List<RowOverlap> overlaps,
      Function<Term, Verdict> solver,
      BiConsumer<RowOverlap, Verdict> found) {
    for (int i = 0; i < overlaps.size(); i++) {
      // The first is most often the one; if not, most often none is.
      if (i == 1 && overlaps.size() > 2) {
        Term any = calls.terms().or(overlaps.stream().skip(1).map(this::clashes).toList());
        if (solver.apply(any) instanceof Verdict.Impossible) {
          return false;
        }
      }
      Term clashes = clashes(overlaps.get(i));
      Verdict verdict = clashes.isFalse() ? null : solver.apply(clashes);
      if (verdict != null && !(verdict instanceof Verdict.Impossible)) {
        found.accept(overlaps.get(i), verdict);
        return true;
      }
    }
    return false;
  }

  private Term clashes(RowOverlap overlap) {
    return calls.any(call -> clashes(overlap, call));
  }

  /** When both rows fit the keys of a call, and give different values; or just one gives any. */
  Term clashes(RowOverlap overlap, TableCalls.Site call) {
    Term both = call.rows().fits(overlap.earlier()).and(call.rows().fits(overlap.later()));
    if (both.isFalse()) {
      return both;
    }
    // Brackets meet in one point, and there their formulas fold to constants.
    KeyBox shared = overlap.shared();
    List<Term> keys = new ArrayList<>();
    for (Type type : table.keys()) {
      Value only = shared.column(keys.size()).single();
      keys.add(
          only != null
              ? calls.terms().constant(only, type)
              : CompoundTerms.widen(call.keys().get(keys.size()), type));
    }
    Encoded first = value(overlap.earlier(), keys);
    Encoded second = value(overlap.later(), keys);
    Term agree =
        first.has().pick(second.has().and(first.value().eq(second.value())), second.has().not());
    return both.and(agree.not());
  }

  private Encoded value(int row, List<Term> keys) {
    return values.computeIfAbsent(
        List.of(row, keys),
        absent -> {
          Map<Binding, Encoded> columns = new HashMap<>();
          table.columns().forEach(each -> columns.put(each, Encoded.of(keys.get(columns.size()))));
          return encoder.apply(table.value(row), columns);
        });
  }
}
