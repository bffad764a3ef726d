package org.ruleproof.core.forms.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Range;

/**
 * A repeated group with some entries spelled out. One inside another is there for each outer entry.
 *
 * @param size the variable that counts its entries
 * @param counts how many it may have while it is shown
 * @param bounds the same as a rule
 * @param entries the item of each entry
 * @param copies the item that stands for the further entries, unless there can be none
 * @param room how many of the entries, from the first, can be answered
 */
public record Group(
    Section section,
    Variable size,
    Range counts,
    Rule bounds,
    List<Item> entries,
    @Nullable Item copies,
    int room) {
  public Group {
    entries = List.copyOf(entries);
  }

  public String name() {
    return section.name();
  }
}
