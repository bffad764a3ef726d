package org.ruleproof.core.forms.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Writes answers as a person gives them. An entry goes without saying once something in it is
 * answered, and the copies of an entry are written out.
 */
public final class WrittenAnswers {
  /** More copies than this are written once, as {@code drivers[5..2000].age}. */
  private static final int MOST_COPIES = 1_000;

  private final Function<Variable, String> naming;
  private final Map<String, Value> written = new LinkedHashMap<>();

  private WrittenAnswers(Function<Variable, String> naming) {
    this.naming = naming;
  }

  /** Of some items that are selected in the state, which are given as declared. */
  public static Map<String, Value> of(
      List<Item> items, State state, Function<Variable, String> naming) {
    WrittenAnswers answers = new WrittenAnswers(naming);
    items.forEach(item -> answers.add(item, state.value(item.variable())));
    return answers.written;
  }

  private void add(Item item, Value value) {
    if (item.kind() == Item.Kind.COPIES) {
      copy(naming.apply(requireNonNull(item.previousEntry())), (Num) value);
      return;
    }
    Section entry = Section.entryOf(item.section());
    if (entry != null) {
      written.remove(naming.apply(entry.tick()));
    }
    written.put(naming.apply(item.variable()), value);
  }

  private void copy(String entry, Num copies) {
    Map<String, Value> own = new LinkedHashMap<>(written);
    own.keySet().removeIf(name -> !name.equals(entry) && !name.startsWith(entry + "."));
    int bracket = entry.lastIndexOf('[') + 1;
    long last = Long.parseLong(entry.substring(bracket, entry.length() - 1));
    List<String> numbers =
        copies.compare(Num.of(MOST_COPIES)) > 0
            ? List.of((last + 1) + ".." + copies.plus(Num.of(last)))
            : LongStream.rangeClosed(last + 1, last + copies.longValue())
                .mapToObj(Long::toString)
                .toList();
    for (String number : numbers) {
      String copy = entry.substring(0, bracket) + number + "]";
      own.forEach((name, value) -> written.put(copy + name.substring(entry.length()), value));
    }
  }
}
