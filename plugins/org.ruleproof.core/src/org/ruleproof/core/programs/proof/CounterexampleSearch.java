package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.search.ContractMonitor;
import org.ruleproof.core.programs.search.Instance;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.search.SmallInputs;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Runs a program's goals, briefly, and keeps the first input that refutes each claim. */
final class CounterexampleSearch {
  private static final int SAMPLES_RUN = 40;
  private static final int SAMPLES_CUT_SHORT = 8;
  private static final long SAMPLE_STEPS = 2_000;
  private static final long EXAMPLE_STEPS = 1_000_000;

  /**
   * A run that refutes a claim.
   *
   * @param several whether it has more than one result, so that the first may not show it
   */
  record Witness(Instance call, ClaimMonitor.Refutation refutation, boolean several) {}

  /** The results of a run, and the missing or failing body that stopped it, if one did. */
  record Ending(List<List<Value>> results, boolean cutShort, @Nullable Fault blocker) {}

  private final Trees trees;
  private final CallGraph calls;
  private final JavaCode java;
  private final Budget budget;
  private final Interpreter interpreter;
  private final Map<ProofClaim, Witness> witnesses = new LinkedHashMap<>();
  private final Map<ProofClaim, Witness> fromMain = new HashMap<>();
  private final Set<Goal> sampled = new HashSet<>();
  private final Set<Goal> sampledMore = new HashSet<>();
  private final Set<Node> admitted = new HashSet<>();
  private final Set<Goal> entered = new HashSet<>();

  CounterexampleSearch(Trees trees, CallGraph calls, JavaCode java, Budget budget) {
    this.trees = trees;
    this.calls = calls;
    this.java = java;
    this.budget = budget.with(Limit.DIGITS, 10_000).with(Limit.ELEMENTS, 100_000);
    this.interpreter = new Interpreter(trees, java, this.budget, 1);
  }

  private boolean isMain(Goal goal) {
    return trees.main().orElse(null) == goal;
  }

  void sample(Goal goal) {
    if (sampled.add(goal)) {
      sample(goal, SmallInputs.of(goal.inputs()), SAMPLES_RUN, () -> false);
    }
  }

  /** Goes on until it has enough. An example about lists is found so sooner than by a solver. */
  void sampleMore(Goal goal, BooleanSupplier enough) {
    if (!enough.getAsBoolean() && !sampledMore.contains(goal)) {
      sample(goal, SmallInputs.more(goal.inputs()).toList(), Integer.MAX_VALUE, enough);
      if (!enough.getAsBoolean()) {
        sampledMore.add(goal);
      }
    }
  }

  private void sample(Goal goal, List<List<Value>> candidates, int most, BooleanSupplier enough) {
    long steps = SAMPLE_STEPS + 4L * (goal instanceof Node node ? node.subtree().size() : 0);
    int run = 0;
    int cutShort = 0;
    for (List<Value> inputs : candidates) {
      Ending ending = run(new Instance(goal, inputs, List.of()), List.of(), steps).orElse(null);
      if (ending != null
          && (++run == most
              || enough.getAsBoolean()
              || (ending.cutShort() && ++cutShort == SAMPLES_CUT_SHORT))) {
        return;
      }
    }
  }

  /** Runs an example of the solver's. Nothing comes of it if it breaks the goal's own requires. */
  Optional<Ending> confirm(Instance call) {
    return confirm(call, List.of());
  }

  /** The same, with values for which a quantifier may fail. */
  Optional<Ending> confirm(Instance call, List<Value> suspects) {
    return run(call, suspects, EXAMPLE_STEPS);
  }

  /** Whether nothing shows that a result breaks the goal's contract. */
  boolean mayGive(Instance result) {
    ContractMonitor monitor = new ContractMonitor(trees, java, budget);
    monitor.gave(
        result.goal(),
        result.inputs().toArray(Value[]::new),
        result.outputs().toArray(Value[]::new),
        0);
    return monitor.breaches().isEmpty();
  }

  /** Whether a run refutes the claim before it has broken any contract. */
  boolean blames(ProofClaim claim) {
    return witness(claim).filter(witness -> witness.refutation().first()).isPresent();
  }

