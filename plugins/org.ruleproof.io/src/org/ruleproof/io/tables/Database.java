package org.ruleproof.io.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.equations.tables.TableStore;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Tables and rule files in a database, through JDBC. It only reads, and holds no connection between
 * calls. Rules name a table and never carry SQL or an address, so opening one is harmless.
 */
public final class Database implements TableStore {
  /** Opens a connection, which the caller closes. */
  @FunctionalInterface
  public interface Connector {
    Connection open() throws SQLException;
  }

  private static final Pattern MIDNIGHT = Pattern.compile("[ T]00:00(:00(\\.0*+)?)?$");

  private final Connector connector;

  public Database(Connector connector) {
    this.connector = connector;
  }

  /** The {@code source} of the row of {@code rule_files} that has this {@code name}. */
  public Optional<String> ruleFile(String name) throws IOException {
    try (Connection connection = connector.open();
        PreparedStatement query =
            connection.prepareStatement("select source from rule_files where name = ?")) {
      query.setString(1, name);
      try (ResultSet found = query.executeQuery()) {
        return found.next() ? Optional.ofNullable(found.getString(1)) : Optional.empty();
      }
    } catch (SQLException failure) {
      throw new IOException(
          "it is not on the disk, and the database says: " + failure.getMessage(), failure);
    }
  }

  @Override
  public List<KeyedRow> rows(String name, TableShape shape) {
    TableName table = TableName.parse(name);
    try (Connection connection = connector.open();
        Statement query = connection.createStatement();
        ResultSet found = select(table.spellings(connection.getMetaData()), connection, query)) {
      return rows(found, shape);
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }

  /** All of the first of the tables that can be read. */
  private static ResultSet select(List<String> tables, Connection connection, Statement query)
      throws SQLException {
    // In PostgreSQL a query that fails spoils the rest of its transaction.
    boolean undo =
        tables.size() > 1
            && !connection.getAutoCommit()
            && connection.getMetaData().supportsSavepoints();
    Savepoint before = undo ? connection.setSavepoint() : null;
    Set<String> reasons = new LinkedHashSet<>();
    for (String table : tables) {
      try {
        return query.executeQuery("select * from " + table);
      } catch (SQLException failure) {
        // Later lines point into the query, which is not the user's.
        reasons.add(String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
        if (before != null) {
          connection.rollback(before);
        }
      }
    }
    throw new SQLException(String.join("; ", reasons));
  }

  private static List<KeyedRow> rows(ResultSet found, TableShape shape) throws SQLException {
    List<String> header = new ArrayList<>();
    BitSet padded = new BitSet();
    ResultSetMetaData about = found.getMetaData();
    for (int column = 0; column < about.getColumnCount(); column++) {
      header.add(about.getColumnLabel(column + 1));
      int type = about.getColumnType(column + 1);
      padded.set(column, type == Types.CHAR || type == Types.NCHAR);
    }
    List<String> folded = header.stream().map(Database::fold).toList();
    StoredRow cells = new CurrentRow(found, header, padded);
    boolean more = found.next();
    Columns columns =
        Columns.of(shape, header.size(), name -> folded.indexOf(fold(name)), more ? cells : null);
    List<KeyedRow> rows = new ArrayList<>();
    for (; more; more = found.next()) {
      long number = rows.size() + 1L;
      shape.budget().check();
      shape.budget().require(Limit.ELEMENTS, number);
      try {
        columns.addRow(cells, number, rows);
      } catch (BadValue bad) {
        String hint = rows.isEmpty() ? columns.hintFor(cells) : "";
        throw new BadValue("in row " + number + ", " + bad.getMessage() + hint);
      }
    }
    return rows;
  }

  /** A name as SQL would spell it. */
  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  /**
   * The row that a query stands on.
   *
   * @param padded the columns of fixed width, whose last spaces mean nothing in SQL
   */
  private record CurrentRow(ResultSet found, List<String> header, BitSet padded)
      implements StoredRow {
    @Override
    public boolean isBlank(int column) {
      try {
        return found.getObject(column + 1) == null || text(column).isBlank();
      } catch (SQLException failure) {
        throw refusal(failure);
      }
    }

    /** A binary fraction counts as the shortest decimal that it stands for. */
    @Override
    public String text(int column) {
      try {
        Object cell = found.getObject(column + 1);
        if (cell == null) {
          throw new BadValue("`" + header.get(column) + "` is null");
        }
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
          return new BigDecimal(number.toString()).toPlainString();
        }
        String text = cell instanceof Boolean ? cell.toString() : found.getString(column + 1);
        return padded.get(column) ? withoutPadding(text) : text;
      } catch (SQLException failure) {
        throw refusal(failure);
      }
    }

    /** Many databases keep a boolean as 0 or 1, and a date as a time of midnight. */
    @Override
    public Value value(int column, String part, Type type) {
      if (type == Basic.BOOLEAN && (part.equals("0") || part.equals("1"))) {
        return Value.of(part.equals("1"));
      }
      return Literals.parse(
          type == Basic.DATE ? MIDNIGHT.matcher(part).replaceFirst("") : part, type);
    }
  }

  private static String withoutPadding(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  private static BadValue refusal(SQLException failure) {
    return new BadValue("the database says: " + failure.getMessage());
  }
}
