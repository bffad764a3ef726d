package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.solving.QuerySolver;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Trees;

/**
 * Shows that the contracts of a legal program are a good annotation, which by the paper's Theorem 1
 * makes it partially correct. Each entry, action and lemma is verified by itself.
 */
public final class Verifier implements AutoCloseable {
  private final Trees trees;
  private final CallGraph calls;
  private final Budget budget;
  private final CounterexampleSearch trials;
  private final Encoder encoder;
  private final QuerySolver solver;

  private final Induction induction;
  private final RawInputs raw;
  private final long start = System.nanoTime();
  private final Set<Goal> unfinished = new LinkedHashSet<>();
  private final TerminationObligations descents = new TerminationObligations();
  private final Map<ProofClaim, Finding> unproved = new LinkedHashMap<>();
  private final List<Finding> unreachable = new ArrayList<>();

  /** Those that are so only if the called nodes keep their contracts. */
  private final List<Finding> unreachableOnTrust = new ArrayList<>();

  private Verifier(Trees trees, JavaCode java, Budget budget) {
    this.solver = new QuerySolver(budget);
    this.encoder = new Encoder(new Terms(), Encoder.Faults.FAIL, budget);
    this.trees = trees;
    this.calls = new CallGraph(trees);
    this.budget = budget;
    this.trials = new CounterexampleSearch(trees, calls, java, budget);
    this.raw = new RawInputs(trees, calls, encoder);
    this.induction = new Induction(trees, calls, budget);
  }

  /** The findings. Bodies from outside are used only to confirm examples. */
  public static List<Finding> verify(Trees trees, JavaCode java, Budget budget) {
    try (Verifier verifier = new Verifier(trees, java, budget)) {
      goals(trees).forEach(verifier::verify);
      return verifier.findings();
    }
  }

  /** Those that are verified by themselves. */
  static List<Goal> goals(Trees trees) {
    return trees.goals().stream()
        .filter(
            goal ->
                goal.match(
                    trees::isEntry,
                    action -> action.body() != null && !action.contract().isEmpty(),
                    lemma -> true))
        .toList();
  }

  private void verify(Goal goal) {
    if (unfinished.isEmpty() && induction.settles(goal, trials, () -> hasTimeFor(goal))) {
      return;
    }
    Obligations obligations = Propagation.of(goal, trees, calls, encoder, raw);
    if (obligations.isEmpty()) {
      return;
    }
    if (hasTimeFor(goal)) {
      trials.sample(goal);
    }
    ObligationSolver judge = new ObligationSolver(obligations, trials, solver);
    passages(obligations, judge);
    obligations.implications().stream()
        .takeWhile(next -> hasTimeFor(goal))
        .forEach(implication -> implication(goal, implication, judge));
    obligations.descents().stream()
        .takeWhile(next -> hasTimeFor(goal))
        .filter(descent -> !induction.proves(goal, descent.falls().claim(), trials))
        .forEach(descent -> descent(goal, descent, judge));
    obligations.functionCalls().stream()
        .takeWhile(next -> hasTimeFor(goal))
        .filter(call -> !induction.proves(goal, call.function(), trials))
        .forEach(call -> descents.settle(call, judge));
  }

  /** If there is none, notes that something of the goal stays open. */
  private boolean hasTimeFor(Goal goal) {
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    if (millis > budget.allowed(Limit.PROOF_TIME)) {
      unfinished.add(goal);
    }
    return unfinished.isEmpty();
  }

  private Finding outOfTime(Goal goal) {
    return Finding.undecided(
        goal.signature().place(),
        goal.label(),
        "everything that `" + goal.label() + "` claims holds",
        "it takes " + Limit.PROOF_TIME.explain(budget.allowed(Limit.PROOF_TIME)));
  }

  /** What lies behind a premise that cannot hold is not listed again. */
  private void passages(Obligations obligations, ObligationSolver judge) {
    Set<Context.Premise> closed = new HashSet<>();
    for (Obligations.Passage passage : obligations.passages()) {
      if (!hasTimeFor(obligations.goal())) {
        return;
      }
      // The guard `false` is the paper's way to hang a subroutine in a tree.
      if (passage.premise().cause().text().equals("[false]")) {
        closed.add(passage.premise());
      } else if (closed.isEmpty()
          || passage.context().premises().stream().noneMatch(closed::contains)) {
        Optional<Finding> finding = judge.settle(passage);
        boolean trusting =
            passage.context().trusted().stream().anyMatch(use -> !(use.goal() instanceof Action));
        finding.ifPresent((trusting ? unreachableOnTrust : unreachable)::add);
        finding.ifPresent(found -> closed.add(passage.premise()));
      }
    }
  }

  /** A claim may have several implications, one for each branch or use. */
  private void implication(Goal goal, Obligations.Implication implication, ObligationSolver judge) {
    if (induction.proves(goal, implication.claim(), trials)) {
      return;
    }
    Finding earlier = unproved.get(implication.claim());
    if (earlier == null || earlier.code() == Code.UNDECIDED) {
      // Of such contracts the solver is slow to find a second example, and one is enough to go on.
      boolean wrongAnyway = induction.speaksOfEveryValue() && !trials.refuted().isEmpty();
      (wrongAnyway ? Optional.of(judge.byRunsAlone(implication)) : judge.settle(implication))
          .filter(finding -> earlier == null || finding.code() != Code.UNDECIDED)
          .ifPresent(finding -> unproved.put(implication.claim(), finding));
    }
  }

  private void descent(Goal caller, Obligations.Descent descent, ObligationSolver judge) {
    Obligations.Implication falls = descent.falls();
    judge
        .settle(falls)
        .ifPresent(
            finding -> {
              if (descent.callee() != caller
                  && judge.proves(falls.context(), falls.fails().implies(descent.stays()))) {
                descents.level(caller, descent.callee(), finding);
              } else {
                unproved.put(falls.claim(), finding);
              }
            });
  }

  private List<Finding> findings() {
    unproved.keySet().removeIf(claim -> claim instanceof FaultClaim fault && fault.inContract());
    List<Finding> findings = new ArrayList<>(unproved.values());
    findings.addAll(faultsOfContracts());
    findings.addAll(descents.findings(trees, calls));
    findings.addAll(unreachable);
    unfinished.forEach(goal -> findings.add(outOfTime(goal)));
    if (unfinished.isEmpty()
        && unproved.keySet().stream().noneMatch(claim -> claim.is(GoalClaim.Kind.ENSURES))) {
      findings.addAll(unreachableOnTrust);
    }
    return findings;
  }

  /** A function that both a contract and an action call has its fault reported once. */
  private List<Finding> faultsOfContracts() {
    return trials.refuted().stream()
        .filter(
            claim ->
                claim instanceof FaultClaim fault
                    && fault.inContract()
                    && !unproved.containsKey(new FaultClaim(fault.kind(), fault.place(), false)))
        .flatMap(claim -> trials.refutation(claim).stream())
        .toList();
  }

  @Override
  public void close() {
    solver.close();
    induction.close();
  }
}
