package org.ruleproof.core.forms.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** The rules and variables of a form that are fewest steps from some places in its text. */
public final class NearbyRules {
  /** A rule is next to what it mentions or sets, and a variable to what it depends on. */
  private final Map<Object, List<Object>> neighbours = new HashMap<>();

  private final Set<Object> members = new HashSet<>();

  /** Takes in at most so many rules and variables. */
  public NearbyRules(Form form, Predicate<Span> isCentre, int size) {
    Deque<Object> open = new ArrayDeque<>();
    for (Rule rule : form.rules()) {
      link(rule, rule.mentions());
      Variable target = rule.target();
      link(rule, target == null ? List.of() : List.of(target));
      if (isCentre.test(rule.place())) {
        open.add(rule);
      }
    }
    form.dependencies().edges().forEach(edge -> link(edge.user(), List.of(edge.used())));
    form.variables().stream()
        .filter(variable -> isCentre.test(variable.place()))
        .forEach(open::add);
    while (!open.isEmpty() && members.size() < size) {
      Object next = open.remove();
      if (members.add(next)) {
        open.addAll(neighbours.getOrDefault(next, List.of()));
      }
    }
  }

  public boolean has(Rule rule) {
    return members.contains(rule);
  }

  public boolean has(Variable variable) {
    return members.contains(variable);
  }

  private void link(Object member, Collection<Variable> variables) {
    for (Variable variable : variables) {
      neighbours.computeIfAbsent(member, key -> new ArrayList<>()).add(variable);
      neighbours.computeIfAbsent(variable, key -> new ArrayList<>()).add(member);
    }
  }
}
