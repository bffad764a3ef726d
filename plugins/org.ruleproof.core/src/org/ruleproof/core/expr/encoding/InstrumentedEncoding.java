package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * An encoded expression, with the conditions under which evaluating it does certain things. Where
 * one cannot be exact it rests on a guess, so it is never false by mistake.
 */
public final class InstrumentedEncoding {
  private final Encoded result;
  private final List<FaultCondition> hazards = new ArrayList<>();
  private final List<OperatorUse> uses = new ArrayList<>(0);
  private final Map<Function, Term> unproved = new LinkedHashMap<>(0);
  private final IdentityHashMap<Expr.Choice, Map<Integer, List<Term>>> branches =
      new IdentityHashMap<>(0);
  private final IdentityHashMap<Expr.Choice, ShadowingBranches> shadowing;

  InstrumentedEncoding(
      Encoded result,
      List<PathCondition.Arrival> arrivals,
      IdentityHashMap<Expr.Choice, ShadowingBranches> shadowing) {
    this.result = result;
    this.shadowing = shadowing;
    for (PathCondition.Arrival arrival : arrivals) {
      if (arrival.event() instanceof PathCondition.Faulting fault) {
        hazards.add(
            new FaultCondition(
                fault.reason(), fault.place(), fault.operator(), fault.operands(), arrival.when()));
      } else if (arrival.event() instanceof PathCondition.Applying use) {
        uses.add(new OperatorUse(use.operator(), use.operands(), arrival.when()));
      } else if (arrival.event() instanceof PathCondition.Unproved call) {
        unproved.merge(call.function(), arrival.when(), Term::or);
      } else if (arrival.event() instanceof PathCondition.Entering branch) {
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

  public List<FaultCondition> hazards() {
    return Collections.unmodifiableList(hazards);
  }

  public List<OperatorUse> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** For each recursive function, when evaluation reaches a call that is not shown to end. */
  public Map<Function, Term> unprovedCalls() {
    return Collections.unmodifiableMap(unproved);
  }

  /** When evaluation takes a branch; the number of branches stands for {@code otherwise}. */
  public Term enters(Expr.Choice choice, int branch) {
    return terms().or(branches.getOrDefault(choice, Map.of()).getOrDefault(branch, List.of()));
  }

  /** Earlier branches whose conditions together hold wherever a branch is passed over. */
  public IntStream shadowing(Expr.Choice choice, int branch) {
    ShadowingBranches known = shadowing.get(choice);
    return known == null ? IntStream.range(0, branch) : known.of(branch);
  }

  private Terms terms() {
    return result.has().terms();
  }
}
