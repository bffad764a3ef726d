package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.Trees;

/**
 * Termination. Along every call within a cycle, the measure must fall or stay the same, and it must
 * not stay the same all the way round. The functions that a run calls must end too.
 */
final class TerminationObligations {
  /** When one measure is below another, and when the two are equal. */
  record Order(Term falls, Term stays) {}

  private record Level(Goal caller, Goal callee, Finding unlessBroken) {}

  private final List<Level> levels = new ArrayList<>();
  private final Set<Function> doubted = new LinkedHashSet<>();

  /** Whether a call stays within a cycle, and both its ends have a {@code decreases}. */
  static boolean isMeasured(Goal caller, Goal callee, CallGraph calls) {
    return calls.inOneCycle(caller, callee)
        && !caller.contract().decreases().isEmpty()
        && !callee.contract().decreases().isEmpty();
  }

  static ProofClaim claim(NodeSignature site, Goal caller) {
    return GoalClaim.of(GoalClaim.Kind.DECREASES, site, caller.contract().decreases().get(0));
  }

  /** Lexicographic, the shorter filled up with zeros. A part falls only from 0 or above. */
  static Order compare(List<Term> before, List<Term> after, Terms terms) {
    Term zero = terms.number(0);
    Term falls = terms.truth(false);
    Term stays = terms.truth(true);
    for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
      Term old = i < before.size() ? before.get(i) : zero;
      Term now = i < after.size() ? after.get(i) : zero;
      falls = falls.or(stays.and(now.lt(old)).and(zero.le(old)));
      stays = stays.and(now.eq(old));
    }
    return new Order(falls, stays);
  }

  /**
   * Notes a call on which the measure never rises, and what to say if it closes a cycle of such.
   */
  void level(Goal caller, Goal callee, Finding finding) {
    levels.add(new Level(caller, callee, finding));
  }

  void settle(Obligations.FunctionCall call, ObligationSolver judge) {
    if (!doubted.contains(call.function())
        && !judge.proves(call.context(), call.unproved().not())) {
      doubted.add(call.function());
    }
  }

  List<Finding> findings(Trees trees, CallGraph calls) {
    return Stream.of(
            levelCycles(),
            unmeasuredPartners(trees, calls),
            trees.lemmas().stream()
                .filter(lemma -> calls.isRecursive(lemma) && lemma.contract().decreases().isEmpty())
                .map(TerminationObligations::circular),
            doubted.stream().map(TerminationObligations::mayNotEnd))
        .flatMap(findings -> findings)
        .toList();
  }

  private static Finding circular(Lemma lemma) {
    String message = "the proof of `" + lemma.label() + "` rests on itself, with no `decreases`";
    return Finding.of(Code.MAY_NOT_TERMINATE, lemma.signature().place(), lemma.label(), message)
        .advising("Give it a `decreases` that each `using` on the way back to it makes smaller.");
  }

  private static Finding mayNotEnd(Function function) {
    return Finding.undecided(
            function.place(),
            function.name(),
            "every call of `" + function.name() + "` ends",
            "nothing was found that each call brings closer to a base case")
        .advising(
            "Stop it with a test such as `n <= 0`, or rule out the other inputs with a `requires`.");
  }

  private Stream<Finding> levelCycles() {
    Map<Goal, Integer> numbers = new HashMap<>();
    ToIntFunction<Goal> number = goal -> numbers.computeIfAbsent(goal, key -> numbers.size());
    Digraph graph = new Digraph(2 * levels.size());
    levels.forEach(
        level ->
            graph.addEdge(number.applyAsInt(level.caller()), number.applyAsInt(level.callee())));
    int[] component = graph.components();
    return levels.stream()
        .filter(
            level ->
                component[number.applyAsInt(level.caller())]
                    == component[number.applyAsInt(level.callee())])
        .map(Level::unlessBroken);
  }

  private static Stream<Finding> unmeasuredPartners(Trees trees, CallGraph calls) {
    Map<Boolean, List<Node>> measured =
        trees.nodes().stream()
            .filter(node -> trees.isEntry(node) && calls.isRecursive(node))
            .collect(Collectors.partitioningBy(node -> !node.contract().decreases().isEmpty()));
    List<Node> with = measured.getOrDefault(true, List.of());
    return measured.getOrDefault(false, List.of()).stream()
        .flatMap(
            node ->
                with.stream()
                    .filter(other -> calls.inOneCycle(node, other))
                    .limit(1)
                    .map(other -> unmeasured(node, other)));
  }

  private static Finding unmeasured(Node node, Node partner) {
    String reason = "it recurses through `" + node.label() + "`, which has no `decreases`";
    return Finding.undecided(
            node.signature().place(), node.label(), "`" + partner.label() + "` ends", reason)
        .advising("Give `" + node.label() + "` a `decreases` too.");
  }
}
