package org.ruleproof.io.tables;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ruleproof.core.values.BadValue;

/**
 * The name of a table or view, perhaps after its schema and catalog. Every part goes into SQL
 * between quotes, and has no character that could end them, or that a database takes for a path.
 */
record TableName(List<String> parts) {
  private static final String CHARACTERS = "\\p{L}\\p{M}\\p{N}_ $#@&%+,()'\\-";
  private static final Pattern PART =
      Pattern.compile("[" + CHARACTERS + "]++|\"[." + CHARACTERS + "]++\"");
  private static final Pattern WHOLE =
      Pattern.compile("(?:" + PART + ")(?:\\.(?:" + PART + ")){0,3}");
  private static final Pattern REGULAR = Pattern.compile("[\\p{L}_][\\p{L}\\d_$#]*+");
  private static final Pattern ASCII_CAPITALS = Pattern.compile("[A-Z]+");

  static TableName parse(String name) {
    if (!WHOLE.matcher(name).matches()) {
      throw new BadValue(
          "a table or view in a database is named with letters, digits, spaces and `_-$#@&%+,()'` only, after its schema and a point if need be");
    }
    return new TableName(PART.matcher(name).results().map(MatchResult::group).toList());
  }

  /** What it may be in SQL: first as the database reads a name without quotes, last as written. */
  List<String> spellings(DatabaseMetaData database) throws SQLException {
    List<String> names = List.of("");
    for (String part : parts) {
      List<String> next = spellings(part, database);
      names =
          names.stream()
              .flatMap(name -> next.stream().map(each -> name.isEmpty() ? each : name + "." + each))
              .toList();
    }
    return names;
  }

  private static List<String> spellings(String part, DatabaseMetaData database)
      throws SQLException {
    boolean regular = REGULAR.matcher(part).matches();
    // A space means that the database has no quotes.
    String quote = database.getIdentifierQuoteString().strip();
    if (quote.isEmpty() && !regular) {
      throw new BadValue("this database has no way to quote the name `" + part + "`");
    }
    Set<String> stored = new LinkedHashSet<>();
    if (regular && database.storesUpperCaseIdentifiers()) {
      stored.add(part.toUpperCase(Locale.ROOT));
    } else if (regular && database.storesLowerCaseIdentifiers()) {
      // PostgreSQL folds no other letters.
      stored.add(ASCII_CAPITALS.matcher(part).replaceAll(m -> m.group().toLowerCase(Locale.ROOT)));
      stored.add(part.toLowerCase(Locale.ROOT));
    }
    stored.add(part.replace("\"", ""));
    return stored.stream().map(name -> quote + name + quote).toList();
  }
}