  /** A run that refutes the claim in the text of the goal that it starts from. */
  private Optional<Witness> witness(ProofClaim claim) {
    return Optional.ofNullable(witnesses.get(claim));
  }

  /** The finding, with its example, if a run has refuted the claim. */
  Optional<Finding> refutation(ProofClaim claim) {
    return witness(claim).map(witness -> refuted(claim, fromTheTop(claim, witness)));
  }

  /** The claims that runs have refuted so far. */
  List<ProofClaim> refuted() {
    return List.copyOf(witnesses.keySet());
  }

  private Finding refuted(ProofClaim claim, Witness witness) {
    Goal goal = witness.call().goal();
    String flags =
        (isMain(goal) ? "" : " --node " + goal.label()) + (witness.several() ? " --all" : "");
    Finding finding = claim.refuted(witness.refutation().detail());
    String replay =
        flags.isEmpty() || goal instanceof Lemma
            ? ""
            : " To see it, give these inputs to `run" + flags + "`.";
    if (claim instanceof FaultClaim && !isMain(goal) && !(goal instanceof Lemma)) {
      replay += " If no caller gives such inputs, say so in a `requires`.";
    }
    return finding
        .withExample(Instance.named(goal.inputs(), witness.call().inputs()))
        .advising((finding.advice() + replay).strip());
  }

  /** A witness that starts from the program's own root, if one is easily found; else the same. */
  private Witness fromTheTop(ProofClaim claim, Witness witness) {
    Node main = trees.main().orElse(null);
    if (main == null || main == witness.call().goal() || witness.call().goal() instanceof Lemma) {
      return witness;
    }
    sample(main);
    List<Type> types = main.inputs().stream().map(Variable::type).toList();
    if (!fromMain.containsKey(claim)
        && types.equals(witness.call().goal().inputs().stream().map(Variable::type).toList())) {
      confirm(new Instance(main, witness.call().inputs(), List.of()));
    }
    return fromMain.getOrDefault(claim, witness);
  }

  /** Whether some run has shown that the premise can hold. */
  boolean passed(Context.Premise premise) {
    return premise.isGuard() ? admitted.contains(premise.goal()) : entered.contains(premise.goal());
  }

  private Optional<Ending> run(Instance call, List<Value> suspects, long steps) {
    Budget brief = budget.with(Limit.STEPS, steps).with(Limit.RECURSION, steps / 8);
    ClaimMonitor trial = new ClaimMonitor(call, trees, calls, java, brief, admitted);
    trial.suspect(suspects);
    if (!trial.admits(call.goal(), call.inputs()) || !trial.knewAll()) {
      keep(call, trial, false);
      return Optional.empty();
    }
    entered.add(call.goal());
    trial.started(call.goal(), call.inputs().toArray(Value[]::new), 0);
    Ending ending = finish(call, trial, brief);
    keep(call, trial, ending.results().size() > 1);
    return Optional.of(ending);
  }

  private void keep(Instance call, ClaimMonitor trial, boolean several) {
    for (ClaimMonitor.Refutation refutation : trial.refutations()) {
      Witness witness = new Witness(call, refutation, several);
      if (refutation.own()) {
        witnesses.merge(refutation.claim(), witness, CounterexampleSearch::plainer);
      }
      if (isMain(call.goal())) {
        fromMain.merge(refutation.claim(), witness, CounterexampleSearch::plainer);
      }
    }
  }

  private Ending finish(Instance call, ClaimMonitor trial, Budget brief) {
    if (call.goal() instanceof Lemma) {
      trial.gave(call.goal(), call.inputs().toArray(Value[]::new), new Value[0], 0);
      return new Ending(List.of(List.of()), false, null);
    }
    List<List<Value>> results = new ArrayList<>();
    try {
      interpreter.all(call.goal(), call.inputs(), trial, brief, results::add);
      return new Ending(results, false, null);
    } catch (LimitExceeded tooLong) {
      return new Ending(results, true, null);
    } catch (Fault blocker) {
      return new Ending(results, false, blocker);
    }
  }

  private static Witness plainer(Witness earlier, Witness later) {
    return earlier.refutation().first() || !later.refutation().first() ? earlier : later;
  }
}
