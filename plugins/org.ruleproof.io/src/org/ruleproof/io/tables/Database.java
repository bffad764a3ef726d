package org.ruleproof.io.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

  private static final Pattern TABLE_NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+(\\.[\\p{L}_][\\p{L}\\d_]*+)*+");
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
  public Optional<List<KeyedRow>> rows(String name, TableShape shape) {
    if (!TABLE_NAME.matcher(name).matches()) {
      throw new BadValue(
          "a table or view in a database is named with letters, digits and `_` only");
    }
    try (Connection connection = connector.open();
        Statement query = connection.createStatement();
        ResultSet found = query.executeQuery("select * from " + name)) {
      return Optional.of(rows(found, shape));
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }

  private static List<KeyedRow> rows(ResultSet found, TableShape shape) throws SQLException {
    List<String> header = new ArrayList<>();
    while (header.size() < found.getMetaData().getColumnCount()) {
      header.add(found.getMetaData().getColumnLabel(header.size() + 1));
    }
    List<String> folded = header.stream().map(Database::fold).toList();
    StoredRow cells = new CurrentRow(found, header);
    boolean more = found.next();
    Columns columns =
        Columns.of(shape, header.size(), name -> folded.indexOf(fold(name)), more ? cells : null);
    List<KeyedRow> rows = new ArrayList<>();
    for (; more; more = found.next()) {
      long number = rows.size() + 1L;
      shape.budget().check();
      shape.budget().require(Limit.ELEMENTS, number);
      try {
        rows.add(columns.row(cells, number));
      } catch (BadValue bad) {
        String hint = rows.isEmpty() ? columns.hintFor(cells) : "";
        throw new BadValue("in row " + number + ", " + bad.getMessage() + hint);
      }
    }
    return rows;
  }

  /** A name as SQL would spell it. */
  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /** The row that a query stands on. */
  private record CurrentRow(ResultSet found, List<String> header) implements StoredRow {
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
        return cell instanceof Boolean ? cell.toString() : found.getString(column + 1);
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

  private static BadValue refusal(SQLException failure) {
    return new BadValue("the database says: " + failure.getMessage());
  }
}
