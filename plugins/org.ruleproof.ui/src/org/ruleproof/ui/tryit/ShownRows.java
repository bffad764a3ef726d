package org.ruleproof.ui.tryit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.ide.trial.TrialRow;

/** The rows that are not inside a collapsed section, one after another. */
final class ShownRows {
  record Line(TrialRow row, int depth, boolean collapsed) {}

  private final Set<String> collapsed = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private List<TrialRow> rows = List.of();

  void set(List<TrialRow> latest) {
    rows = latest;
    lines.clear();
    indexes.clear();
    add(rows, 0);
  }

  private void add(List<TrialRow> some, int depth) {
    for (TrialRow row : some) {
      boolean closed = collapsed.contains(row.key());
      if (indexes.putIfAbsent(row.key(), lines.size()) == null) {
        lines.add(new Line(row, depth, closed));
      }
      add(closed ? List.of() : row.rows(), depth + 1);
    }
  }

  void toggle(String key) {
    if (!collapsed.remove(key)) {
      collapsed.add(key);
    }
    set(rows);
  }

  /** Expands the sections that hold a row. */
  void expose(String key) {
    rows.stream()
        .flatMap(TrialRow::all)
        .filter(
            row ->
                collapsed.contains(row.key())
                    && row.all().anyMatch(inner -> inner.key().equals(key)))
        .forEach(section -> collapsed.remove(section.key()));
    set(rows);
  }

  void clear() {
    collapsed.clear();
    set(List.of());
  }

  int size() {
    return lines.size();
  }

  Line get(int index) {
    return lines.get(index);
  }

  String key(int index) {
    return lines.get(index).row.key();
  }

  List<String> keys() {
    return lines.stream().map(line -> line.row.key()).toList();
  }

  /** -1 if it is not among them. */
  int indexOf(String key) {
    return indexes.getOrDefault(key, -1);
  }
}
