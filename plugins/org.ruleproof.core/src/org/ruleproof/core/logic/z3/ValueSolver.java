package org.ruleproof.core.logic.z3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Verdict;

/**
 * Asks Z3 with texts and lists as mere tokens, and with its slow theories of strings and sequences
 * only if that falls short.
 */
public final class ValueSolver implements AutoCloseable {
  private static final int FEW_OBSTACLES = 3;

  private final List<Term> conditions;
  private final Budget budget;
  private final Witnesses witnesses = new Witnesses();
  private final Map<SmtEngine.Theories, SmtEngine> engines = new HashMap<>();

  /** The list of conditions may grow between questions. */
  public ValueSolver(List<Term> conditions, Budget budget) {
    this.conditions = conditions;
    this.budget = budget;
  }

  /** Whether Z3 may take long to find a model, even where there are many. */
  public static boolean isSlowAt(List<Term> conditions) {
    return ConeOfInfluence.of(conditions).stream()
            .filter(term -> Obstacle.NON_LINEAR.isAt(term) || Obstacle.CALENDAR.isAt(term))
            .count()
        > FEW_OBSTACLES;
  }

  public Verdict check(List<Term> assumptions) {
    List<Term> question = Stream.concat(assumptions.stream(), conditions.stream()).toList();
    List<Term> cone = ConeOfInfluence.withFacts(question);
    // Of a recursion down a list, tokens would say next to nothing.
    boolean sequences = cone.stream().anyMatch(term -> term.kind() == TermKind.SLICE);
    boolean folds = cone.stream().anyMatch(term -> FoldCall.of(term) != null);
    Verdict verdict = check(assumptions, question, folds, new SmtEngine.Theories(false, sequences));
    boolean strings =
        verdict instanceof Verdict.Unknown && !cone.stream().allMatch(Z3Tokens::areEnoughFor);
    if (strings) {
      verdict = check(assumptions, question, folds, new SmtEngine.Theories(true, sequences));
    }
    return verdict instanceof Verdict.Unknown
            && !sequences
            && !cone.stream().allMatch(Z3ListTokens::areEnoughFor)
        ? check(assumptions, question, folds, new SmtEngine.Theories(strings, true))
        : verdict;
  }

  private Verdict check(
      List<Term> assumptions, List<Term> question, boolean hasFolds, SmtEngine.Theories theories) {
    SmtEngine z3 = engine(theories, question);
    Deadline deadline = new Deadline(budget);
    ModelSearch search = new ModelSearch(z3, assumptions, question, budget);
    return z3.guarded(
            deadline,
            () -> {
              z3.catchUpWith(conditions);
              return hasFolds
                  ? checkFolds(z3, assumptions, question, deadline)
                      .orElseGet(() -> search.undecided(deadline))
                  : search.run(deadline, false);
            })
        .orElseGet(() -> search.undecided(deadline));
  }

  private Optional<Verdict> checkFolds(
      SmtEngine z3, List<Term> assumptions, List<Term> question, Deadline deadline) {
    FoldSearch search =
        new FoldSearch(
            question,
            witnesses,
            (more, onlyToProve, time) ->
                new ModelSearch(
                        z3,
                        Stream.concat(assumptions.stream(), more.stream()).toList(),
                        question,
                        budget)
                    .run(time, onlyToProve));
    Verdict verdict = search.run(deadline);
    if (search.wentFar()) {
      z3.retire();
    }
    return verdict instanceof Verdict.Impossible proof
        ? Optional.of(
            new Verdict.Impossible(assumptions.stream().filter(proof.core()::contains).toList()))
        : Optional.ofNullable(verdict);
  }

  private SmtEngine engine(SmtEngine.Theories theories, List<Term> question) {
    SmtEngine engine = engines.get(theories);
    if (engine == null || engine.isBroken() || engine.calendar().isCrowdedFor(question)) {
      Optional.ofNullable(engines.remove(theories)).ifPresent(SmtEngine::close);
      engine = new SmtEngine(budget, theories);
      engines.put(theories, engine);
    }
    return engine;
  }

  @Override
  public void close() {
    engines.values().forEach(SmtEngine::close);
    engines.clear();
  }
}
