package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * An encoded expression, with the conditions under which evaluating it does certain things. Where
 * one cannot be exact it rests on a guess, so it is never false by mistake.
 */
public final class Explored {
  private final Encoded result;
  private final List<Hazard> hazards = new ArrayList<>();
  private final IdentityHashMap<Expr.Choice, Map<Integer, List<Term>>> branches =
      new IdentityHashMap<>(0);
  private final IdentityHashMap<Expr.Choice, Rivals> rivals;

  Explored(
      Encoded result, List<Reach.Arrival> arrivals, IdentityHashMap<Expr.Choice, Rivals> rivals) {
    this.result = result;
    this.rivals = rivals;
    for (Reach.Arrival arrival : arrivals) {
      if (arrival.event() instanceof Reach.Faulting fault) {
        hazards.add(
            new Hazard(
                fault.reason(), fault.place(), fault.operator(), fault.operands(), arrival.when()));
      } else if (arrival.event() instanceof Reach.Entering branch) {
        branches
            .computeIfAbsent(branch.choice(), choice -> new HashMap<>())
            .computeIfAbsent(branch.index(), index -> new ArrayList<>())
            .add(arrival.when());
      }
    }
  }

  public Encoded result() {
    return result;
  }

  public List<Hazard> hazards() {
    return Collections.unmodifiableList(hazards);
  }

  /** When evaluation meets some fault of this kind. */
  public Term meets(Fault.Reason reason) {
    return terms()
        .or(
            hazards.stream()
                .filter(hazard -> hazard.reason() == reason)
                .map(Hazard::reached)
                .toList());
  }

  /** When evaluation takes a branch; the number of branches stands for {@code otherwise}. */
  public Term enters(Expr.Choice choice, int branch) {
    return terms().or(branches.getOrDefault(choice, Map.of()).getOrDefault(branch, List.of()));
  }

  /** Earlier branches whose conditions, between them, hold wherever a branch is passed over. */
  public IntStream rivals(Expr.Choice choice, int branch) {
    Rivals known = rivals.get(choice);
    return known == null ? IntStream.range(0, branch) : known.of(branch);
  }

  private Terms terms() {
    return result.has().terms();
  }
}
