package org.ruleproof.core.logic.solving;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.repair.LocalEngine;

/** Asks the {@link Solver} about some of the conditions of {@link Constraints}, and no others. */
final class PartSolver implements AutoCloseable {
  /** After this many questions have run out of time, the rest get a fraction of it. */
  private static final int PATIENCE = 2;

  private final List<Term> conditions;
  private final LocalEngine local;
  private final Budget budget;
  private final Map<List<Term>, Verdict> undecidable = new HashMap<>();
  private QuerySolver solver;
  private int timeouts;
  private @Nullable IndependentComponents parts;
  private IntList blamed = IntList.of();

  PartSolver(List<Term> conditions, LocalEngine local, Budget budget) {
    this.conditions = conditions;
    this.local = local;
    this.budget = budget;
    solver = QuerySolver.forRelatedQueries(budget);
  }

  /** After an impossible verdict: conditions that are enough for it. */
  IntList blamed() {
    return blamed;
  }

  /** The parts that are not asked about keep their values, which satisfy them. */
  Verdict askAboutParts(Term goal, boolean met, IntList failing, BitSet inForce) {
    if (parts == null) {
      parts = new IndependentComponents(conditions);
    }
    IndependentComponents known = parts;
    Set<Integer> near = known.touchedBy(goal);
    Set<Integer> far = new TreeSet<>();
    failing.forEach((int number) -> far.add(known.of(number)));
    Verdict open = null;
    if (far.removeAll(near) || !met) {
      int[] numbers = near.stream().flatMapToInt(part -> known.members(part, inForce)).toArray();
      Verdict verdict = ask(goal, numbers);
      if (verdict instanceof Verdict.Impossible) {
        return verdict;
      }
      open = verdict instanceof Verdict.Unknown ? verdict : null;
    }
    for (int part : far) {
      Verdict verdict = ask(goal.terms().truth(true), known.members(part, inForce).toArray());
      if (verdict instanceof Verdict.Impossible) {
        return verdict;
      }
      open = verdict instanceof Verdict.Unknown ? verdict : open;
    }
    return open != null ? open : new Verdict.Possible(local.model());
  }

  /** Whether the goal can hold with these conditions. A solution becomes the current values. */
  Verdict ask(Term goal, int[] numbers) {
    List<Term> asked = asked(goal, numbers);
    Verdict verdict = undecidable.containsKey(asked) ? undecidable.get(asked) : checkInTime(asked);
    if (verdict instanceof Verdict.Possible possible) {
      local.adopt(possible.model(), asked);
      return new Verdict.Possible(local.model());
    }
    if (verdict instanceof Verdict.Impossible proof) {
      return blaming(proof, numbers);
    }
    undecidable.put(asked, verdict);
    return verdict;
  }

  List<Term> asked(Term goal, int[] numbers) {
    List<Term> asked = new ArrayList<>(List.of(goal));
    Arrays.stream(numbers).mapToObj(conditions::get).filter(c -> !c.isTrue()).forEach(asked::add);
    return asked;
  }

  private Verdict blaming(Verdict.Impossible proof, int[] numbers) {
    Set<Term> core = new HashSet<>(proof.core());
    blamed =
        IntArrayList.toList(Arrays.stream(numbers).filter(n -> core.remove(conditions.get(n))));
    return new Verdict.Impossible(List.of());
  }

  private Verdict checkInTime(List<Term> asked) {
    Deadline deadline = new Deadline(budget);
    Verdict verdict = solver.check(asked);
    if (verdict instanceof Verdict.Unknown
        && deadline.millisLeft() <= 0
        && ++timeouts == PATIENCE) {
      solver.close();
      solver = QuerySolver.forRelatedQueries(Deadline.impatient(budget));
    }
    return verdict;
  }

  @Override
  public void close() {
    solver.close();
  }
}
