package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Workers;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.values.Value;

/**
 * Checks the independent parts of a form on all cores. What is found in a part is true of the form,
 * provided that every other part has a valid state; an example is completed with those states.
 */
final class PartwiseCheck {
  /** What was found in one part, and a valid state of it. */
  private record Result(List<Finding> findings, State valid) {}

  private final List<Form> parts;
  private final Function<Configurator, List<Finding>> checks;
  private final Map<Integer, Result> results = new ConcurrentSkipListMap<>();
  private final AtomicInteger next = new AtomicInteger();

  /** Where each item stands in the whole form, by name. */
  private final Map<String, Integer> positions = new HashMap<>();

  private volatile boolean ranOutOfTime;

  private PartwiseCheck(List<Form> parts, Function<Configurator, List<Finding>> checks) {
    this.parts = parts;
    this.checks = checks;
  }

  /**
   * Nothing unless each part is shown to have a valid state: the form is then to be taken whole.
   */
  static Optional<List<Finding>> of(
      Form form, List<Form> parts, Budget budget, Function<Configurator, List<Finding>> checks) {
    PartwiseCheck check = new PartwiseCheck(parts, checks);
    int threads = Math.min(parts.size(), Runtime.getRuntime().availableProcessors());
    try (Workers workers = new Workers(threads, budget)) {
      workers.onEach(thread -> check.work(budget.cancelledBy(workers)));
    }
    return check.results.size() < parts.size() ? Optional.empty() : Optional.of(check.merge(form));
  }

  private void work(Budget budget) {
    for (int index = next.getAndIncrement(); index < parts.size(); index = next.getAndIncrement()) {
      Optional<Result> result =
          examine(parts.get(index), ranOutOfTime ? Deadline.impatient(budget) : budget);
      if (result.isEmpty()) {
        next.set(parts.size());
        return;
      }
      results.put(index, result.get());
    }
  }

  private Optional<Result> examine(Form part, Budget budget) {
    Deadline deadline = new Deadline(budget);
    try (Configurator configurator = new Configurator(part, budget)) {
      if (!(configurator.canComplete(Map.of()) instanceof Possibility.Possible possible)) {
        return Optional.empty();
      }
      State valid = possible.state();
      if (!isValid(valid)) {
        return Optional.empty();
      }
      List<Finding> findings = checks.apply(configurator);
      if (deadline.millisLeft() < 0
          && findings.stream().anyMatch(f -> f.code() == Code.UNDECIDED)) {
        ranOutOfTime = true;
      }
      return Optional.of(new Result(findings, valid));
    }
  }

  private List<Finding> merge(Form form) {
    List<Finding> merged = new ArrayList<>();
    results.values().forEach(result -> merged.addAll(result.findings));
    if (merged.stream().allMatch(finding -> finding.example() == null)) {
      return merged;
    }
    for (Item item : form.items()) {
      positions.put(item.name(), positions.size());
      positions.putIfAbsent(form.declaredName(item.variable()), positions.size());
    }
    List<State> needed =
        results.values().stream()
            .map(result -> result.valid.plainest(PartwiseCheck::isValid))
            .filter(state -> !state.answers().isEmpty())
            .toList();
    merged.clear();
    results.forEach(
        (index, result) ->
            result.findings.forEach(
                found -> merged.add(complete(found, parts.get(index), needed))));
    return merged;
  }

  private Finding complete(Finding finding, Form part, List<State> needed) {
    Map<String, Value> own = finding.example();
    if (own == null) {
      return finding;
    }
    Map<String, Value> answers = new LinkedHashMap<>(own);
    for (State other : needed) {
      if (other.form() != part) {
        boolean stopsShort = finding.code() == Code.DEAD_END;
        answers.putAll((stopsShort ? before(finding.subject(), other) : other).answers());
      }
    }
    // The copies of an entry are no items, and stay behind the answer before them.
    Map<String, Integer> ranks = new HashMap<>();
    int rank = 0;
    for (String name : answers.keySet()) {
      rank = positions.getOrDefault(name, rank);
      ranks.put(name, rank);
    }
    Map<String, Value> ordered = new LinkedHashMap<>();
    answers.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparing(ranks::get)))
        .forEach(answer -> ordered.put(answer.getKey(), answer.getValue()));
    return finding.withExample(ordered);
  }

  /** The example of a dead end has the earlier answers alone. */
  private State before(String input, State state) {
    return state.without(
        state.form().items().stream()
            .filter(item -> position(item.name()) > position(input))
            .map(Item::variable)
            .toList());
  }

  private int position(String item) {
    return Objects.requireNonNull(positions.get(item));
  }

  private static boolean isValid(State state) {
    return state.violations().isEmpty();
  }
}
