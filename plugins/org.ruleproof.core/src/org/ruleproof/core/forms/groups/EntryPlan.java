package org.ruleproof.core.forms.groups;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** How many entries of each group to spell out, for some answers and for one form or two. */
final class EntryPlan {
  /** A form is small while its groups have no more entries than this together. */
  private static final int SMALL = 200;

  /** How many entries that have no answer may come before one that has. */
  private static final int WIDEST_GAP = 1_000;

  private static final Pattern NUMBER = Pattern.compile("\\[(\\d{1,18})\\]");

  private final GenericForm generic;
  private final Function<GroupTemplate, EntryNeeds> needs;
  private final Map<String, Integer> answered;
  private final boolean generous;

  /**
   * Plans for some answers.
   *
   * @param answered by the name of a group in one place, such as {@code drivers[2].claims}
   * @param mayBeGenerous whether to spell out a small group in full, though a summary would do
   * @throws LimitExceeded if groups are nested so deeply that the entries are too many
   */
  EntryPlan(
      GenericForm generic,
      Function<GroupTemplate, EntryNeeds> needs,
      Map<String, Integer> answered,
      boolean mayBeGenerous,
      Budget budget) {
    this.generic = generic;
    this.needs = needs;
    this.answered = answered;
    long given = answered.values().stream().mapToLong(count -> count).sum();
    generous = mayBeGenerous && given + entries(true) <= SMALL;
    budget.require(Limit.ENTRIES, (long) entries(generous));
  }

  /**
   * The highest number that some names of answers give an entry of each group.
   *
   * @param rooms how many entries of each may have been answered before
   * @throws BadValue if a number is far beyond the others
   */
  static Map<String, Integer> answeredBy(
      Collection<String> names, GenericForm generic, Map<String, Integer> rooms) {
    Set<String> declared =
        generic.groups().stream().map(GroupTemplate::name).collect(Collectors.toSet());
    Map<String, SortedSet<Long>> numbers = new LinkedHashMap<>();
    for (String name : names) {
      for (Matcher number = NUMBER.matcher(name); number.find(); ) {
        numbers
            .computeIfAbsent(name.substring(0, number.start()), key -> new TreeSet<>())
            .add(Long.parseLong(number.group(1)));
      }
    }
    Map<String, Integer> answered = new HashMap<>();
    numbers.keySet().removeIf(group -> !declared.contains(NUMBER.matcher(group).replaceAll("")));
    numbers.forEach(
        (group, given) -> {
          if (given.last() - given.size() - rooms.getOrDefault(group, 0) > WIDEST_GAP) {
            long missing = 1;
            while (given.contains(missing)) {
              missing++;
            }
            throw Answers.gap(group + "[" + given.last() + "]", group + "[" + missing + "]");
          }
          answered.put(group, given.last().intValue());
        });
    return answered;
  }

  boolean isGenerous() {
    return generous;
  }

  EntryNeeds.Spelled of(GroupTemplate group, String name) {
    return needs.apply(group).spell(answered.getOrDefault(name, 0), generous);
  }

  /** Names the highest upper bound with which a check would spell out every entry. */
  String advice() {
    int bound = longerThan(EntryNeeds.MANY).isEmpty() ? EntryNeeds.FEW : EntryNeeds.MANY;
    while (bound > 2 && entriesUpTo(bound) > SMALL) {
      bound--;
    }
    List<String> names = longerThan(bound);
    return "give %s an upper bound of at most %d"
        .formatted(
            names.isEmpty() ? "each group" : String.join(" and ", names),
            names.isEmpty() ? 2 : bound);
  }

  private List<String> longerThan(int bound) {
    return generic.groups().stream()
        .filter(group -> group.most() > bound)
        .map(group -> "`" + group.name() + "`")
        .toList();
  }

  private double entriesUpTo(int bound) {
    return entries(group -> Math.max(1, Math.min(group.most(), bound)));
  }

  /** Before any answer. */
  private double entries(boolean isGenerous) {
    return entries(group -> needs.apply(group).spell(0, isGenerous).entries());
  }

  /** A group comes after the one that it is in. */
  private double entries(ToLongFunction<GroupTemplate> inOnePlace) {
    Map<GroupTemplate, Double> entries = new HashMap<>();
    for (GroupTemplate group : generic.groups()) {
      double places = entries.getOrDefault(generic.parent(group), 1.0);
      entries.put(group, places * inOnePlace.applyAsLong(group));
    }
    return entries.values().stream().mapToDouble(count -> count).sum();
  }
}
