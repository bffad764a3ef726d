package org.ruleproof.core.logic.z3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.repair.Occurrences;
import org.ruleproof.core.logic.repair.ValueSearch;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Asks Z3 one question, until it proves it impossible or gives a model that survives checking. A
 * model may fail because Z3 invented leap days or a function's result, which it is then told; or
 * because it rests on a guess or on decimals that do not end, which it is then steered away from.
 */
final class ModelSearch {
  private static final int ROUNDS = 40;

  /** After so many wrong calendars, Z3 gets the definition in place of more lemmas. */
  private static final int CALENDARS = 30;

  private static final int[] PLACES = {2, 6, 12};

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

  Verdict run(Deadline deadline) {
    z3.prepare(question);
    while (rounds < ROUNDS) {
      Verdict verdict = z3.check(with(List.of()), deadline);
      if (verdict instanceof Verdict.Unknown) {
        break;
      }
      if (verdict instanceof Verdict.Impossible impossible) {
        if (!dropsHintIn(impossible.core())) {
          return exactCalendar.isEmpty() ? verdict : withoutCalendar(impossible);
        }
        continue;
      }
      Map<Term, Value> choices = z3.choices();
      Optional<Model> model = checked(choices);
      if (model.isPresent()) {
        return new Verdict.Possible(withShortLists(model.get(), deadline));
      }
      Optional<Term> guess = guessUnder(choices);
      if (guess.isEmpty() && !z3.calendar().isRightIn(new Model(choices::get))) {
        model = repaired(choices);
        if (model.isPresent()) {
          return new Verdict.Possible(model.get());
        }
        correctCalendar(choices);
      } else if (!(guess.isPresent() ? avoids(guess.get(), choices) : steers(choices))) {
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

  /** Z3 gives any size to a list that it is free to, so it is asked for another example. */
  private Model withShortLists(Model model, Deadline deadline) {
    List<Term> brief =
        z3.listSizes().stream()
            .map(size -> size.le(size.terms().number(ModelSimplifier.SHORT)))
            .toList();
    return !brief.stream().allMatch(model::holds)
            && z3.check(with(brief), deadline) instanceof Verdict.Possible
        ? checked(z3.choices()).orElse(model)
        : model;
  }

  private List<Term> with(List<Term> more) {
    return Stream.of(assumptions, exactCalendar, hints, years, more).flatMap(List::stream).toList();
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

  /** The choices, made as plain as they can be while every condition still holds. */
  private Optional<Model> checked(Map<Term, Value> choices) {
    Set<Map<Term, Value>> candidates = new LinkedHashSet<>();
    for (int places : PLACES) {
      candidates.add(new ModelSimplifier(places, z3.texts()).of(choices));
      candidates.add(new ModelSimplifier(places, null).of(choices));
    }
    Predicate<Map<Term, Value>> holds =
        candidate -> question.stream().allMatch(new Model(candidate::get)::holds);
    return candidates.stream()
        .filter(holds)
        .findFirst()
        .map(candidate -> new Model(ModelSimplifier.withShortLists(candidate, holds)::get));
  }

  /** Local search knows the true calendar, and most often has only the dates to put right. */
  private Optional<Model> repaired(Map<Term, Value> choices) {
    Map<Term, Value> values = new ModelSimplifier(PLACES[0], null).of(choices);
    Occurrences occurrences = new Occurrences(question, part -> true);
    ValueSearch search =
        new ValueSearch(
            values::get,
            variable -> occurrences.of(variable).intStream().mapToObj(question::get).toList(),
            0,
            budget);
    Model start = search.model();
    if (!search.repair(question.stream().filter(part -> !start.holds(part)).toList())) {
      return Optional.empty();
    }
    search.moved().forEach(variable -> values.put(variable, search.model().chosen(variable)));
    return checked(values);
  }

  private void correctCalendar(Map<Term, Value> choices) {
    years = new ArrayList<>(z3.calendar().correct(new Model(choices::get), question));
    if (++calendars >= CALENDARS) {
      rounds++;
      years.clear();
      exactCalendar = z3.calendar().definitions();
    }
  }

  private Optional<Term> guessUnder(Map<Term, Value> choices) {
    Model model = new Model(choices::get);
    return ConeOfInfluence.of(
            question.stream().filter(part -> model.valueOf(part) == Value.ABSENT).toList())
        .stream()
        .filter(term -> term.kind() == TermKind.GUESS)
        .findFirst();
  }

  /** False if Z3 has been asked to avoid the guesses, and could not. */
  private boolean avoids(Term guess, Map<Term, Value> choices) {
    doubt = guess.doubt();
    if (stage > 0) {
      boolean asked = hints.contains(guess.terms().avoiding(guess));
      return asked && ++rounds < ROUNDS && z3.correctCalls(choices) != null;
    }
    hints = hints(choices, PLACES[stage++]);
    return true;
  }

  /** False once there is nothing more to tell Z3. */
  private boolean steers(Map<Term, Value> choices) {
    rounds++;
    Term taught = z3.correctCalls(choices);
    doubt = taught != null ? Obstacle.FUNCTION.at(taught) : endlessDecimals(choices);
    if (stage < PLACES.length && (taught == null || stage == 0)) {
      hints = hints(choices, PLACES[stage++]);
      return true;
    }
    return taught != null;
  }

  private static @Nullable String endlessDecimals(Map<Term, Value> choices) {
    Map<Term, Value> written = new ModelSimplifier(0, null).of(choices);
    return choices.keySet().stream()
        .filter(variable -> !Objects.equals(choices.get(variable), written.get(variable)))
        .findFirst()
        .map(
            "only a value of `%s` whose decimals do not end was found to show it; compare rounded values"
                ::formatted)
        .orElse(null);
  }

  private List<Term> hints(Map<Term, Value> choices, int places) {
    Set<Term> wanted = new LinkedHashSet<>();
    z3.guesses().forEach(guess -> wanted.add(guess.terms().avoiding(guess)));
    if (!new ModelSimplifier(0, null).of(choices).equals(choices)) {
      for (Term variable : choices.keySet()) {
        for (Term part : ModelSimplifier.writtenParts(variable, Type.Basic.DECIMAL)) {
          Term shifted = part.times(part.terms().number(Num.tenTo(places)));
          wanted.add(ArithmeticTerms.floor(shifted).eq(shifted));
        }
      }
    }
    return new ArrayList<>(wanted);
  }
}
