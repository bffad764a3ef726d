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
 * Asks Z3 with texts and lists as mere tokens and many products as mere functions, and with its
 * slow theories only if that falls short.
 */
public final class ValueSolver implements AutoCloseable {
  private static final int FEW_OBSTACLES = 3;

  /** After so many questions in a row that needed real products, no more are tried without. */
  private static final int MOST_MISSES = 4;

  private final List<Term> conditions;
  private final Budget budget;
  private final Witnesses witnesses = new Witnesses();
  private final Map<SmtEngine.Theories, SmtEngine> engines = new HashMap<>();

  private int misses;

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
    Verdict verdict = null;
    if (cone.stream().filter(MonotonicityLemmas::isProduct).count() > FEW_OBSTACLES
        && misses < MOST_MISSES) {
      verdict =
          check(assumptions, question, folds, new SmtEngine.Theories(false, sequences, false));
      misses = verdict instanceof Verdict.Unknown ? misses + 1 : 0;
    }
    if (verdict == null || verdict instanceof Verdict.Unknown) {
      verdict = check(assumptions, question, folds, new SmtEngine.Theories(false, sequences, true));
    }
    boolean strings =
        verdict instanceof Verdict.Unknown && !cone.stream().allMatch(Z3Tokens::areEnoughFor);
    if (strings) {
      verdict = check(assumptions, question, folds, new SmtEngine.Theories(true, sequences, true));
    }
    return verdict instanceof Verdict.Unknown
            && !sequences
            && !cone.stream().allMatch(Z3ListTokens::areEnoughFor)
        ? check(assumptions, question, folds, new SmtEngine.Theories(strings, true, true))
        : verdict;
  }

  private Verdict check(
      List<Term> assumptions, List<Term> question, boolean hasFolds, SmtEngine.Theories theories) {
    SmtEngine z3 = engine(theories, question);
    boolean onlyToProve = !theories.products();
    Deadline deadline = new Deadline(budget).part(onlyToProve ? 3 : 1);
    ModelSearch search = new ModelSearch(z3, assumptions, question, budget);
    return z3.guarded(
            deadline,
            () -> {
              z3.catchUpWith(conditions);
              return hasFolds
                  ? checkFolds(z3, assumptions, question, deadline, onlyToProve)
                  : search.run(deadline, onlyToProve);
            })
        .orElseGet(() -> search.undecided(deadline));
  }

  private Verdict checkFolds(
      SmtEngine z3,
      List<Term> assumptions,
      List<Term> question,
      Deadline deadline,
      boolean briefly) {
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
    Verdict verdict = briefly ? search.prove(deadline) : search.run(deadline);
    if (search.wentFar()) {
      z3.retire();
    }
    return verdict instanceof Verdict.Impossible proof
        ? new Verdict.Impossible(assumptions.stream().filter(proof.core()::contains).toList())
        : verdict;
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
