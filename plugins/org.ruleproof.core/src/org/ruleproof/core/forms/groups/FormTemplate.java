package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.limits.Budget;

/** A form as it is declared, from which flat forms are spelled out. Immutable. */
public final class FormTemplate {
  /** A flat form, and some more expressions as they read in it. */
  public record Flat(Form form, List<Expr> expressions) {}

  /** Two versions of a form, in which the groups of one name are spelled out alike. */
  public record Versions(Form older, Form newer) {}

  private final GenericForm generic;
  private final List<FormExample> examples;
  private final @Nullable GroupUses uses;

  public FormTemplate(GenericForm generic, List<FormExample> examples) {
    this.generic = generic;
    this.examples = List.copyOf(examples);
    uses = generic.groups().isEmpty() ? null : new GroupUses(generic);
  }

  /** Of a form that has no group and no example. */
  public static FormTemplate of(Form flat) {
    return new FormTemplate(new GenericForm(flat, List.of(), Map.of(), Map.of()), List.of());
  }

  public GenericForm generic() {
    return generic;
  }

  public List<FormExample> examples() {
    return examples;
  }

  /**
   * With room for the answers of these names.
   *
   * @throws BadValue if the number of an entry is far beyond the others
   */
  public Form spell(Collection<String> names, Budget budget) {
    return spell(names, List.of(), budget).form();
  }

  /** The same, along with expressions that stand outside all groups. */
  public Flat spell(Collection<String> names, List<Expr> expressions, Budget budget) {
    return spell(EntryPlan.answeredBy(names, generic, Map.of()), expressions, budget);
  }

  private Flat spell(Map<String, Integer> answered, List<Expr> expressions, Budget budget) {
    if (uses == null) {
      return new Flat(generic.form(), expressions);
    }
    EntryPlan plan = new EntryPlan(generic, uses::needs, answered, true, budget);
    return new Expansion(generic, uses, plan, budget).flat(expressions);
  }

  /**
   * One of its flat forms, or else a larger one that has room for the answers of these names too.
   * Room is doubled, so that entries which come one by one cost no more than all at once.
   */
  public Form withRoom(Form flat, Collection<String> names, Budget budget) {
    if (uses == null) {
      return flat;
    }
    Map<String, Integer> rooms = new HashMap<>();
    Set<String> summarised = new HashSet<>();
    for (Group group : flat.groups()) {
      rooms.put(group.name(), group.room());
      if (group.copies() != null) {
        summarised.add(group.name());
      }
    }
    Map<String, Integer> wanted = EntryPlan.answeredBy(names, generic, rooms);
    wanted.entrySet().removeIf(each -> each.getValue() <= rooms.getOrDefault(each.getKey(), 0));
    if (wanted.isEmpty()) {
      return flat;
    }
    wanted.forEach(
        (group, count) ->
            rooms.merge(
                group,
                count,
                (room, more) -> summarised.contains(group) ? Math.max(more, 2 * room) : more));
    return spell(rooms, List.of(), budget).form();
  }

  /**
   * A larger form than this one of its own, if that spells out in full a group that it does not.
   */
  public Optional<Form> lessSummarised(Form flat, Budget budget) {
    long summarised = summarised(flat);
    if (summarised == 0) {
      return Optional.empty();
    }
    EntryPlan plan = plan(group -> needs(group).plus(EntryNeeds.OPAQUE), true, budget);
    return Optional.of(spell(plan, budget)).filter(larger -> summarised(larger) < summarised);
  }

  private static long summarised(Form flat) {
    return flat.groups().stream()
        .filter(group -> group.copies() != null)
        .map(group -> group.section().place())
        .distinct()
        .count();
  }

  /** Each gets the entries that both need, and may have as many as either allows. */
  public static Versions alike(
      FormTemplate older, FormTemplate newer, UnaryOperator<String> renaming, Budget budget) {
    Map<String, EntryNeeds> both = new HashMap<>();
    older
        .generic
        .groups()
        .forEach(
            group ->
                both.merge(renaming.apply(group.name()), older.needs(group), EntryNeeds::plus));
    newer
        .generic
        .groups()
        .forEach(group -> both.merge(group.name(), newer.needs(group), EntryNeeds::plus));
    Function<GroupTemplate, EntryNeeds> was =
        group -> requireNonNull(both.get(renaming.apply(group.name())));
    Function<GroupTemplate, EntryNeeds> now = group -> requireNonNull(both.get(group.name()));
    boolean generous =
        older.plan(was, true, budget).isGenerous() && newer.plan(now, true, budget).isGenerous();
    return new Versions(
        older.spell(older.plan(was, generous, budget), budget),
        newer.spell(newer.plan(now, generous, budget), budget));
  }

  private EntryNeeds needs(GroupTemplate group) {
    return requireNonNull(uses).needs(group);
  }

  private EntryPlan plan(
      Function<GroupTemplate, EntryNeeds> needs, boolean generous, Budget budget) {
    return new EntryPlan(generic, needs, Map.of(), generous, budget);
  }

  private Form spell(EntryPlan plan, Budget budget) {
    return uses == null
        ? generic.form()
        : new Expansion(generic, uses, plan, budget).flat(List.of()).form();
  }
}
