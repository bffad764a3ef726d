package org.ruleproof.core.equations.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Tells whether some rows together hold all the keys of another, by cutting their boxes out of its
 * box. That settles nearly every row of a long table, and leaves the solver small questions.
 */
public final class RowCover {
  /** Past so many pieces the solver is the better tool. */
  private static final int MOST_PIECES = 2_000;

  /** What is left of a row. */
  public sealed interface Remainder {}

  /** Keys that none of the rows holds; a type with few values may yet have none there. */
  public record Uncovered(KeyBox keys) implements Remainder {}

  /** Nothing is left by these rows, none of which can be spared. */
  public record Covered(List<Integer> rows) implements Remainder {}

  /** There is no telling quickly. */
  public record Intricate() implements Remainder {}

  /** A part of the row's keys, and the rows that may yet meet it. */
  private record Piece(KeyBox keys, int[] rows) {}

  private final Table table;
  private final KeyBox domain;

  public RowCover(Table table) {
    this.table = table;
    List<Key> columns = new ArrayList<>();
    for (Type type : table.keys()) {
      columns.add(domain(type, table.ranges().get(columns.size()).range()));
    }
    domain = new KeyBox(columns);
  }

  private static Key domain(Type type, @Nullable Range range) {
    if (type instanceof Type.Enumeration enumeration) {
      return Key.anyOf(enumeration.values());
    } else if (type == Type.Basic.BOOLEAN) {
      return Key.anyOf(List.of(Value.FALSE, Value.TRUE));
    }
    return range == null ? Key.ANY : Key.of(range);
  }

  /** What the others leave of a row, within the ranges of the columns. */
  public Remainder of(int row, int[] others) {
    KeyBox whole = keys(row).within(domain);
    for (int column = 0; column < table.keys().size(); column++) {
      whole = whole.with(column, whole.column(column).closed(table.keys().get(column)));
    }
    Remainder left = subtract(whole, others);
    if (!(left instanceof Covered covered)) {
      return left;
    }
    List<Integer> needed = covered.rows;
    for (int spared : covered.rows) {
      int[] rest = needed.stream().mapToInt(i -> i).filter(each -> each != spared).toArray();
      if (rest.length < needed.size() && subtract(whole, rest) instanceof Covered fewer) {
        needed = fewer.rows;
      }
    }
    return new Covered(needed);
  }

  private Remainder subtract(KeyBox whole, int[] others) {
    TreeSet<Integer> used = new TreeSet<>();
    Deque<Piece> open = new ArrayDeque<>();
    if (!whole.isEmpty()) {
      open.push(new Piece(whole, others));
    }
    for (int pieces = 0; !open.isEmpty(); pieces++) {
      if (pieces == MOST_PIECES) {
        return new Intricate();
      }
      Piece piece = open.pop();
      int[] meeting =
          Arrays.stream(piece.rows).filter(row -> keys(row).meets(piece.keys)).toArray();
      if (meeting.length == 0) {
        return new Uncovered(piece.keys);
      }
      int widest = widest(piece.keys, meeting);
      used.add(widest);
      int[] rest = Arrays.stream(meeting).filter(row -> row != widest).toArray();
      beyond(piece.keys, keys(widest)).forEach(part -> open.push(new Piece(part, rest)));
    }
    return new Covered(List.copyOf(used));
  }

  /**
   * The row that holds the box in the most columns, and so cuts it into the fewest pieces. Of
   * thresholds such as {@code ..10} and {@code ..20}, the last reaches furthest.
   */
  private int widest(KeyBox box, int[] rows) {
    int widest = rows[0];
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < rows.length && fewest > 0; i++) {
      int cuts = 0;
      for (int column = 0; column < box.columns().size() && cuts <= fewest; column++) {
        cuts += keys(rows[i]).column(column).covers(box.column(column)) ? 0 : 1;
      }
      if (cuts <= fewest) {
        fewest = cuts;
        widest = rows[i];
      }
    }
    return widest;
  }

  /** The keys of a box that another lacks, as boxes that lie apart. */
  private List<KeyBox> beyond(KeyBox box, KeyBox taken) {
    List<KeyBox> pieces = new ArrayList<>();
    KeyBox inside = box;
    for (int column = 0; column < table.keys().size() && !inside.isEmpty(); column++) {
      Key own = box.column(column);
      if (!taken.column(column).covers(own)) {
        Type type = table.keys().get(column);
        Key outside = own.within(Key.outside(List.of(taken.column(column)))).closed(type);
        if (!outside.isEmpty()) {
          pieces.add(inside.with(column, outside));
        }
        inside = inside.with(column, own.within(taken.column(column)).closed(type));
      }
    }
    return pieces;
  }

  private KeyBox keys(int row) {
    return table.rows().get(row).keys();
  }
}
