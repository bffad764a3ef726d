package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.RowCover;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/**
 * {@code never-applies} in a {@code table first}: earlier rows take all the keys of a row, or all
 * of them that arrive. A row that fits no key that arrives is not hidden, and neither is {@code
 * otherwise}.
 */
final class HiddenRowCheck {
  private final PackageAnalysis inquiry;
  private final Table table;
  private final RowCover cover;
  private final TableCalls anyKeys;
  private final @Nullable TableCalls calls;
  private final List<Finding> found = new ArrayList<>();

  /** {@code calls} are all that there are, if those are known. */
  HiddenRowCheck(PackageAnalysis inquiry, Table table, @Nullable TableCalls calls) {
    this.inquiry = inquiry;
    this.table = table;
    this.calls = calls;
    cover = new RowCover(table);
    anyKeys = TableCalls.withAnyKeys(table, inquiry.terms);
  }

  List<Finding> findings() {
    for (int row = 0; row < table.rows().size(); row++) {
      inquiry.budget().check();
      int[] earlier = table.rows().overlapping(row);
      if (earlier.length > 0) {
        check(row, earlier);
      }
    }
    return found;
  }

  private void check(int row, int[] earlier) {
    RowCover.Remainder left = cover.of(row, earlier);
    if (left instanceof RowCover.Covered covered) {
      if (!covered.rows().isEmpty()) {
        report(row, "", covered.rows().stream().map(this::cause).toList());
      }
      return;
    }
    TableCalls judging = calls != null ? calls : anyKeys;
    if (left instanceof RowCover.Uncovered free
        && inquiry.inRange.askNext(judging.any(call -> call.rows().within(free.keys())))
            instanceof Verdict.Possible) {
      return;
    }
    Verdict verdict = inquiry.inRange.ask(isTaken(row, earlier, judging));
    if (verdict instanceof Verdict.Unknown unknown) {
      KeyedRow open = table.rows().get(row);
      String question = "%s of `%s` can apply".formatted(open.mention(), table);
      found.add(Finding.undecided(open.place(), table.symbol(), question, unknown.reason()));
    } else if (verdict instanceof Verdict.Impossible) {
      boolean always =
          calls == null
              || inquiry.inRange.ask(isTaken(row, earlier, anyKeys)) instanceof Verdict.Impossible;
      explain(row, earlier, always ? anyKeys : judging);
    }
  }

  private static Term isTaken(int row, int[] earlier, TableCalls calls) {
    return calls.any(
        call -> {
          List<Term> others = Arrays.stream(earlier).mapToObj(call.rows()::fits).toList();
          return call.rows().fits(row).and(calls.terms().or(others).not());
        });
  }

  private void explain(int row, int[] earlier, TableCalls judging) {
    Term fits = judging.any(call -> call.rows().fits(row));
    if (inquiry.inRange.ask(fits) instanceof Verdict.Impossible) {
      return;
    }
    Map<Term, Cause> passed = new LinkedHashMap<>();
    for (int other : earlier) {
      Term both = judging.any(call -> call.rows().fits(row).and(call.rows().fits(other)));
      passed.putIfAbsent(both.not(), cause(other));
    }
    report(
        row,
        judging == anyKeys ? "" : " that can arrive",
        inquiry.inRange.forbidding(fits, passed).orElse(List.copyOf(passed.values())));
  }

  /** A stored row has no text in the file, and is cited by its number and contents. */
  private Cause cause(int position) {
    KeyedRow row = table.rows().get(position);
    return row.number() == 0
        ? Cause.at(row.place())
        : new Cause(row.place(), row.mention() + ": " + row);
  }

  private void report(int position, String which, List<Cause> causes) {
    KeyedRow row = table.rows().get(position);
    String message =
        "%s of `%s` never applies: earlier rows take all its keys%s"
            .formatted(row.mention(), table, which);
    found.add(
        Finding.of(Code.NEVER_APPLIES, row.place(), table.symbol(), message)
            .because(causes)
            .advising("Move it above them, or delete it."));
  }
}
