package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.programs.search.ContractMonitor;
import org.ruleproof.core.programs.search.Instance;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.programs.tree.Using;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Watches one run for the claims that it refutes. */
final class ClaimMonitor extends ContractMonitor {
  /**
   * A claim that failed, and what the run did.
   *
   * @param own whether that was in the text of the goal that is run, and not in a deeper call
   * @param first whether no contract was broken before, so that the claim is itself to blame
   */
  record Refutation(ProofClaim claim, String detail, boolean own, boolean first) {}

  private final Goal goal;
  private final List<Value> inputs;
  private final Trees trees;
  private final CallGraph calls;
  private final Set<Node> admitted;
  private final Map<ProofClaim, Refutation> refuted = new LinkedHashMap<>();
  private boolean tainted;

  /** Adds to {@code admitted} each node whose guard holds. */
  ClaimMonitor(
      Instance call,
      Trees trees,
      CallGraph calls,
      JavaCode java,
      Budget budget,
      Set<Node> admitted) {
    super(trees, java, budget);
    this.goal = call.goal();
    this.inputs = call.inputs();
    this.trees = trees;
    this.calls = calls;
    this.admitted = admitted;
  }

  Collection<Refutation> refutations() {
    return refuted.values();
  }

  /**
   * Inputs that are not admitted refute nothing, unless the program faults in turning them away.
   */
  @Override
  public boolean admits(Goal start, List<Value> given) {
    boolean admits = super.admits(start, given);
    boolean main = trees.main().orElse(null) == start;
    refuted
        .keySet()
        .removeIf(
            claim -> !(main && claim instanceof FaultClaim fault && fault.countsInRequires()));
    return admits;
  }

  @Override
  public void called(Node site, Goal target, Value[] arguments, int depth) {
    super.called(site, target, arguments, depth);
    descend(site.signature(), target, arguments, depth);
    if (!(target instanceof Node node && trees.isEntry(node))) {
      started(target, arguments, depth);
    }
  }

  /** Checks the lemmas that a goal uses before it has any result. */
  void started(Goal user, Value[] arguments, int depth) {
    user.contract().using().stream()
        .filter(use -> depth == 0 && use.isAtStartOf(user))
        .forEach(use -> check(use, Instance.named(user.inputs(), List.of(arguments))));
  }

  @Override
  public void gave(Goal user, Value[] arguments, Value[] outputs, int depth) {
    for (Using use : user.contract().using()) {
      if (depth == 0 && !use.isAtStartOf(user)) {
        Map<String, Value> known = Instance.named(user.inputs(), List.of(arguments));
        known.putAll(Instance.named(user.outputs(), List.of(outputs)));
        check(use, known);
      }
    }
    super.gave(user, arguments, outputs, depth);
  }

  /** One that reads what only a child gives is left to the solver. */
  private void check(Using use, Map<String, Value> known) {
    NodeSignature site = use.instance();
    Value[] read = site.inputs().stream().map(each -> known.get(each.name())).toArray(Value[]::new);
    if (Arrays.asList(read).contains(null)
        || (use.condition() != null && evaluate(use.condition(), read) != Value.TRUE)) {
      return;
    }
    Value[] arguments =
        site.arguments().stream().map(each -> evaluate(each, read)).toArray(Value[]::new);
    if (Stream.of(arguments).anyMatch(argument -> argument == Value.ABSENT)) {
      return;
    }
    Lemma lemma = trees.target(use);
    for (Contract.Clause clause : lemma.contract().requires()) {
      if (isFalse(clause, arguments, 0)) {
        String call = new Instance(lemma, List.of(arguments), List.of()).call();
        refute(GoalClaim.of(GoalClaim.Kind.REQUIRES, site, clause), call, 0);
        return;
      }
    }
    descend(site, lemma, arguments, 0);
  }

  private Value evaluate(Expr expression, Value[] values) {
    Value value = evaluate(new Contract.Clause(expression, expression.place()), values, 0);
    return value == null ? Value.ABSENT : value;
  }

  private void descend(NodeSignature site, Goal target, Value[] arguments, int depth) {
    if (depth == 0 && TerminationObligations.isMeasured(goal, target, calls)) {
      List<Value> before = measure(goal, inputs.toArray(Value[]::new));
      List<Value> after = measure(target, arguments);
      if (!before.isEmpty() && !after.isEmpty() && !falls(before, after)) {
        refute(
            TerminationObligations.claim(site, goal),
            "it goes from " + shown(before) + " to " + shown(after),
            depth);
      }
    }
  }

  @Override
  public void admitted(Node guarded) {
    admitted.add(guarded);
  }

  @Override
  public void stuck(Node node, Value[] arguments, int depth) {
    if (node.kind() == Node.Kind.OR) {
      String call = new Instance(node, List.of(arguments), List.of()).call();
      refute(
          GoalClaim.of(GoalClaim.Kind.COVERAGE, node, null), "no guard holds for " + call, depth);
    }
  }

  @Override
  public void faulted(Fault fault, int depth) {
    if (!(goal instanceof Action action) || trees.standsAlone(action)) {
      refute(fault, false, depth);
    }
  }

  @Override
  protected void clauseFaulted(Fault fault, int depth) {
    refute(fault, true, depth);
  }

  private void refute(Fault fault, boolean inContract, int depth) {
    FaultClaim.against(fault.reason(), fault.place(), inContract)
        .ifPresent(claim -> refute(claim, fault.getMessage(), depth));
  }

  @Override
  protected void breach(Breach breach, int depth) {
    GoalClaim.Kind kind = breach.isOfRequires() ? GoalClaim.Kind.REQUIRES : GoalClaim.Kind.ENSURES;
    refute(
        GoalClaim.of(kind, breach.site(), breach.clause()),
        breach.instance() + breach.forWitness(),
        depth);
    tainted = true;
  }

  private void refute(ProofClaim claim, String detail, int depth) {
    Refutation earlier = refuted.get(claim);
    if (earlier == null || (depth == 0 && !earlier.own())) {
      refuted.put(claim, new Refutation(claim, detail, depth == 0, !tainted));
    }
  }

  /** Empty where it cannot be computed. */
  private List<Value> measure(Goal measured, Value[] values) {
    List<Value> parts = new ArrayList<>();
    for (Contract.Clause clause : measured.contract().decreases()) {
      if (!(evaluate(clause, values, 0) instanceof Num number)) {
        return List.of();
      }
      parts.add(number);
    }
    return parts;
  }

  private static boolean falls(List<Value> before, List<Value> after) {
    Terms terms = new Terms();
    return TerminationObligations.compare(constants(before, terms), constants(after, terms), terms)
        .falls()
        .isTrue();
  }

  private static List<Term> constants(List<Value> numbers, Terms terms) {
    return numbers.stream().map(number -> terms.number((Num) number)).toList();
  }

  private static String shown(List<Value> measure) {
    return measure.size() == 1 ? measure.get(0).toString() : measure.toString();
  }
}
