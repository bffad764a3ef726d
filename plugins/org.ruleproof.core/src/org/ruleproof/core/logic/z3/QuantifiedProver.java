package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Tactic;
import com.microsoft.z3.Z3Exception;
import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Term;

/**
 * Refutes conditions about lists of any length, by instantiating quantifiers and {@link Axioms} at
 * the terms that occur. It never finds an example. One Z3 context, for one thread.
 */
public final class QuantifiedProver implements AutoCloseable {
  private static final int MOST_INSTANCES = 20_000;

  /** In Z3's own units, so that a busy machine proves what an idle one does. */
  private static final int MOST_WORK = 2_000_000;

  private final Budget budget;
  private final Context context = new Context();
  private final Z3Axioms axioms = new Z3Axioms(context);
  private final Z3Sorts sorts = new Z3Sorts(context, new Z3Strings(context), axioms);
  private boolean broken;

  public QuantifiedProver(Budget budget) {
    this.budget = budget;
  }

  /** Whether it was interrupted or failed, and so must not be asked again. */
  public boolean isBroken() {
    return broken;
  }

  /**
   * Whether it is shown that the conditions cannot hold together.
   *
   * @param depth how many instantiations may build on each other
   */
  public boolean refutes(List<Term> conditions, int depth, Deadline deadline) {
    Watchdog watchdog = new Watchdog(context::interrupt, budget, deadline);
    boolean refuted = false;
    try {
      refuted =
          refutes(
              new Z3Quantifiers(context, sorts, axioms).assertions(conditions), depth, deadline);
    } catch (Z3Exception refusal) {
      broken = true;
    } finally {
      broken |= watchdog.stop();
    }
    budget.check();
    return refuted;
  }

  private boolean refutes(BoolExpr[] question, int depth, Deadline deadline) {
    Params settings = context.mkParams();
    // A model's reals include roots that are no decimals, so only terms that occur are instances.
    settings.add("mbqi", false);
    settings.add("auto_config", false);
    settings.add("qi.eager_threshold", (double) depth);
    settings.add("qi.lazy_threshold", (double) depth);
    settings.add("qi.max_instances", MOST_INSTANCES);
    // Only a tactic takes the first threshold from its own settings.
    Tactic search = context.with(context.mkTactic("smt"), settings);
    Solver solver = context.mkSolver(search);
    Params limits = context.mkParams();
    limits.add("timeout", (int) Math.min(Integer.MAX_VALUE, Math.max(1, deadline.millisLeft())));
    limits.add("rlimit", MOST_WORK);
    solver.setParameters(limits);
    solver.add(axioms.stated());
    solver.add(question);
    return solver.check() == Status.UNSATISFIABLE;
  }

  @Override
  public void close() {
    context.close();
  }
}
