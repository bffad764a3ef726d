package org.ruleproof.core.logic.sat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j, asked about terms. */
public final class SatEngine extends TseitinGates {
  private final Budget budget;
  private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
  private final PhaseSaving phases = new PhaseSaving();
  private final CnfEncoder clauses;
  private Deadline deadline;
  private int variables;
  private boolean contradictory;

  public SatEngine(Budget budget) {
    this.budget = budget;
    deadline = new Deadline(budget);
    solver.setOrder(new VarOrderHeap(phases));
    // Counting conflicts spares Sat4j a timer thread for each question; the listener keeps time.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Timekeeper());
    clauses = new CnfEncoder(this);
  }

  @Override
  protected int fresh() {
    solver.newVar(++variables);
    solver.registerLiteral(variables);
    return variables;
  }

  @Override
  protected void clause(int... literals) {
    try {
      solver.addClause(new VecInt(literals));
    } catch (ContradictionException contradiction) {
      contradictory = true;
    }
  }

  public void add(Term condition) {
    clauses.add(condition);
  }

  public void prefer(Term condition, boolean value) {
    int literal = clauses.literal(condition);
    phases.prefer(value ? literal : -literal);
  }

  public Verdict check(List<Term> assumptions) {
    int[] literals = assumptions.stream().mapToInt(clauses::literal).toArray();
    List<Term> opposites = opposites(assumptions, literals);
    if (!opposites.isEmpty()) {
      return new Verdict.Impossible(opposites);
    }
    deadline = new Deadline(budget);
    try {
      if (!contradictory
          && solver.isSatisfiable(new VecInt(literals.clone()), /* global= */ true)) {
        return new Verdict.Possible(model());
      }
    } catch (TimeoutException timeout) {
      budget.check();
      return deadline.missed();
    }
    List<Term> core = contradictory ? List.of() : core(assumptions, literals);
    contradictory = core.isEmpty();
    return new Verdict.Impossible(core);
  }

  /** Two assumptions that deny each other outright. Sat4j's explanation would miss the first. */
  private static List<Term> opposites(List<Term> assumptions, int[] literals) {
    Map<Integer, Term> earlier = new HashMap<>();
    for (int i = 0; i < literals.length; i++) {
      Term opposite = earlier.get(-literals[i]);
      if (opposite != null) {
        return List.of(opposite, assumptions.get(i));
      }
      earlier.put(literals[i], assumptions.get(i));
    }
    return List.of();
  }

  private Model model() {
    BitSet assignment = new BitSet(variables + 1);
    for (int literal : solver.model()) {
      if (literal > 0) {
        assignment.set(literal);
      }
    }
    int known = variables;
    return new Model(term -> clauses.valueIn(assignment, known, term));
  }

  private List<Term> core(List<Term> assumptions, int[] literals) {
    IVecInt explanation = solver.unsatExplanation();
    Set<Integer> blamed = new HashSet<>();
    for (int i = 0; explanation != null && i < explanation.size(); i++) {
      blamed.add(explanation.get(i));
    }
    return IntStream.range(0, literals.length)
        .filter(i -> blamed.contains(literals[i]))
        .mapToObj(assumptions::get)
        .toList();
  }

  /** Stops the search when it is late or cancelled; Sat4j allows that only after a conflict. */
  private final class Timekeeper extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    @Override
    public void backjump(int level) {
      if (budget.isCancelled() || deadline.millisLeft() < 0) {
        solver.expireTimeout();
      }
    }
  }
}
