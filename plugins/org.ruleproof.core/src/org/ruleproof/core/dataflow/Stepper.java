package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;

/**
 * One schedule, a step at a time and back again: the paper's {@code Run} and {@code RandRun}. It is
 * for one thread.
 */
public final class Stepper {
  private final Budget budget;
  private final Semantics semantics;
  private final ConfigurationCheck inspector;
  private final List<Firing> trace = new ArrayList<>();

  private final int[] initial;

  /** Earlier configurations are not kept, since taking the steps again gives them. */
  private int[] current;

  /** Why the last step could not be completed. */
  private @Nullable Failure failure;

  public Stepper(Dataflow diagram, Budget budget) {
    this.budget = budget;
    this.semantics = new Semantics(diagram, budget);
    this.inspector = new ConfigurationCheck(semantics, budget);
    this.initial = semantics.initial();
    this.current = initial.clone();
  }

  /** The steps that can be taken now. There are none at the end, nor after a step that failed. */
  public List<Firing> enabled() {
    return failure == null ? semantics.steps(current) : List.of();
  }

  /** Takes one of the {@link #enabled} steps. One that fails changes no flow. */
  public void fire(Firing step) {
    failure = take(step, current);
    trace.add(step);
  }

  /** Undoes the last step, and tells whether there was one. */
  public boolean back() {
    if (trace.isEmpty()) {
      return false;
    }
    trace.remove(trace.size() - 1);
    current = retrace(configuration -> {});
    failure = null;
    return true;
  }

  /** The enabled step that an entry of a finding's trace describes, if there is one. */
  public Optional<Firing> enabled(String description) {
    return enabled().stream().filter(step -> step.toString().equals(description)).findFirst();
  }

  /** Takes the steps of a finding's trace, and tells whether all of them were possible. */
  public boolean replay(List<String> descriptions) {
    for (String description : descriptions) {
      Optional<Firing> step = enabled(description);
      if (step.isEmpty()) {
        return false;
      }
      fire(step.get());
    }
    return true;
  }

  /** Takes steps at random until the end, the first failure, or a limit on states. */
  public RunResult runAtRandom(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Budget passing = Dataflow.inPassing(budget);
    long allowed = passing.allowed(Limit.STATES);
    long room = passing.allowed(Limit.STATE_MEMORY);
    for (List<Firing> steps = enabled();
        !steps.isEmpty() && broken().isEmpty();
        steps = enabled()) {
      budget.check();
      if (trace.size() + 1 >= allowed) {
        return result(Optional.of("this schedule passes through " + Limit.STATES.explain(allowed)));
      }
      // The states are counted in the end, packed into about a byte for each flow and bubble.
      if ((long) trace.size() * current.length > room) {
        return result(Optional.of("this schedule needs " + Limit.STATE_MEMORY.explain(room)));
      }
      fire(steps.get(random.nextInt(steps.size())));
    }
    return result();
  }

  /** The steps taken so far. */
  public List<Firing> trace() {
    return Collections.unmodifiableList(trace);
  }

  /** The tokens of every flow, by its name, as declared. A store has one. */
  public Map<String, ListValue> tokens() {
    return semantics.contents(current);
  }

  /** For each working bubble, by its name, the step by which it started. */
  public Map<String, Firing> working() {
    Map<String, Firing> working = new LinkedHashMap<>();
    for (int bubble = 0; bubble < semantics.diagram.bubbles().size(); bubble++) {
      Work work = semantics.workOf(current, bubble);
      if (work != null) {
        working.put(work.rule.bubble.name(), work.starts[0]);
      }
    }
    return working;
  }

  /** Whether no bubble can fire, and not because a step failed. */
  public boolean isFinal() {
    return failure == null && enabled().isEmpty();
  }

  /** What is wrong now: a failed step, broken invariants, and at the end, unfinished work. */
  public List<Finding> findings() {
    List<Failure> failures = broken();
    Optional.ofNullable(failure).ifPresent(failures::add);
    if (isFinal()) {
      inspector.unfinishedWork(current, failures::add);
      List<WatchedClaim> unmet = new ArrayList<>(inspector.claims(FlowClaim.Kind.EVENTUALLY));
      if (!unmet.isEmpty()) {
        retrace(configuration -> unmet.removeIf(claim -> claim.holds(configuration)));
      }
      unmet.forEach(claim -> failures.add(claim.broken(current)));
    }
    return failures.stream().map(each -> each.after(trace)).sorted(Finding.ORDER).toList();
  }

  /** The schedule so far. */
  public RunResult result() {
    return result(Optional.empty());
  }

  private RunResult result(Optional<String> cutShort) {
    StateSpace space = new StateSpace(semantics);
    trace.stream()
        .filter(step -> step.failure == null)
        .forEachOrdered(step -> space.goTo(space.successor(step)));
    List<RunResult.Final> finals = isFinal() ? List.of(inspector.describe(current)) : List.of();
    return new RunResult(finals, space.states.size(), findings(), cutShort);
  }

  private List<Failure> broken() {
    List<Failure> broken = new ArrayList<>();
    inspector.brokenInvariants(current, broken::add);
    return broken;
  }

  /** Takes the steps so far again, shows each configuration on the way, and gives the last. */
  private int[] retrace(Consumer<int[]> visit) {
    int[] configuration = initial.clone();
    visit.accept(configuration);
    for (Firing step : trace) {
      take(step, configuration);
      visit.accept(configuration);
    }
    return configuration;
  }

  private @Nullable Failure take(Firing step, int[] configuration) {
    if (step.failure == null) {
      semantics.fire(configuration, step);
    }
    return step.failure;
  }
}
