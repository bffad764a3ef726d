package org.ruleproof.core.forms.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/**
 * Where items and rules stand: under a heading, in a repeated group, or in one entry of such a
 * group. While it is hidden so are its items, and its rules are off. Compared by identity.
 */
public final class Section {
  /** The kinds of section. */
  public enum Kind {
    SECTION,
    /** It holds only its entries, and the items that say which of them there are. */
    GROUP,
    /** It is shown just while its item, of the same name, is selected. */
    ENTRY
  }

  private final Kind kind;
  private final String name;
  private final String label;
  private final Span place;
  private final @Nullable Section parent;
  private final Item.@Nullable ShownIf shownIf;
  private final List<Item.ShownIf> conditions;

  /** The place is that of its name. */
  public Section(
      Kind kind,
      String name,
      String label,
      Span place,
      @Nullable Section parent,
      Item.@Nullable ShownIf shownIf) {
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.place = place;
    this.parent = parent;
    this.shownIf = shownIf;
    // An entry's item is selected only while all around it is shown.
    List<Item.ShownIf> outer = kind == Kind.ENTRY ? List.of() : conditionsOf(parent);
    conditions = Stream.concat(outer.stream(), Stream.ofNullable(shownIf)).toList();
  }

  /** What must hold for a section to be shown, outermost first; nothing for no section. */
  public static List<Item.ShownIf> conditionsOf(@Nullable Section section) {
    return section == null ? List.of() : section.conditions;
  }

  /** The innermost entry that is the section or holds it. */
  public static @Nullable Section entryOf(@Nullable Section section) {
    Section entry = section;
    while (entry != null && entry.kind != Kind.ENTRY) {
      entry = entry.parent;
    }
    return entry;
  }

  /** A section and those that hold it, outermost first. */
  public static List<Section> pathTo(@Nullable Section section) {
    Deque<Section> path = new ArrayDeque<>();
    for (Section next = section; next != null; next = next.parent) {
      path.push(next);
    }
    return List.copyOf(path);
  }

  public Kind kind() {
    return kind;
  }

  /** As declared for a heading; else as answers spell it: {@code drivers}, {@code drivers[2]}. */
  public String name() {
    return name;
  }

  /** For people, or empty. An entry has its group's. */
  public String label() {
    return label;
  }

  public Span place() {
    return place;
  }

  public @Nullable Section parent() {
    return parent;
  }

  /** Its own condition. */
  public Item.@Nullable ShownIf shownIf() {
    return shownIf;
  }

  /** Of an entry: the variable that is selected while it exists. */
  public Variable tick() {
    return requireNonNull(Conditions.whatIsSelected(requireNonNull(shownIf).condition()));
  }

  @Override
  public String toString() {
    return name;
  }
}
