package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.limits.Workers;

/** The paper's {@code Meaning}: every schedule. Breadth first, so that each trace is a shortest. */
public final class StateSpaceExplorer {
  /** A second thread is worth starting after so many states. */
  private static final int ALONE = 1 << 16;

  static final Optional<String> MEMORY_IS_FULL =
      Optional.of("there are more states than Java's memory holds; allow more with `-Xmx`");

  /** A failure, the state that it was met in, and the step from there that failed, if one did. */
  private record Sighting(Failure failure, int state, @Nullable Firing step) {}

  private final Dataflow diagram;
  private final Budget budget;
  private final Semantics semantics;
  private final ConfigurationCheck inspector;
  private final StateSpace space;
  private final Map<Object, Sighting> sightings = new LinkedHashMap<>();
  private final Consumer<Failure> report = this::sight;
  private final IntList finals = new IntArrayList();

  /** How many states have been visited, which is the number of the one that is next. */
  private int visited;

  private long bytes;
  private volatile long progress;

  public StateSpaceExplorer(Dataflow diagram, Budget budget) {
    this.diagram = diagram;
    this.budget = budget;
    this.semantics = new Semantics(diagram, budget);
    this.inspector = new ConfigurationCheck(semantics, budget);
    this.space = new StateSpace(semantics);
  }

  /** About how many states have been visited so far. Any thread may ask. */
  public long progress() {
    return progress;
  }

  /** The size that the packed states and their hash table came to. */
  public long bytes() {
    return bytes;
  }

  /** Explores, once. */
  public RunResult explore() {
    return explore(failure -> true);
  }

  /** The same for a check, to which a {@code fail} ends a schedule and is no finding. */
  RunResult check() {
    return explore(failure -> !failure.isRefusal());
  }

  private RunResult explore(Predicate<Failure> reported) {
    Optional<String> cutShort;
    try {
      cutShort = visitAll();
      seekLivelock();
    } catch (OutOfMemoryError full) {
      // What was found stands, however many states follow.
      cutShort = MEMORY_IS_FULL;
    }
    bytes = space.states.bytes();
    space.states.dropIndex();
    List<Finding> findings = findings(cutShort, reported);
    for (WatchedClaim claim : inspector.claims(FlowClaim.Kind.EVENTUALLY)) {
      LivenessSearch search = new LivenessSearch(semantics, claim, budget);
      Optional<String> open = search.run(findings::add);
      cutShort = cutShort.or(() -> open);
    }
    findings.sort(Finding.ORDER);
    return new RunResult(finals(), visited, findings, cutShort);
  }

  /** The branches of postconditions that no tokens lead to. It gains from {@link #explore}. */
  List<Finding> deadBranches() {
    return PostconditionCheck.findings(semantics.compiled, budget);
  }

  /** Gives the reason why it stopped early, if it did. */
  private Optional<String> visitAll() {
    try {
      visitBefore(Runtime.getRuntime().availableProcessors() > 1 ? ALONE : Integer.MAX_VALUE);
      if (space.pipeline.has(visited)) {
        visitTheRestOnTwoThreads();
      }
      return Optional.empty();
    } catch (LimitExceeded exceeded) {
      space.pipeline.flush();
      return Optional.of("there are " + exceeded.getMessage());
    }
  }

  private void visitTheRestOnTwoThreads() {
    AtomicBoolean done = new AtomicBoolean();
    try (Workers workers = new Workers(2, budget)) {
      workers.onEach(
          thread -> {
            try {
              if (thread == 0) {
                visitBefore(Integer.MAX_VALUE);
              } else {
                space.pipeline.addUntil(done);
              }
            } finally {
              done.set(true);
            }
          });
    }
  }

  private void visitBefore(int end) {
    while (visited < end && space.pipeline.has(visited)) {
      visitNext();
    }
  }

  private void visitNext() {
    budget.require(Limit.STATES, visited + 1L);
    space.requireRoom(0, budget);
    List<Firing> steps = space.stepsFrom(visited);
    inspector.brokenInvariants(space.current, report);
    for (int i = 0; i < steps.size(); i++) {
      Firing step = steps.get(i);
      if (step.failure == null) {
        space.offer(step);
      } else {
        sight(step.failure, step);
      }
    }
    if (steps.isEmpty()) {
      finals.add(visited);
      inspector.unfinishedWork(space.current, report);
    }
    if (++visited % 64 == 0) {
      progress = visited;
      budget.check();
    }
  }

  private void seekLivelock() {
    if (!finals.isEmpty()) {
      new LivelockSearch(diagram, space, budget)
          .before(visited)
          .map(found -> new Sighting(found.failure(), found.state(), null))
          .ifPresent(sighting -> sightings.put(sighting.failure().kind(), sighting));
    }
  }

  private void sight(Failure failure) {
    sight(failure, null);
  }

  private void sight(Failure failure, @Nullable Firing step) {
    sightings.computeIfAbsent(failure.kind(), kind -> new Sighting(failure, visited, step));
  }

  /** They stay packed, and are sorted only if one is asked for. */
  private List<RunResult.Final> finals() {
    return new AbstractList<>() {
      private boolean sorted;

      @Override
      public RunResult.Final get(int index) {
        if (!sorted) {
          finals.sort((int a, int b) -> compare(space.goTo(a).clone(), space.goTo(b)));
          sorted = true;
        }
        return inspector.describe(space.goTo(finals.getInt(index)));
      }

      @Override
      public int size() {
        return finals.size();
      }
    };
  }

  private int compare(int[] a, int[] b) {
    int flow = Arrays.mismatch(a, b);
    return flow < 0 || flow >= diagram.flows().size()
        ? 0
        : semantics.contents(flow, a).compareTo(semantics.contents(flow, b));
  }

  private List<Finding> findings(Optional<String> cutShort, Predicate<Failure> reported) {
    List<Finding> findings = new ArrayList<>();
    for (Sighting sighting : sightings.values()) {
      if (reported.test(sighting.failure())) {
        List<Firing> trace = space.trace(sighting.state());
        Optional.ofNullable(sighting.step()).ifPresent(trace::add);
        findings.add(sighting.failure().after(trace));
      }
    }
    for (WatchedClaim claim : inspector.claims(FlowClaim.Kind.ENSURES)) {
      if (findings.stream().noneMatch(each -> each.place().equals(claim.model.place()))) {
        cutShort.map(claim::undecided).ifPresent(findings::add);
      }
    }
    // Where a step fails, that is why there may be no end, and it has been said.
    if (cutShort.isEmpty()
        && finals.isEmpty()
        && sightings.values().stream().allMatch(each -> each.step() == null)) {
      String message =
          "`" + diagram.name() + "` never ends: in every configuration, some bubble can fire";
      findings.add(Finding.of(Code.NEVER_ENDS, diagram.place(), diagram.name(), message));
    }
    return findings;
  }
}
