package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.comparing.AnswerScopes.Scope;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;

/** Looks for answers from which two versions of a form work out different outputs. */
final class OutputSearch implements AutoCloseable {
  /** The answer, where the outputs are not proved to agree. */
  sealed interface Divergence {}

  /** The facets in two real runs, and the answers that lead there. */
  record Diverging(
      Map<String, Value> before, Map<String, Value> after, Supplier<Map<String, Value>> answers)
      implements Divergence {}

  /** They may differ. */
  record Unsettled(String reason) implements Divergence {}

  private record Runs(State before, State after, FormReplay replay) {}

  final PairedVersion older;
  final PairedVersion newer;

  private final SharedEncoder encoder;
  private final SharedAnswers shared;
  private final DiffOptions options;

  /** A change often spreads to many outputs, and the last example then shows them all. */
  private final Map<Scope, Runs> lastRuns = new EnumMap<>(Scope.class);

  private @Nullable AnswerScopes scopes;
  private @Nullable Constraints constraints;

  /** Each version is given as the two forms of a {@link PairedVersion}. */
  OutputSearch(
      FormVersion was,
      FormVersion wasOutputs,
      FormVersion now,
      FormVersion nowOutputs,
      DiffOptions options) {
    this.options = options;
    encoder = SharedEncoder.forForms(options.budget());
    shared = new SharedAnswers(encoder.terms(), was, now);
    older = PairedVersion.of(was, wasOutputs, encoder, shared);
    newer = PairedVersion.of(now, nowOutputs, encoder, shared);
  }

  /** Nothing if they agree on all answers in the scope. */
  Optional<Divergence> find(Output was, Output now, Scope scope) {
    Term differs = alike(was, now).not();
    if (differs.isFalse()) {
      return Optional.empty();
    }
    Optional<Divergence> known = compare(lastRuns.get(scope), was, now);
    if (known.isPresent()) {
      return known;
    }
    Verdict verdict = check(differs, scope);
    if (!(verdict instanceof Verdict.Possible possible)) {
      return verdict instanceof Verdict.Unknown unknown
          ? Optional.of(new Unsettled(unknown.reason()))
          : Optional.empty();
    }
    FormReplay replay = new FormReplay(options);
    State before = older.replay(possible.model(), shared, scope.isValidInOld(), replay);
    State after = newer.replay(possible.model(), shared, scope.isValidInNew(), replay);
    Runs runs = before == null || after == null ? null : new Runs(before, after, replay);
    Optional<Divergence> seen = compare(runs, was, now);
    if (seen.isPresent()) {
      lastRuns.put(scope, runs);
    }
    return seen.or(() -> Optional.of(new Unsettled(encoder.doubt())));
  }

  /**
   * The same for the answers that are valid in both. Where there are none at all, that would hide
   * every change, so then for any answers.
   */
  Optional<Divergence> findWhereValid(Output was, Output now) {
    if (alike(was, now).isTrue()) {
      return Optional.empty();
    }
    return find(was, now, Scope.VALID_IN_BOTH)
        .or(() -> isEmpty(Scope.VALID_IN_BOTH) ? find(was, now, Scope.ANY) : Optional.empty());
  }

  @Override
  public void close() {
    if (constraints != null) {
      constraints.close();
    }
  }

  private boolean isEmpty(Scope scope) {
    return !lastRuns.containsKey(scope)
        && check(encoder.terms().truth(true), scope) instanceof Verdict.Impossible;
  }

  private Optional<Divergence> compare(@Nullable Runs runs, Output was, Output now) {
    if (runs == null) {
      return Optional.empty();
    }
    Map<String, Value> before = was.in(runs.before);
    Map<String, Value> after = now.in(runs.after);
    if (portable(before).equals(portable(after))
        || !runs.replay.isTrueOf(runs.before.form(), was.facets().values())
        || !runs.replay.isTrueOf(runs.after.form(), now.facets().values())) {
      return Optional.empty();
    }
    Supplier<Map<String, Value>> answers =
        () -> {
          Map<String, Value> both = older.answersBehind(was, runs.before);
          both.putAll(newer.answersBehind(now, runs.after));
          return both;
        };
    return Optional.of(new Diverging(before, after, answers));
  }

  private static Object portable(Map<String, Value> facets) {
    return ValueMapping.portable(new Value.Fields(facets));
  }

  private Term alike(Output was, Output now) {
    List<Term> each = new ArrayList<>();
    was.facets()
        .forEach(
            (name, before) -> {
              Expr after = now.facets().get(name);
              Encoded old = older.encodedOutputs().encode(before);
              each.add(
                  after == null
                      ? old.has().not()
                      : ValueMapping.alike(
                          old, newer.encodedOutputs().encode(after), after.type()));
            });
    now.facets().entrySet().stream()
        .filter(facet -> !was.facets().containsKey(facet.getKey()))
        .forEach(facet -> each.add(newer.encodedOutputs().encode(facet.getValue()).has().not()));
    return encoder.terms().and(each);
  }

  /** The solver is set up at the first question, which many comparisons never come to. */
  private Verdict check(Term goal, Scope scope) {
    if (scopes == null || constraints == null) {
      scopes = new AnswerScopes(older, newer);
      constraints = new Constraints(encoder.terms(), scopes.conditions(), options.budget());
    }
    return encoder.check(constraints, goal, scopes.inForce(scope));
  }
}
