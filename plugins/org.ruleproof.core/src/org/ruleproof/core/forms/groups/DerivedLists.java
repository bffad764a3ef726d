package org.ruleproof.core.forms.groups;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.ListFunction;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.values.Type;

/**
 * The lists that are derived from groups entry by entry: a group itself, a comprehension over such
 * a list that treats each element alike, a concatenation with one, and a variable defined as one.
 * What each entry puts into such a list depends on no other entry.
 */
final class DerivedLists {
  /** The most parts that such a list is made of, those of its variables included. */
  private static final int LARGEST = 50;

  private record Derivation(Set<GroupTemplate> groups, int size) {
    static final Derivation NONE = new Derivation(Set.of(), 0);
  }

  private final GenericForm generic;
  private final IdentityHashMap<Expr, Derivation> known = new IdentityHashMap<>();
  private final Map<Variable, Derivation> ofVariables = new HashMap<>();

  /** Looks at every expression at once, so that it can then be shared by threads. */
  DerivedLists(GenericForm generic, List<Expr> parts) {
    this.generic = generic;
    generic.form().variables().forEach(variable -> of(variable, 0));
    parts.forEach(part -> of(part, 0));
  }

  /** The groups that it is derived from; none if it is no such list. */
  Set<GroupTemplate> groups(Expr list) {
    return known.getOrDefault(list, Derivation.NONE).groups;
  }

  Set<GroupTemplate> groups(Variable variable) {
    return ofVariables.getOrDefault(variable, Derivation.NONE).groups;
  }

  /** The lists that a derived one is made of, short of any variable's definition. */
  static List<Expr> sources(Expr list) {
    return list instanceof Expr.Loop loop ? List.of(loop.source()) : list.parts();
  }

  /** What a loop evaluates for each element. */
  static List<Expr> turn(Expr.Loop loop) {
    return loop.parts().subList(1, loop.parts().size());
  }

  /** Whether they mean the same wherever, in the form, the groups can be named. */
  boolean areClosed(List<Expr> parts, @Nullable Binding bound, Set<GroupTemplate> groups) {
    for (Expr part : parts) {
      Set<Binding> free = freeLocals(part);
      free.remove(bound);
      boolean outside =
          Exprs.reads(part).stream()
              .map(generic.homes()::get)
              .allMatch(
                  home ->
                      groups.stream()
                          .allMatch(group -> generic.encloses(home, generic.parent(group))));
      if (!free.isEmpty() || !outside) {
        return false;
      }
    }
    return true;
  }

  static Set<Binding> freeLocals(Expr expression) {
    Set<Binding> used = new HashSet<>();
    Set<Binding> bound = new HashSet<>();
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Local local) {
            used.add(local.binding());
          } else if (part instanceof Expr.Loop loop) {
            bound.add(loop.binding());
          } else if (part instanceof Expr.Where where) {
            where.definitions().forEach(definition -> bound.add(definition.binding()));
          }
        });
    used.removeAll(bound);
    return used;
  }

  private Derivation of(Expr list, int depth) {
    if (!(list.type() instanceof Type.ListOf)) {
      return Derivation.NONE;
    }
    Derivation derivation = known.get(list);
    if (derivation == null) {
      derivation = depth > LARGEST ? Derivation.NONE : derive(list, depth + 1);
      derivation = derivation.size > LARGEST ? Derivation.NONE : derivation;
      known.put(list, derivation);
    }
    return derivation;
  }

  private Derivation derive(Expr list, int depth) {
    if (list instanceof Expr.Read read) {
      return of(read.variable(), depth);
    }
    boolean joined =
        list instanceof Expr.Chain chain
            && chain.links().stream().allMatch(link -> link.operator() == Sequence.CONCAT);
    joined |= list instanceof Expr.Apply apply && apply.operator() == ListFunction.FLATTEN;
    if (!joined && !(list instanceof Expr.Loop)) {
      return Derivation.NONE;
    }
    Set<GroupTemplate> groups = new LinkedHashSet<>();
    int size = 1;
    for (Expr source : sources(list)) {
      Derivation part = of(source, depth);
      groups.addAll(part.groups);
      size += part.size;
    }
    boolean alike =
        !(list instanceof Expr.Loop loop)
            || (!groups.isEmpty() && areClosed(turn(loop), loop.binding(), groups));
    return alike ? new Derivation(groups, size) : Derivation.NONE;
  }

  private Derivation of(Variable variable, int depth) {
    // The entry also ends the search where a variable is defined by itself.
    Derivation derivation = ofVariables.putIfAbsent(variable, Derivation.NONE);
    if (derivation == null) {
      GroupTemplate group = generic.lists().get(variable);
      Expr definition = generic.definition(variable);
      derivation = definition == null ? Derivation.NONE : of(definition, depth);
      derivation =
          group != null
              ? new Derivation(Set.of(group), 1)
              : new Derivation(derivation.groups, derivation.size + 1);
      ofVariables.put(variable, derivation);
    }
    return derivation;
  }
}
