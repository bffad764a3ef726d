package org.ruleproof.core.logic.z3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

/**
 * Asks Z3 one question, until it proves it impossible or gives a model that survives checking. A
 * model may fail because Z3 invented leap days or a function's result, which it is then told; or
 * because it rests on a guess or on decimals that do not end, which it is then steered away from.
 */
final class ModelSearch {
  private static final int ROUNDS = 40;

  /** After so many wrong calendars, Z3 gets the definition in place of more lemmas. */
  private static final int CALENDARS = 30;

  private static final String ENDLESS =
      "only a value of `%s` whose decimals do not end was found to show it; compare rounded values";

  private final SmtEngine z3;
  private final Budget budget;
  private final List<Term> assumptions;

  /** The assumptions, and the conditions that Z3 has been given. */
  private final List<Term> question;

  /** Assumptions that only steer, and are dropped if they are blamed. */
  private List<Term> hints = new ArrayList<>();

  private List<Term> years = new ArrayList<>();
  private List<Term> exactCalendar = List.of();
  private @Nullable String doubt;
  private int rounds;
  private int calendars;
  private int stage;

  ModelSearch(SmtEngine z3, List<Term> assumptions, List<Term> question, Budget budget) {
    this.budget = budget;
    this.z3 = z3;
    this.assumptions = assumptions;
    this.question = question;
  }

  /** If it is {@code onlyToProve}, Z3 is not steered towards a better model. */
  Verdict run(Deadline deadline, boolean onlyToProve) {
    z3.prepare(question);
    while (rounds < ROUNDS) {
      Verdict verdict =
          z3.check(
              Stream.of(assumptions, exactCalendar, hints, years).flatMap(List::stream).toList(),
              deadline);
      if (verdict instanceof Verdict.Unknown) {
        break;
      }
      if (verdict instanceof Verdict.Impossible impossible) {
        if (!dropsHintIn(impossible.core())) {
          return exactCalendar.isEmpty() ? verdict : withoutCalendar(impossible);
        }
        continue;
      }
      ModelValidation found = lastModel();
      Optional<Model> model = found.valid();
      Optional<Term> guess = model.isPresent() ? Optional.empty() : found.guess();
      boolean wrongCalendar =
          model.isEmpty() && guess.isEmpty() && !z3.calendar().isRightIn(found.raw());
      boolean wrongTexts = model.isEmpty() && guess.isEmpty() && z3.hasPatterns();
      model = wrongCalendar || wrongTexts ? found.repaired(budget) : model;
      if (model.isPresent()) {
        return new Verdict.Possible(model.get());
      } else if (wrongCalendar) {
        correctCalendar(found);
      } else if (onlyToProve || !(guess.isPresent() ? avoids(guess.get(), found) : steers(found))) {
        break;
      }
    }
    return undecided(deadline);
  }

  /** Says why there is no answer, and what to try. */
  Verdict undecided(Deadline deadline) {
    if (doubt != null) {
      return new Verdict.Unknown(doubt);
    }
    Optional<String> obstacle = Obstacle.in(question);
    return deadline.millisLeft() <= 0
        ? obstacle.map(deadline::missed).orElseGet(deadline::missed)
        : new Verdict.Unknown(obstacle.orElse("it is beyond what the solver can decide"));
  }

  private Verdict withoutCalendar(Verdict.Impossible proof) {
    return new Verdict.Impossible(proof.core().stream().filter(assumptions::contains).toList());
  }

  private boolean dropsHintIn(List<Term> core) {
    if (years.removeAll(core)) {
      return true;
    }
    List<Term> blamed = new ArrayList<>(hints.isEmpty() ? List.of() : core);
    blamed.retainAll(hints);
    blamed.removeAll(assumptions);
    rounds++;
    return !blamed.isEmpty() && hints.remove(blamed.get(blamed.size() - 1));
  }

  private ModelValidation lastModel() {
    return new ModelValidation(question, z3.choices(), z3.texts());
  }

  private void correctCalendar(ModelValidation found) {
    years = new ArrayList<>(z3.calendar().correct(found.raw(), question));
    if (++calendars >= CALENDARS) {
      rounds++;
      years.clear();
      exactCalendar = z3.calendar().definitions();
    }
  }

  /** False if Z3 has been asked to avoid the guess, and could not. */
  private boolean avoids(Term guess, ModelValidation found) {
    doubt = guess.doubt();
    if (stage > 0) {
      boolean asked = hints.contains(guess.terms().avoiding(guess));
      return asked && ++rounds < ROUNDS && z3.correctCalls(found.raw()) != null;
    }
    hints = nextHints(found);
    return true;
  }

  /** False once there is nothing more to tell Z3. */
  private boolean steers(ModelValidation found) {
    rounds++;
    Term taught = z3.correctCalls(found.raw());
    doubt =
        taught != null
            ? Obstacle.FUNCTION.at(taught)
            : found.unwritable().map(ENDLESS::formatted).orElse(null);
    if (stage < ModelValidation.PLACES.size() && (taught == null || stage == 0)) {
      hints = nextHints(found);
      return true;
    }
    return taught != null;
  }

  private List<Term> nextHints(ModelValidation found) {
    Num scale = Num.tenTo(ModelValidation.PLACES.get(stage++));
    Set<Term> wanted = new LinkedHashSet<>();
    z3.guesses().forEach(guess -> wanted.add(guess.terms().avoiding(guess)));
    if (found.unwritable().isPresent()) {
      for (Term variable : found.choices().keySet()) {
        for (Term part : ModelSimplifier.writtenParts(variable, Type.Basic.DECIMAL)) {
          Term shifted = part.times(part.terms().number(scale));
          wanted.add(ArithmeticTerms.floor(shifted).eq(shifted));
        }
      }
    }
    return new ArrayList<>(wanted);
  }
}
