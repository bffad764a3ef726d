package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.limits.Workers;

/** Finds an example that does not depend on which thread found what. */
final class LeastSolution {
  private LeastSolution() {}

  /** The registers of the solution that has the least elements in some of them. */
  static Optional<int[]> of(
      CompiledStatement equation, List<Condition> conditions, IntList shown, Workers workers) {
    AtomicReference<int[]> least = new AtomicReference<>();
    new Join(equation.query(conditions, new IntArrayList(shown)), workers)
        .solve(
            thread ->
                registers ->
                    least.updateAndGet(
                        known ->
                            known == null || precedes(registers, known, shown, equation.elements())
                                ? registers.clone()
                                : known));
    return Optional.ofNullable(least.get());
  }

  private static boolean precedes(int[] a, int[] b, IntList shown, ElementTable elements) {
    for (int register : shown) {
      if (a[register] != b[register]) {
        return elements.compare(a[register], b[register]) < 0;
      }
    }
    return false;
  }
}
