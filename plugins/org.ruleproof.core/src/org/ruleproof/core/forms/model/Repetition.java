package org.ruleproof.core.forms.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Variable;

/**
 * What a form keeps of its repeated groups, once their entries are spelled out.
 *
 * @param declaredNames for each variable of an entry, its name without the entries' numbers
 * @param internal the variables that hold a group's size or list, or a part of a sum over it
 * @param outnumbered the declared names of the inputs to which each further entry may forbid
 *     another value, so that the entries which are spelled out do not show whether one is left
 * @param advice which upper bounds would get every entry spelled out
 */
public record Repetition(
    List<Group> groups,
    Map<Variable, String> declaredNames,
    Set<Variable> internal,
    Set<String> outnumbered,
    String advice) {
  public static final Repetition NONE = new Repetition(List.of(), Map.of(), Set.of(), Set.of(), "");

  public Repetition {
    groups = List.copyOf(groups);
  }

  /** For a part of the form, which has only these variables. */
  Repetition within(List<Variable> variables) {
    if (groups.isEmpty()) {
      return this;
    }
    Set<Variable> own = new HashSet<>(variables);
    List<Group> kept = groups.stream().filter(group -> own.contains(group.size())).toList();
    return new Repetition(kept, declaredNames, internal, outnumbered, advice);
  }
}
