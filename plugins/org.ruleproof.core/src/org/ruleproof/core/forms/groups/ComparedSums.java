package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;

/**
 * The pairs of sums over one group that a comparison rests on, as a total and a subtotal do. If no
 * entry adds more to the one than to the other, the further entries do not either; to know that of
 * them takes a witness each way.
 */
final class ComparedSums {
  /** How many pairs of sums over one group are kept in order. */
  private static final int MOST_PAIRS = 3;

  /** How many expressions behind a comparison are looked through. */
  private static final int REACH = 50;

  record Pair(GroupTemplate group, Expr.Apply one, Expr.Apply other) {}

  private final GenericForm generic;
  private final GroupUses uses;
  private final IdentityHashMap<Expr, List<Pair>> byComparison = new IdentityHashMap<>();
  private final Map<GroupTemplate, Set<Set<Object>>> kept = new HashMap<>();

  ComparedSums(GenericForm generic, GroupUses uses, List<Expr> parts) {
    this.generic = generic;
    this.uses = uses;
    for (Expr part : parts) {
      if (part instanceof Expr.Apply apply
          && apply.operator() instanceof Comparison
          && apply.parts().get(0).type().isNumber()) {
        byComparison.put(part, pairsAmong(sumsBehind(part)));
      }
    }
  }

  List<Pair> in(Expr comparison) {
    return byComparison.getOrDefault(comparison, List.of());
  }

  int witnesses(GroupTemplate group) {
    return 2 * kept.getOrDefault(group, Set.of()).size();
  }

  private List<Pair> pairsAmong(List<Expr.Apply> sums) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < sums.size(); i++) {
      GroupUses.Aggregation one = requireNonNull(uses.aggregation(sums.get(i)));
      for (Expr.Apply earlier : sums.subList(0, i)) {
        GroupUses.Aggregation other = requireNonNull(uses.aggregation(earlier));
        for (GroupTemplate group : uses.derived().groups(one.list())) {
          if (uses.derived().groups(other.list()).contains(group)
              && keeps(group, Set.of(one.key(), other.key()))) {
            pairs.add(new Pair(group, earlier, sums.get(i)));
          }
        }
      }
    }
    return pairs;
  }

  private boolean keeps(GroupTemplate group, Set<Object> pair) {
    Set<Set<Object>> known = kept.computeIfAbsent(group, key -> new HashSet<>());
    return known.contains(pair) || (known.size() < MOST_PAIRS && known.add(pair));
  }

  private List<Expr.Apply> sumsBehind(Expr comparison) {
    Map<Object, Expr.Apply> sums = new LinkedHashMap<>();
    Set<Variable> met = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(comparison));
    for (int steps = 0; steps < REACH && !open.isEmpty(); steps++) {
      Expr next = open.remove();
      GroupUses.Aggregation aggregation = uses.aggregation(next);
      if (aggregation != null && aggregation.additive()) {
        sums.putIfAbsent(aggregation.key(), (Expr.Apply) next);
      } else if (next instanceof Expr.Read read && met.add(read.variable())) {
        Optional.ofNullable(generic.definition(read.variable())).ifPresent(open::add);
      } else {
        next.parts().stream().filter(part -> part.type().isNumber()).forEach(open::add);
      }
    }
    return List.copyOf(sums.values());
  }
}
