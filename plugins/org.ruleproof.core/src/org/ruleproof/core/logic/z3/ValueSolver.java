package org.ruleproof.core.logic.z3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Deadline;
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
    Verdict verdict = check(assumptions, question, new SmtEngine.Theories(false, sequences));
    boolean strings =
        verdict instanceof Verdict.Unknown && !cone.stream().allMatch(Z3Tokens::areEnoughFor);
    if (strings) {
      verdict = check(assumptions, question, new SmtEngine.Theories(true, sequences));
    }
    return verdict instanceof Verdict.Unknown
            && !sequences
            && !cone.stream().allMatch(Z3ListTokens::areEnoughFor)
        ? check(assumptions, question, new SmtEngine.Theories(strings, true))
        : verdict;
  }

  private Verdict check(List<Term> assumptions, List<Term> question, SmtEngine.Theories theories) {
    SmtEngine z3 = engine(theories, question);
    ModelSearch search = new ModelSearch(z3, assumptions, question, budget);
    Deadline deadline = new Deadline(budget);
    return z3.guarded(
            deadline,
            () -> {
              z3.catchUpWith(conditions);
              return search.run(deadline);
            })
        .orElseGet(() -> search.undecided(deadline));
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
