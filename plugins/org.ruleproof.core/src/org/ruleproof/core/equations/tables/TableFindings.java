package org.ruleproof.core.equations.tables;

import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;

/** Words what is wrong with the rows of a table, whoever looks it up. */
final class TableFindings {
  private final Table table;

  TableFindings(Table table) {
    this.table = table;
  }

  List<Finding> of(List<RowIndex.Overlap> overlaps) {
    List<KeyedRow> rows = table.rows();
    return Stream.concat(
            overlaps.stream()
                .map(pair -> overlapping(rows.get(pair.earlier()), rows.get(pair.later()))),
            rows.stream().filter(KeyedRow::matchesNothing).map(this::empty))
        .toList();
  }

  private Finding overlapping(KeyedRow earlier, KeyedRow later) {
    String keys = KeyedRow.spell(later.sharedKeys(earlier).orElseThrow());
    String which =
        later.number() == 0 ? "two rows" : "rows " + earlier.number() + " and " + later.number();
    String message = "%s of `%s` both match %s".formatted(which, table, keys);
    Finding finding = Finding.of(Code.OVERLAPPING_KEYS, later.place(), table.symbol(), message);
    if (later.number() != 0) {
      return finding;
    }
    boolean onlyTouch = !later.keys().equals(earlier.keys()) && !keys.contains("..");
    return finding
        .because(List.of(Cause.at(earlier.place()), Cause.at(later.place())))
        .advising(onlyTouch ? "A range holds both its ends; `a..<b` leaves out `b`." : "");
  }

  private Finding empty(KeyedRow row) {
    String which = row.number() == 0 ? "this row" : "row " + row.number();
    String message =
        "%s of `%s` matches no key: %s is empty"
            .formatted(which, table, KeyedRow.spell(row.keys()));
    return Finding.of(Code.NEVER_APPLIES, row.place(), table.symbol(), message);
  }
}
