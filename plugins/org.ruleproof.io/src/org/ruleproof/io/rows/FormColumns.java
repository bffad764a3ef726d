package org.ruleproof.io.rows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.io.csv.CsvReader;

/**
 * Which column of an export holds which item or variable of a form. Of several columns that could,
 * the one that names it most exactly does.
 */
final class FormColumns {
  private static final Pattern JOINERS = Pattern.compile("[\\s\\h_./:\\[\\]-]+");
  private static final String AFTER_GROUP = "-/:.";

  /** A variable that a column names; the lower the rank, the more exactly. */
  private record Match(int column, Variable variable, int rank) {}

  private final Set<String> groups;

  /** For each way of naming, the most exact first: what each name could stand for. */
  private final List<Map<String, List<Variable>>> namings = new ArrayList<>();

  private FormColumns(Form form, Collection<String> groups) {
    this.groups = new HashSet<>(groups);
    List<Variable> all = form.variables().stream().filter(each -> !form.isUnknown(each)).toList();
    List<Variable> items = form.items().stream().map(Item::variable).toList();
    Function<Variable, Item> item = variable -> requireNonNull(form.item(variable));
    name(all, Variable::name);
    name(all, variable -> key(variable.name()));
    name(items, variable -> key(form.shortName(item.apply(variable))));
    name(
        items,
        variable ->
            form.menuOf(item.apply(variable)) == null ? key(item.apply(variable).label()) : "");
  }

  /**
   * By column, in order.
   *
   * @param groups the names that may stand before an item's
   */
  static Map<Integer, Variable> match(CsvReader reader, Form form, Collection<String> groups) {
    FormColumns names = new FormColumns(form, groups);
    List<Match> matches = new ArrayList<>();
    Map<Variable, Match> best = new HashMap<>();
    for (int column = 0; column < reader.header().size(); column++) {
      Match match = names.match(column, reader.header().get(column));
      if (match != null) {
        matches.add(match);
        best.merge(match.variable, match, (one, other) -> other.rank < one.rank ? other : one);
      }
    }
    Map<Integer, Variable> columns = new LinkedHashMap<>();
    for (Match match : matches) {
      Match winner = best.getOrDefault(match.variable, match);
      if (winner.column == match.column) {
        columns.put(match.column, match.variable);
      } else if (winner.rank == match.rank && form.item(match.variable) != null) {
        throw reader.headerFault(
            "columns %s and %s are both named `%s`"
                .formatted(winner.column + 1, match.column + 1, match.variable.name()));
      }
    }
    return columns;
  }

  /** A name without what exports vary: letter case, and whatever joins its words and parts. */
  static String key(String name) {
    return JOINERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private void name(List<Variable> variables, Function<Variable, String> naming) {
    Map<String, List<Variable>> named = new HashMap<>();
    variables.forEach(
        each -> named.computeIfAbsent(naming.apply(each), name -> new ArrayList<>()).add(each));
    named.remove("");
    namings.add(named);
  }

  private @Nullable Match match(int column, String header) {
    List<String> spellings = withoutGroups(header);
    for (int naming = 0; naming < namings.size(); naming++) {
      for (String spelling : spellings) {
        List<Variable> named = namings.get(naming).get(naming == 0 ? spelling : key(spelling));
        if (named != null && named.size() == 1) {
          return new Match(column, named.get(0), 2 * naming + (spelling.equals(header) ? 0 : 1));
        }
      }
    }
    return null;
  }

  /** The header, and what is left of it after each group at its start. */
  private List<String> withoutGroups(String header) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int at = 0; at < header.length(); at++) {
      int end = at;
      if (AFTER_GROUP.indexOf(header.charAt(at)) >= 0
          && starts.stream().anyMatch(start -> groups.contains(header.substring(start, end)))) {
        starts.add(at + 1);
      }
    }
    return starts.stream().map(header::substring).toList();
  }
}
