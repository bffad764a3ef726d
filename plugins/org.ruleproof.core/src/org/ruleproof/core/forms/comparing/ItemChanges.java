package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;

/**
 * The changes that the declarations of two forms show. They are only listed, since the valid states
 * tell what they come to.
 */
final class ItemChanges {
  private final FormVersion was;
  private final FormVersion now;
  private final List<Change> changes = new ArrayList<>();

  private ItemChanges(FormVersion was, FormVersion now) {
    this.was = was;
    this.now = now;
  }

  /** In the order of the new version, and then what is gone. */
  static List<Change> between(FormVersion was, FormVersion now) {
    ItemChanges found = new ItemChanges(was, now);
    Change.reworded("label", now.form().name(), was.form().label(), now.form().label())
        .ifPresent(found.changes::add);
    for (Variable variable : now.declarations()) {
      Variable former = was.variable(variable.name());
      if (former != null) {
        found.compare(former, variable);
      } else if (isWorthNaming(now, variable, was)) {
        found.add(
            Kind.ADDED, now.form().declaredName(variable), noun(now.form(), variable), "is new");
      }
    }
    for (Variable variable : was.declarations()) {
      if (now.variable(was.name(variable)) == null && isWorthNaming(was, variable, now)) {
        found.add(
            Kind.REMOVED, was.form().declaredName(variable), noun(was.form(), variable), "is gone");
      }
    }
    found.compareLimits();
    found.compareGroups();
    found.compareHeadings();
    return found.changes;
  }

  /** An option comes and goes with its menu, and what is in a group with that. */
  private static boolean isWorthNaming(FormVersion own, Variable variable, FormVersion other) {
    Variable menu = own.form().declaring(variable);
    Item item = own.form().item(variable);
    Section entry =
        Section.entryOf(
            item != null
                ? item.section()
                : own.form().lets(variable).stream().findFirst().map(Rule::section).orElse(null));
    return (entry == null || other.variable(own.name(entry.tick())) != null)
        && !own.form().isUnknown(variable)
        && !own.form().isPackageInput(variable)
        && (menu == variable || other.variable(own.name(menu)) != null);
  }

  private void compare(Variable former, Variable latter) {
    String name = now.form().declaredName(latter);
    Item before = was.form().item(former);
    Item after = now.form().item(latter);
    boolean ticks = was.form().tick(former) != null && now.form().tick(latter) != null;
    String oldNoun = noun(was.form(), former);
    String newNoun = noun(now.form(), latter);
    boolean bothComputed = before == null && after == null;
    boolean onlyTicked = ticks && was.isOpen(former) && now.isOpen(latter);
    if (!oldNoun.equals(newNoun) && !bothComputed && !onlyTicked) {
      changes.add(Change.listed(Kind.TYPE, name, Change.wording("kind", name, oldNoun, newNoun)));
    } else if (!onlyTicked) {
      Domain older = domain(former, before);
      domain(latter, after).retypedSince(older, name, Relation.SAME).ifPresent(changes::add);
      domain(latter, after)
          .rangeSince(older, name)
          .filter(range -> after != null)
          .ifPresent(range -> changes.add(Change.listed(Kind.RANGE, name, range.message())));
    }
    if (before != null && after != null) {
      Change.reworded("label", name, before.label(), after.label()).ifPresent(changes::add);
      Change.reworded("hint", name, before.hint(), after.hint()).ifPresent(changes::add);
    }
  }

  private void compareGroups() {
    Map<String, Range> before = new HashMap<>();
    was.form()
        .groups()
        .forEach(group -> before.put(was.name(group.entries().get(0).variable()), group.counts()));
    Set<String> met = new HashSet<>();
    for (Group group : now.form().groups()) {
      Item first = group.entries().get(0);
      String name = now.form().declaredName(first.variable());
      Range former = before.get(first.name());
      if (met.add(name) && former != null && !former.equals(group.counts())) {
        changes.add(
            Change.listed(
                Kind.COUNT,
                name,
                Change.wording(
                    "number of entries", name, former.toString(), group.counts().toString())));
      }
    }
  }

  /** That a section comes or goes is wording too: what it hides is compared item by item. */
  private void compareHeadings() {
    Map<String, String> before = headings(was.form());
    Map<String, String> after = headings(now.form());
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .forEach(name -> compareHeading(name, before.get(name), after.get(name)));
  }

  private void compareHeading(String name, @Nullable String before, @Nullable String after) {
    if (before == null || after == null) {
      add(Kind.LABEL, name, "section", before == null ? "is new" : "is gone");
    } else {
      Change.reworded("heading", name, before, after).ifPresent(changes::add);
    }
  }

  private static Map<String, String> headings(Form form) {
    Map<String, String> headings = new LinkedHashMap<>();
    form.sections().stream()
        .filter(section -> section.kind() == Section.Kind.SECTION)
        .forEach(section -> headings.putIfAbsent(section.name(), section.label()));
    return headings;
  }

  /** Of the {@code allow only} rules that always hold. */
  private void compareLimits() {
    Map<String, Integer> before = limits(was);
    Map<String, Integer> after = limits(now);
    for (Variable menu : now.declarations()) {
      String name = menu.name();
      String declared = now.form().declaredName(menu);
      if (was.item(name) != null
          && now.item(name) != null
          && !Objects.equals(before.get(name), after.get(name))) {
        String message =
            Change.wording(
                "limit on the options",
                declared,
                Objects.toString(before.get(name), ""),
                Objects.toString(after.get(name), ""));
        changes.add(Change.listed(Kind.COUNT, declared, message));
      }
    }
  }

  private static Map<String, Integer> limits(FormVersion version) {
    Map<String, Integer> limits = new HashMap<>();
    for (Rule rule : version.form().rules()) {
      if (rule.effect() instanceof Rule.Allow allow
          && allow.menu() != null
          && rule.guard() == null) {
        limits.merge(version.name(allow.menu()), allow.most(), Math::min);
      }
    }
    return limits;
  }

  private void add(Kind kind, String name, String noun, String claim) {
    changes.add(Change.listed(kind, name, "The " + noun + " `" + name + "` " + claim));
  }

  private static Domain domain(Variable variable, @Nullable Item item) {
    return new Domain(variable.type(), item == null ? Refinement.NONE : item.refinement());
  }

  private static String noun(Form form, Variable variable) {
    Item item = form.item(variable);
    if (item == null) {
      return form.equation(variable) == null ? "variable" : "equation";
    }
    return switch (item.kind()) {
      case ATTENTION -> "button";
      case ENTRY -> "group";
      default -> item.kind().name().toLowerCase(Locale.ROOT);
    };
  }
}
