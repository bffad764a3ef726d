package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.Aggregate;

/**
 * The sums that a count splits in two, as "nine debts over 45,000" does the total of the debts. See
 * {@link SplitRest}. It rests on the least and the greatest term of each kind, of which the sum has
 * two as its own witnesses.
 */
final class SplitSums {
  /** How many splits of sums over one group are known. */
  private static final int MOST = 3;

  private final Map<Object, List<Expr.Apply>> byCount = new HashMap<>();
  private final Map<GroupTemplate, Integer> splits = new HashMap<>();

  SplitSums(GenericForm generic, GroupUses uses, List<Expr> parts) {
    Map<Object, Expr.Apply> sums = new LinkedHashMap<>();
    Map<Object, Expr.Apply> counts = new LinkedHashMap<>();
    for (Expr part : parts) {
      GroupUses.Aggregation aggregation = uses.aggregation(part);
      if (aggregation != null && aggregation.additive() && part instanceof Expr.Apply apply) {
        (apply.operator() == Aggregate.SUM ? sums : counts).putIfAbsent(aggregation.key(), apply);
      }
    }
    counts.forEach(
        (key, count) -> {
          if (count.parts().get(0) instanceof Expr.Loop loop
              && generic.groupIn(loop.source()) != null
              && !TermBounds.numbersIn(loop).isEmpty()) {
            GroupTemplate group = requireNonNull(generic.groupIn(loop.source()));
            for (Expr.Apply sum : sums.values()) {
              if (splits.getOrDefault(group, 0) < MOST && readsNoMore(sum, loop, generic)) {
                splits.merge(group, 1, Integer::sum);
                byCount.computeIfAbsent(key, absent -> new ArrayList<>()).add(sum);
              }
            }
          }
        });
  }

  /** So the lemma makes the count depend on nothing new, which might close a cycle. */
  private static boolean readsNoMore(Expr sum, Expr.Loop count, GenericForm generic) {
    GroupTemplate group = requireNonNull(generic.groupIn(count.source()));
    return Exprs.reads(sum).stream().allMatch(read -> group.equals(generic.lists().get(read)))
        && TermBounds.fieldsRead(count.source(), group, generic)
            .containsAll(TermBounds.fieldsRead(sum, group, generic));
  }

  /** By the count with this key. */
  List<Expr.Apply> by(Object count) {
    return byCount.getOrDefault(count, List.of());
  }

  int witnesses(GroupTemplate group) {
    return 2 * splits.getOrDefault(group, 0);
  }
}
