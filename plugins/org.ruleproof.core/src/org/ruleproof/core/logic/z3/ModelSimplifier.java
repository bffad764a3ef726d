package org.ruleproof.core.logic.z3;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Makes the values that a solver chose fit to be written down by a person. */
final class ModelSimplifier {
  static final int SHORT = 16;

  private static final int MOST_TRIES = 400;

  /** A decimal with more places is long. */
  private static final int LONGEST = 12;

  private final int places;
  private final boolean keepsLong;
  private final @Nullable Set<Value> meaningful;
  private final Map<Value, Value> renamed = new HashMap<>();
  private int names;

  /**
   * Tidies one set of choices.
   *
   * @param places where to round decimals that do not end
   * @param meaningful the texts to keep, while others get plain names and remote dates move near;
   *     null to keep all texts and dates
   * @param keepsLong whether decimals that end, but only after many places, stay as they are
   */
  ModelSimplifier(int places, @Nullable Set<Value> meaningful, boolean keepsLong) {
    this.keepsLong = keepsLong;
    this.places = places;
    this.meaningful = meaningful;
  }

  /** The parts of one type in a variable that a person writes; of a list, in its first few. */
  static List<Term> writtenParts(Term variable, Type wanted) {
    List<Term> parts = new ArrayList<>();
    if (variable.isWritable()) {
      collect(variable, wanted, parts);
    }
    return parts;
  }

  private static void collect(Term term, Type wanted, List<Term> parts) {
    if (term.type() == wanted) {
      parts.add(term);
    } else if (term.type() instanceof Type.RecordOf record) {
      record
          .fields()
          .keySet()
          .forEach(name -> collect(CompoundTerms.field(term, name), wanted, parts));
    } else if (term.type() instanceof Type.ListOf list
        && !(list.element() instanceof Type.Container)) {
      UnrolledElements.of(term)
          .candidates()
          .forEach(member -> collect(member.value(), wanted, parts));
    }
  }

  /** The choices with their lists shrunk, as in property-based testing, while they still do. */
  static Map<Term, Value> withPlainLists(
      Map<Term, Value> choices, Predicate<Map<Term, Value>> holds) {
    Map<Term, Value> plainer = new LinkedHashMap<>(choices);
    int[] tries = {MOST_TRIES};
    choices.forEach(
        (variable, value) -> {
          if (variable.isWritable() && value instanceof ListValue) {
            plainer.put(
                variable,
                shrunk(
                    value,
                    candidate -> {
                      plainer.put(variable, candidate);
                      return tries[0]-- > 0 && holds.test(plainer);
                    }));
          }
        });
    return plainer;
  }

  private static Value shrunk(Value value, Predicate<Value> does) {
    if (value instanceof ListValue list && list.size() <= Collections.max(FoldSearch.LENGTHS)) {
      return list.size() > 1 && does.test(ListValue.EMPTY)
          ? ListValue.EMPTY
          : shrunk(new ArrayList<>(list.elements()), does);
    } else if (value instanceof Value.Fields record) {
      Map<String, Value> fields = new LinkedHashMap<>(record.fields());
      record
          .fields()
          .forEach(
              (name, field) ->
                  fields.put(
                      name,
                      shrunk(
                          field,
                          candidate -> {
                            fields.put(name, candidate);
                            return does.test(new Value.Fields(fields));
                          })));
      return new Value.Fields(fields);
    } else if (value instanceof Num number && !number.isInteger()) {
      return Stream.<Value>of(number.floor(), number.ceiling())
          .filter(does)
          .findFirst()
          .orElse(value);
    }
    return value;
  }

  private static Value shrunk(List<Value> elements, Predicate<Value> does) {
    dropSpare(elements, does);
    for (int i = 0; i < elements.size(); i++) {
      int at = i;
      Predicate<Value> fits =
          candidate -> {
            elements.set(at, candidate);
            return does.test(ListValue.of(elements));
          };
      Value own = elements.get(i);
      boolean repeats =
          i > 0 && elements.size() > UnrolledElements.UNROLLED && fits.test(elements.get(i - 1));
      elements.set(i, repeats ? elements.get(i - 1) : shrunk(own, fits));
    }
    dropSpare(elements, does);
    return ListValue.of(elements);
  }

  private static void dropSpare(List<Value> elements, Predicate<Value> does) {
    for (int i = elements.size() - 1; i >= 0; i--) {
      Value dropped = elements.remove(i);
      if (!does.test(ListValue.of(elements))) {
        elements.add(i, dropped);
      }
    }
  }

  Map<Term, Value> of(Map<Term, Value> choices) {
    Map<Term, Value> tidy = new LinkedHashMap<>();
    choices.forEach((term, value) -> tidy.put(term, tidy(value, term.isWritable())));
    return tidy;
  }

  private Value tidy(Value value, boolean written) {
    if (value instanceof Num number) {
      return written && !(keepsLong ? number.terminates() : number.equals(number.round(LONGEST)))
          ? number.round(places)
          : value;
    }
    if (value instanceof Value.Day day) {
      boolean outside = day.compareTo(Value.Day.FIRST) < 0 || day.compareTo(Value.Day.LAST) > 0;
      if (written && outside) {
        return TermSemantics.placeholder(Type.Basic.DATE);
      }
      return meaningful == null || outside ? value : modern(day.date());
    }
    if (value instanceof Value.Text && meaningful != null && !meaningful.contains(value)) {
      return rename(value, meaningful);
    }
    if (value instanceof Elements container) {
      List<Value> elements =
          container.elements().stream().map(element -> tidy(element, written)).toList();
      return value instanceof ListValue ? ListValue.of(elements) : SetValue.of(elements);
    }
    if (value instanceof Value.Fields record) {
      Map<String, Value> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, field) -> tidy(field, written));
      return new Value.Fields(fields);
    }
    return value;
  }

  /** Z3 favours the ends of the calendar, which repeats every 400 years. */
  private static Value modern(LocalDate date) {
    int years = date.getYear() < 400 ? 2000 : date.getYear() > 9600 ? -8000 : 0;
    return Value.Day.of(date.plusYears(years));
  }

  private Value rename(Value text, Set<Value> taken) {
    Value name = renamed.get(text);
    while (name == null || taken.contains(name)) {
      name = TermSemantics.plainText(names++);
    }
    renamed.put(text, name);
    return name;
  }
}
