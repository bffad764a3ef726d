package org.ruleproof.core.logic.z3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Asks Z3 until it proves a question impossible or gives a model that survives checking. A model
 * may fail because Z3 invented a result for an uninterpreted function, which it is then told; or
 * because it rests on a guess or on decimals that do not end, which it is then steered away from.
 */
final class ModelSearch implements AutoCloseable {
  private static final int ROUNDS = 40;
  private static final int[] PLACES = {2, 6, 12};
  private static final String NO_DECIMALS =
      "only numbers whose decimals do not end were found to show it";

  private final List<Term> conditions;
  private final Supplier<SmtEngine> engines;
  private final Budget budget;
  private @Nullable SmtEngine engine;
  private int given;

  /** The list of conditions may grow between questions. */
  ModelSearch(List<Term> conditions, Supplier<SmtEngine> engines, Budget budget) {
    this.engines = engines;
    this.conditions = conditions;
    this.budget = budget;
  }

  Verdict check(List<Term> assumptions) {
    if (engine == null || engine.isBroken()) {
      close();
      engine = engines.get();
      given = 0;
    }
    SmtEngine z3 = engine;
    Deadline deadline = new Deadline(budget);
    return z3.guarded(
        deadline,
        () -> {
          while (given < conditions.size()) {
            z3.add(conditions.get(given++));
          }
          return search(z3, assumptions, deadline);
        });
  }

  boolean isLoose() {
    return engine != null && engine.isLoose();
  }

  private Verdict search(SmtEngine z3, List<Term> assumptions, Deadline deadline) {
    List<Term> hints = new ArrayList<>();
    String reason = "";
    int stage = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Verdict verdict =
          z3.check(Stream.concat(assumptions.stream(), hints.stream()).toList(), deadline);
      if (verdict instanceof Verdict.Unknown) {
        return reason.isEmpty() ? verdict : new Verdict.Unknown(reason);
      }
      if (verdict instanceof Verdict.Impossible impossible) {
        List<Term> blamed = new ArrayList<>(impossible.core());
        blamed.removeAll(assumptions);
        if (blamed.isEmpty()) {
          return verdict;
        }
        hints.remove(blamed.get(blamed.size() - 1));
        continue;
      }
      Map<Term, Value> choices = z3.choices();
      Optional<Model> model = checked(choices, z3.texts(), assumptions);
      if (model.isPresent()) {
        return new Verdict.Possible(model.get());
      }
      String taught = z3.correctCalls();
      reason =
          !taught.isEmpty()
              ? "it depends on `" + taught + "`, which the solver can only try out"
              : doubt(z3, choices);
      if (stage < PLACES.length && (taught.isEmpty() || stage == 0)) {
        hints = hints(z3, choices, PLACES[stage++]);
      } else if (taught.isEmpty()) {
        break;
      }
    }
    return new Verdict.Unknown(reason);
  }

  /** The choices, made as plain as they can be while every condition still holds. */
  private Optional<Model> checked(
      Map<Term, Value> choices, Set<Value> texts, List<Term> assumptions) {
    Set<Map<Term, Value>> candidates = new LinkedHashSet<>();
    for (int places : PLACES) {
      candidates.add(new ModelSimplifier(places, texts).of(choices));
      candidates.add(new ModelSimplifier(places, null).of(choices));
    }
    return candidates.stream()
        .map(candidate -> new Model(candidate::get))
        .filter(
            model ->
                assumptions.stream().allMatch(model::holds)
                    && conditions.stream().allMatch(model::holds))
        .findFirst();
  }

  private static String doubt(SmtEngine z3, Map<Term, Value> choices) {
    boolean writable = new ModelSimplifier(0, null).of(choices).equals(choices);
    if (!writable || z3.guesses().isEmpty()) {
      return writable ? "the solver's example did not stand up to checking" : NO_DECIMALS;
    }
    return z3.guesses().get(0).doubt();
  }

  private static List<Term> hints(SmtEngine z3, Map<Term, Value> choices, int places) {
    Set<Term> hints = new LinkedHashSet<>();
    z3.guesses().forEach(guess -> hints.add(guess.terms().avoiding(guess)));
    if (!new ModelSimplifier(0, null).of(choices).equals(choices)) {
      for (Term variable : choices.keySet()) {
        for (Term part : ModelSimplifier.writtenParts(variable, Type.Basic.DECIMAL)) {
          Term shifted = part.times(part.terms().number(Num.tenTo(places)));
          hints.add(ArithmeticTerms.floor(shifted).eq(shifted));
        }
      }
    }
    return new ArrayList<>(hints);
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
      engine = null;
    }
  }
}
