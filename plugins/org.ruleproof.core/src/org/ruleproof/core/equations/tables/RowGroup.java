package org.ruleproof.core.equations.tables;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Value;

/** A node of a {@link RowIndex}: some rows, known by their positions in the table. */
interface RowGroup {
  /** No row fits. It comes after every position. */
  int NONE = Integer.MAX_VALUE;

  /** The first row that fits the keys. */
  int first(Value[] keys);

  /** Gives each row that has keys in the box, once and in any order. */
  void meeting(KeyBox box, IntConsumer found);

  /** So few rows that each is tried. */
  record Few(List<KeyedRow> rows, int[] members) implements RowGroup {
    @Override
    public int first(Value[] keys) {
      for (int row : members) {
        if (rows.get(row).keys().contains(keys)) {
          return row;
        }
      }
      return NONE;
    }

    @Override
    public void meeting(KeyBox box, IntConsumer found) {
      for (int row : members) {
        if (rows.get(row).keys().meets(box)) {
          found.accept(row);
        }
      }
    }
  }

  /** Rows that each have a single key in the column. */
  record Hashed(int column, Map<Value, RowGroup> parts) implements RowGroup {
    @Override
    public int first(Value[] keys) {
      RowGroup part = parts.get(keys[column]);
      return part == null ? NONE : part.first(keys);
    }

    @Override
    public void meeting(KeyBox box, IntConsumer found) {
      Key key = box.column(column);
      if (key.isListed()) {
        key.parts().stream()
            .map(single -> parts.get(single.low()))
            .filter(part -> part != null)
            .forEach(part -> part.meeting(box, found));
      } else {
        parts.forEach(
            (value, part) -> {
              if (key.contains(value)) {
                part.meeting(box, found);
              }
            });
      }
    }
  }

  /** Groups whose keys in a column lie apart, in order, with a cut between each and the next. */
  record Parted(int column, Cut[] cuts, RowGroup[] parts) implements RowGroup {
    @Override
    public int first(Value[] keys) {
      return parts[Cuts.cell(cuts, keys[column])].first(keys);
    }

    @Override
    public void meeting(KeyBox box, IntConsumer found) {
      Interval hull = box.column(column).hull();
      int last = Cuts.lastCell(cuts, hull);
      for (int part = Cuts.firstCell(cuts, hull); part <= last; part++) {
        parts[part].meeting(box, found);
      }
    }
  }

  /** Groups that may overlap, ordered by the earliest row of each. */
  record Layered(int[] earliest, RowGroup[] layers) implements RowGroup {
    @Override
    public int first(Value[] keys) {
      int first = NONE;
      for (int i = 0; i < layers.length && earliest[i] < first; i++) {
        first = Math.min(first, layers[i].first(keys));
      }
      return first;
    }

    @Override
    public void meeting(KeyBox box, IntConsumer found) {
      for (RowGroup layer : layers) {
        layer.meeting(box, found);
      }
    }
  }
}
