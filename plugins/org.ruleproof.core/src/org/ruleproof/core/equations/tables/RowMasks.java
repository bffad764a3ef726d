package org.ruleproof.core.equations.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/**
 * Up to 64 rows that may overlap in any way, as bit vectors: each column is cut wherever a key
 * ends, and each cell has a bit for each row that holds it.
 */
final class RowMasks implements RowGroup {
  static final int MOST_ROWS = Long.SIZE;

  private record CutColumn(int index, Cut[] cuts, long[] masks) {}

  private final int[] members;
  private final long all;
  private final CutColumn[] columns;

  /** The members are in ascending order. */
  RowMasks(List<KeyedRow> rows, int[] members) {
    this.members = members;
    all = -1L >>> (MOST_ROWS - members.length);
    List<KeyBox> boxes = Arrays.stream(members).mapToObj(row -> rows.get(row).keys()).toList();
    List<CutColumn> telling = new ArrayList<>();
    for (int index = 0; index < boxes.get(0).columns().size(); index++) {
      CutColumn column = cut(boxes, index);
      if (column.cuts.length > 0) {
        telling.add(column);
      }
    }
    columns = telling.toArray(CutColumn[]::new);
  }

  private static CutColumn cut(List<KeyBox> boxes, int index) {
    TreeSet<Cut> ends = new TreeSet<>();
    for (KeyBox box : boxes) {
      for (Range part : box.column(index).parts()) {
        ends.add(part.interval().from());
        ends.add(part.interval().to());
      }
    }
    Cut[] cuts = ends.subSet(Cut.FIRST, false, Cut.LAST, false).toArray(Cut[]::new);
    long[] masks = new long[cuts.length + 1];
    for (int bit = 0; bit < boxes.size(); bit++) {
      for (Range part : boxes.get(bit).column(index).parts()) {
        int last = Cuts.lastCell(cuts, part.interval());
        for (int cell = Cuts.firstCell(cuts, part.interval()); cell <= last; cell++) {
          masks[cell] |= 1L << bit;
        }
      }
    }
    return new CutColumn(index, cuts, masks);
  }

  @Override
  public int first(Value[] keys) {
    long fitting = all;
    for (CutColumn column : columns) {
      fitting &= column.masks[Cuts.cell(column.cuts, keys[column.index])];
      if (fitting == 0) {
        return NONE;
      }
    }
    return members[Long.numberOfTrailingZeros(fitting)];
  }

  @Override
  public void meeting(KeyBox box, IntConsumer found) {
    long meeting = all;
    for (int i = 0; i < columns.length && meeting != 0; i++) {
      Key key = box.column(columns[i].index);
      meeting &= key.isAny() ? all : meeting(columns[i], key);
    }
    for (; meeting != 0; meeting &= meeting - 1) {
      found.accept(members[Long.numberOfTrailingZeros(meeting)]);
    }
  }

  private static long meeting(CutColumn column, Key key) {
    long meeting = 0;
    for (Range part : key.parts()) {
      Interval interval = part.interval();
      int last = Cuts.lastCell(column.cuts, interval);
      for (int cell = Cuts.firstCell(column.cuts, interval); cell <= last; cell++) {
        meeting |= column.masks[cell];
      }
    }
    return meeting;
  }
}
