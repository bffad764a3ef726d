package org.ruleproof.language.formatting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.DisplayWidth;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TableRow;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/**
 * Aligns the keys, the arrows and the trailing comments of tables that have a line for each row.
 */
final class TableColumns {
  /** A row with a wider key or value is left out, or it would push all the others aside. */
  private static final int WIDEST_CELL = 60;

  private static final int BEFORE_COMMENT = 3;

  /** A stretch of a row that is padded on the right, by the gap before the token {@code next}. */
  private record Cell(int width, int next) {}

  private final SyntaxTree tree;
  private final List<Token> tokens;
  private final String[] gaps;

  /** Rows are met in order, so that finding all their tokens takes one pass. */
  private int cursor;

  /** {@code gaps} has the white space before each token, and is widened in place. */
  TableColumns(SyntaxTree tree, List<Token> tokens, String[] gaps) {
    this.tree = tree;
    this.tokens = tokens;
    this.gaps = gaps;
  }

  void align() {
    tree.root().getBlocks().stream()
        .flatMap(block -> block.getMembers().stream())
        .filter(TableDeclaration.class::isInstance)
        .forEachOrdered(table -> align((TableDeclaration) table));
  }

  private void align(TableDeclaration table) {
    List<List<Cell>> columns = new ArrayList<>();
    table.getColumns().forEach(column -> columns.add(new ArrayList<>()));
    List<Cell> values = new ArrayList<>();
    Cell otherwise = null;
    for (TableRow row : table.getRows()) {
      List<Cell> keys = keys(row);
      if (keys.isEmpty() || !(row.isOtherwise() || keys.size() == columns.size())) {
        continue;
      }
      if (row.isOtherwise()) {
        otherwise = keys.get(0);
      } else {
        for (int i = 0; i < keys.size(); i++) {
          columns.get(i).add(keys.get(i));
        }
      }
      Cell value = cell(cursor, indexAt(tree.span(row).end()));
      if (value != null && endsWithComment(value)) {
        values.add(value);
      }
    }
    int lastColumn = 0;
    for (List<Cell> column : columns.subList(0, columns.size() - 1)) {
      lastColumn += pad(column, widest(column) + 1);
    }
    List<Cell> last = columns.get(columns.size() - 1);
    int arrow = Math.max(lastColumn + widest(last), otherwise == null ? 0 : otherwise.width()) + 1;
    pad(last, arrow - lastColumn);
    if (otherwise != null) {
      pad(List.of(otherwise), last.isEmpty() ? otherwise.width() + 1 : arrow);
    }
    pad(values, widest(values) + BEFORE_COMMENT);
  }

  /** Each with its comma; none if the row is left out. The cursor is then on the arrow. */
  private List<Cell> keys(TableRow row) {
    int start = indexAt(tree.span(row).start());
    if (!startsLine(start)) {
      return List.of();
    }
    List<Span> keys =
        row.isOtherwise()
            ? List.of(tree.source().span(tokens.get(start).start(), tokens.get(start).end()))
            : row.getKeys().stream().map(tree::span).toList();
    List<Cell> cells = new ArrayList<>();
    for (Span key : keys) {
      int after = indexAt(key.end());
      int next = tokens.get(after).is(",") ? after + 1 : after;
      Cell cell = cell(start, next);
      if (cell == null || startsLine(next) || tokens.get(next).kind().isComment()) {
        return List.of();
      }
      cells.add(cell);
      start = next;
    }
    return cells;
  }

  private @Nullable Cell cell(int start, int next) {
    int width = 0;
    for (int i = start; i < next; i++) {
      if ((i > start && startsLine(i)) || tokens.get(i).kind().isComment()) {
        return null;
      }
      width += (i > start ? gaps[i].length() : 0) + DisplayWidth.of(tokens.get(i).text());
    }
    return width > WIDEST_CELL ? null : new Cell(width, next);
  }

  private boolean endsWithComment(Cell value) {
    return tokens.get(value.next()).kind() == TokenKind.LINE_COMMENT && !startsLine(value.next());
  }

  private static int widest(List<Cell> cells) {
    return cells.stream().mapToInt(Cell::width).max().orElse(0);
  }

  private int pad(List<Cell> cells, int width) {
    cells.forEach(cell -> gaps[cell.next()] = " ".repeat(width - cell.width()));
    return width;
  }

  private boolean startsLine(int token) {
    return gaps[token].indexOf('\n') >= 0;
  }

  private int indexAt(int offset) {
    while (tokens.get(cursor).start() < offset) {
      cursor++;
    }
    return cursor;
  }
}
