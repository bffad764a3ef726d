package org.ruleproof.io.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.CsvRow;

/**
 * Reads the cells of the column that holds one item or variable of a form. Threads may share it.
 */
final class AnswerCells {
  private static final Set<String> TICKS =
      Set.of("x", "ok", "on", "checked", "selected", "()", "✓");
  private static final Set<String> NO_TICKS = Set.of("off", "unchecked", "not selected");
  private static final Pattern LISTED = Pattern.compile("[;,|\n]");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern TIMESTAMP =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d?:\\d\\d.*");
  private static final Pattern JOINERS = Pattern.compile("(?<=\\p{L})[\\s\\h_-]++(?=\\p{L})");
  private static final int OPTIONS_LISTED = 10;
  private static final int LONGEST_QUOTED = 60;

  final int column;
  final Variable variable;
  private final Form form;
  private final @Nullable Item item;
  private final Budget budget;
  private final Map<String, Item> byName = new HashMap<>();
  private final Map<String, List<Item>> byKey = new HashMap<>();

  AnswerCells(int column, Variable variable, Form form, Budget budget) {
    this.column = column;
    this.variable = variable;
    this.form = form;
    this.budget = budget;
    item = form.item(variable);
    for (Item option : item == null ? List.<Item>of() : item.options()) {
      byName.put(option.name(), option);
      byName.put(form.shortName(option), option);
      Stream.of(form.shortName(option), option.label())
          .map(AnswerCells::folded)
          .distinct()
          .forEach(key -> byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(option));
    }
    byKey.remove("");
  }

  /**
   * Adds what a cell that is not empty says; {@link Value#ABSENT} where it says "not selected".
   *
   * @throws BadValue if it is no answer to the item
   */
  void read(CsvRow row, Map<Variable, Value> answers) {
    if (item != null && !item.options().isEmpty()) {
      options(item, row.text(column))
          .forEach(option -> put(option.variable(), Value.TRUE, answers));
      return;
    }
    Value tick = form.tick(variable);
    put(variable, tick == null ? value(row) : isTicked(row) ? tick : Value.ABSENT, answers);
  }

  /** Whether the cell holds more than the value that is read from it. */
  boolean hasTime(String cell) {
    return variable.type() == Type.Basic.DATE && TIMESTAMP.matcher(cell).matches();
  }

  private static void put(Variable variable, Value value, Map<Variable, Value> answers) {
    Value earlier = answers.put(variable, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new BadValue("the column of `" + variable.name() + "` and that of its menu disagree");
    }
  }

  private Value value(CsvRow row) {
    String cell = row.text(column);
    if (variable.type().isNumber()) {
      budget.require(Limit.DIGITS, cell.length());
    }
    return row.part(column, hasTime(cell) ? cell.substring(0, 10) : cell, variable.type());
  }

  private boolean isTicked(CsvRow row) {
    String cell = row.text(column);
    String word = folded(cell);
    try {
      return !NO_TICKS.contains(word)
          && (TICKS.contains(word) || row.part(column, cell, Type.Basic.BOOLEAN) == Value.TRUE);
    } catch (BadValue other) {
      // Some exports repeat an option's name or label in its own column.
      if (item != null
          && !word.isEmpty()
          && (word.equals(folded(form.shortName(item))) || word.equals(folded(item.label())))) {
        return true;
      }
      throw other;
    }
  }

  /** Labels may hold blanks and commas: but for a row of exact names, the longest fit counts. */
  private List<Item> options(Item menu, String cell) {
    boolean names = Stream.of(BLANKS.split(cell.strip(), -1)).allMatch(byName::containsKey);
    Item only = names ? byName.get(cell) : option(cell);
    if (only != null) {
      return List.of(only);
    }
    List<Item> chosen = new ArrayList<>();
    for (String part : LISTED.split(cell, -1)) {
      for (String word :
          !names && option(part) != null ? new String[] {part} : BLANKS.split(part.strip(), -1)) {
        Item option = option(word);
        if (option != null) {
          chosen.add(option);
        } else if (!word.isEmpty()) {
          throw noOption(menu, word);
        }
      }
    }
    return chosen;
  }

  private @Nullable Item option(String text) {
    Item named = byName.get(text.strip());
    if (named != null) {
      return named;
    }
    List<Item> alike = byKey.getOrDefault(folded(text), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /** Only between letters are joiners alike: {@code -1} is not {@code 1}. */
  private static String folded(String text) {
    return JOINERS.matcher(text.strip()).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  private BadValue noOption(Item menu, String text) {
    String known =
        menu.options().stream().limit(OPTIONS_LISTED).map(form::shortName).collect(joining(", "));
    return new BadValue(
        "%s is no option of `%s`, which has %s%s"
            .formatted(
                Spelling.text(
                    text.length() > LONGEST_QUOTED
                        ? text.substring(0, LONGEST_QUOTED) + "..."
                        : text),
                menu.name(),
                known,
                menu.options().size() > OPTIONS_LISTED ? " and others" : ""));
  }
}
