package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.EveryValue;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.logic.solving.Prover;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Type;

/**
 * Proves claims about lists of any length and about all values. The contract of a recursive call is
 * the hypothesis, and each loop is a quantifier. It finds no examples.
 */
final class Induction implements AutoCloseable {
  /** The obligations of a goal, and by claim or by function the questions that must be refuted. */
  private record Restated(Obligations obligations, Map<Object, List<List<Term>>> questions) {}

  private final Trees trees;
  private final CallGraph calls;
  private final Prover prover;
  private final Encoder encoder;
  private final SortedLists sortedLists;
  private final boolean needed;
  private final boolean speaksOfEveryValue;
  private final Map<Goal, Restated> restated = new HashMap<>();
  private final Map<List<Object>, Boolean> proved = new HashMap<>();

  Induction(Trees trees, CallGraph calls, Budget budget) {
    this.trees = trees;
    this.calls = calls;
    this.prover = new Prover(budget);
    this.encoder = new Encoder(Terms.forProofs(), Encoder.Faults.FAIL, budget);
    List<Expr> parts = new ArrayList<>();
    for (Goal goal : trees.goals()) {
      Stream.concat(goal.contract().requires().stream(), goal.contract().ensures().stream())
          .forEach(clause -> Exprs.walkThroughCalls(clause.expression(), parts::add));
    }
    this.sortedLists = new SortedLists(parts, encoder, prover);
    this.speaksOfEveryValue =
        parts.stream()
            .anyMatch(part -> part instanceof Expr.Loop loop && EveryValue.isSourceOf(loop));
    this.needed = parts.stream().anyMatch(Induction::needsAxioms);
  }

  boolean speaksOfEveryValue() {
    return speaksOfEveryValue;
  }

  /** Whether it leaves nothing of the goal to ask, given what runs have shown. */
  boolean settles(Goal goal, CounterexampleSearch trials, BooleanSupplier hasTime) {
    if (!needed) {
      return false;
    }
    trials.sample(goal);
    Restated all = restate(goal);
    BooleanSupplier passed =
        () -> all.obligations.passages().stream().allMatch(each -> trials.passed(each.premise()));
    trials.sampleMore(goal, passed);
    proveSideConditions(goal, all);
    return passed.getAsBoolean()
        && all.questions.keySet().stream()
            .allMatch(topic -> hasTime.getAsBoolean() && proves(goal, topic, trials));
  }

  /** Whether a claim holds, or a function ends, wherever the goal's text needs that. */
  boolean proves(Goal goal, Object topic, CounterexampleSearch trials) {
    if (!needed || (topic instanceof ProofClaim claim && trials.blames(claim))) {
      return false;
    }
    Restated all = restate(goal);
    boolean holds =
        proved.computeIfAbsent(
            List.of(goal, topic),
            key ->
                all.questions.getOrDefault(topic, List.of()).stream()
                    .allMatch(each -> prover.refutes(each, () -> lemmas(each, all.obligations))));
    if (!holds && topic instanceof ProofClaim claim) {
      trials.sampleMore(goal, () -> trials.blames(claim));
    }
    return holds;
  }

  /** All but the {@code ensures} are mostly easy, and then cheaper to prove together. */
  private void proveSideConditions(Goal goal, Restated all) {
    Map<Object, List<List<Term>>> easy = new LinkedHashMap<>(all.questions);
    easy.keySet()
        .removeIf(topic -> topic instanceof ProofClaim claim && claim.is(GoalClaim.Kind.ENSURES));
    Terms terms = encoder.terms();
    Term anyFails = terms.or(easy.values().stream().flatMap(List::stream).map(terms::and).toList());
    if (prover.refutesAtOnce(List.of(anyFails))) {
      easy.keySet().forEach(topic -> proved.put(List.of(goal, topic), true));
    }
  }

  private List<List<Term>> lemmas(List<Term> question, Obligations goal) {
    // What is known of a permutation mostly comes from the list that it was made of.
    Set<Term> cone = new HashSet<>(ConeOfInfluence.of(question));
    List<Term> results =
        goal.calls().stream()
            .flatMap(call -> call.outputs().stream())
            .filter(cone::contains)
            .toList();
    List<Term> occurring =
        (results.isEmpty() ? goal.inputs() : results)
            .stream()
                .filter(value -> speaksOfEveryValue && value.type() instanceof Type.ListOf)
                .map(Induction::eachElementOccurs)
                .toList();
    return List.of(
        Stream.concat(occurring.stream(), sortedLists.lemmasFor(question).stream()).toList(),
        occurring);
  }

  /** It makes the prover apply to each element what is known of all values. */
  private static Term eachElementOccurs(Term list) {
    Term one = list.terms().number(1);
    return FoldTerms.all(
        list, wanted -> one.le(FoldTerms.sum(list, each -> new Member(each.eq(wanted), one))));
  }

  private Restated restate(Goal goal) {
    return restated.computeIfAbsent(
        goal,
        key -> {
          Obligations found = Propagation.of(goal, trees, calls, encoder, input -> false);
          Map<Object, List<List<Term>>> questions = new LinkedHashMap<>();
          Stream.concat(
                  found.implications().stream(),
                  found.descents().stream().map(Obligations.Descent::falls))
              .forEach(
                  each ->
                      inParts(each.fails())
                          .forEach(
                              part -> add(questions, each.claim(), each.context().with(part))));
          found
              .functionCalls()
              .forEach(
                  call -> add(questions, call.function(), call.context().with(call.unproved())));
          return new Restated(found, questions);
        });
  }

  /** Each quantifier or call that must hold is a question of its own, and the rest together one. */
  private static List<Term> inParts(Term fails) {
    Map<Boolean, List<Term>> parts =
        fails.not().conjuncts().stream()
            .collect(Collectors.partitioningBy(part -> part.kind() == TermKind.CALL));
    Term rest = fails.terms().and(parts.getOrDefault(false, List.of()));
    return Stream.concat(Stream.of(rest), parts.getOrDefault(true, List.of()).stream())
        .map(Term::not)
        .toList();
  }

  private static void add(Map<Object, List<List<Term>>> questions, Object topic, List<Term> more) {
    questions.computeIfAbsent(topic, key -> new ArrayList<>()).add(more);
  }

  /** Whether it speaks of a list, has a quantifier, or takes a remainder. */
  private static boolean needsAxioms(Expr part) {
    return part instanceof Expr.Loop
        || part.type() instanceof Type.ListOf
        || (part instanceof Expr.Chain chain
            && chain.links().stream().anyMatch(link -> link.operator() == Arithmetic.MOD));
  }

  @Override
  public void close() {
    prover.close();
  }
}
