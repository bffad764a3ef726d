package org.ruleproof.core.logic.solving;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.z3.QuantifiedProver;

/** Proves with quantifiers, over terms that are made {@link Terms#forProofs}. For one thread. */
public final class Prover implements AutoCloseable {
  /** How many instantiations may build on each other, in one try after another. */
  private static final List<Integer> DEPTHS = List.of(4, 6, 8, 11);

  private final Budget budget;
  private @Nullable QuantifiedProver z3;

  public Prover(Budget budget) {
    this.budget = budget;
  }

  /** Whether it is shown that the conditions cannot hold together. Nothing follows if it is not. */
  public boolean refutes(List<Term> conditions) {
    return refutes(conditions, List::of);
  }

  /** The same by the first try alone. */
  public boolean refutesAtOnce(List<Term> conditions) {
    return conditions.stream().anyMatch(Term::isFalse)
        || refutes(conditions, DEPTHS.get(0), new Deadline(budget));
  }

  /** The same, with some choices of lemmas. They slow it down, so the first try has none. */
  public boolean refutes(List<Term> conditions, Supplier<List<List<Term>>> lemmas) {
    if (refutesAtOnce(conditions)) {
      return true;
    }
    List<List<Term>> choices =
        Stream.concat(Stream.of(List.<Term>of()), lemmas.get().stream()).distinct().toList();
    Deadline deadline = new Deadline(budget);
    for (int depth : DEPTHS) {
      for (List<Term> more : choices.subList(depth == DEPTHS.get(0) ? 1 : 0, choices.size())) {
        List<Term> question = Stream.concat(conditions.stream(), more.stream()).toList();
        if (deadline.millisLeft() > 0 && refutes(question, depth, deadline)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean refutes(List<Term> conditions, int depth, Deadline deadline) {
    try {
      if (z3 == null || z3.isBroken()) {
        close();
        z3 = new QuantifiedProver(budget);
      }
      return z3.refutes(conditions, depth, deadline);
    } catch (LinkageError noZ3) {
      // The solver that is asked next says why.
      return false;
    }
  }

  @Override
  public void close() {
    if (z3 != null) {
      z3.close();
      z3 = null;
    }
  }
}
