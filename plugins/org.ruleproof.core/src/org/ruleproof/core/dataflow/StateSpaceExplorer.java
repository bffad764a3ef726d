package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;

/** The paper's {@code Meaning}: every schedule. Breadth first, so that each trace is a shortest. */
public final class StateSpaceExplorer {
  /** A failure, the state that it was met in, and the step from there that failed, if one did. */
  private record Sighting(Failure failure, long address, @Nullable Firing step) {}

  private final Dataflow diagram;
  private final Budget budget;
  private final Semantics semantics;
  private final ConfigurationCheck inspector;
  private final StateSet states;
  private final Map<Object, Sighting> sightings = new LinkedHashMap<>();
  private final LongList finals = new LongArrayList();
  private final int[] current;
  private final int[] next;
  private long address = StateSet.FIRST;
  private long visited;
  private volatile long progress;

  public StateSpaceExplorer(Dataflow diagram, Budget budget) {
    this.diagram = diagram;
    this.budget = budget;
    this.semantics = new Semantics(diagram, budget);
    this.inspector = new ConfigurationCheck(semantics, budget);
    this.current = semantics.initial();
    this.next = current.clone();
    this.states = new StateSet(current.length);
  }

  /** About how many states have been visited so far. Any thread may ask. */
  public long progress() {
    return progress;
  }

  /** The size of the packed states and of their hash table. */
  public long bytes() {
    return states.bytes();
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
      // What was found stands, however many states follow, and this makes room to say it.
      states.dropIndex();
      cutShort =
          Optional.of("there are more states than Java's memory holds; allow more with `-Xmx`");
    }
    return new RunResult(finals(), visited, findings(cutShort.isEmpty(), reported), cutShort);
  }

  /** The branches of postconditions that no tokens lead to. It gains from {@link #explore}. */
  List<Finding> deadBranches() {
    return PostconditionCheck.findings(semantics, budget);
  }

  /** Gives the reason why it stopped early, if it did. */
  private Optional<String> visitAll() {
    states.offer(current, StateSet.FIRST);
    Semantics.Visitor follow = this::follow;
    Consumer<Failure> report = failure -> sight(failure, null);
    try {
      while (hasUnvisited()) {
        budget.require(Limit.STATES, visited + 1);
        long following = states.read(address, current);
        inspector.brokenInvariants(current, report);
        if (!semantics.steps(current, follow)) {
          finals.add(address);
          inspector.unfinishedWork(current, report);
        }
        address = following;
        if (++visited % 1024 == 0) {
          progress = visited;
          budget.check();
        }
      }
    } catch (LimitExceeded exceeded) {
      states.flush();
      return Optional.of("there are " + exceeded.getMessage());
    }
    return Optional.empty();
  }

  private void seekLivelock() {
    if (!finals.isEmpty()) {
      new LivelockSearch(semantics, states, budget)
          .before(address)
          .map(found -> new Sighting(found.failure(), found.address(), null))
          .ifPresent(sighting -> sightings.put(sighting.failure().kind(), sighting));
    }
  }

  private void follow(Work work, boolean writing) {
    Failure failure = work.failure(writing);
    if (failure != null) {
      sight(failure, new Firing(work, writing));
      return;
    }
    System.arraycopy(current, 0, next, 0, current.length);
    semantics.fire(next, work, writing);
    states.offer(next, address);
  }

  private boolean hasUnvisited() {
    if (address == states.end()) {
      states.flush();
    }
    return address < states.end();
  }

  private void sight(Failure failure, @Nullable Firing step) {
    sightings.computeIfAbsent(failure.kind(), kind -> new Sighting(failure, address, step));
  }

  private List<RunResult.Final> finals() {
    List<int[]> configurations = new ArrayList<>();
    finals.forEach(each -> configurations.add(configurationAt(each)));
    configurations.sort(this::compare);
    return new AbstractList<>() {
      @Override
      public RunResult.Final get(int index) {
        return inspector.describe(configurations.get(index));
      }

      @Override
      public int size() {
        return configurations.size();
      }
    };
  }

  private int compare(int[] a, int[] b) {
    int flow = Arrays.mismatch(a, b);
    return flow < 0
        ? 0
        : semantics.contents(flow, a[flow]).compareTo(semantics.contents(flow, b[flow]));
  }

  private List<Finding> findings(boolean complete, Predicate<Failure> reported) {
    List<Finding> findings = new ArrayList<>();
    sightings.values().stream()
        .filter(sighting -> reported.test(sighting.failure()))
        .forEach(sighting -> findings.add(sighting.failure().after(trace(sighting))));
    // Where a step fails, that is why there may be no end, and it has been said.
    if (complete
        && finals.isEmpty()
        && sightings.values().stream().allMatch(each -> each.step() == null)) {
      String message =
          "`" + diagram.name() + "` never ends: in every configuration, some bubble can fire";
      findings.add(Finding.of(Code.NEVER_ENDS, diagram.place(), diagram.name(), message));
    }
    findings.sort(Finding.ORDER);
    return findings;
  }

  private List<Firing> trace(Sighting sighting) {
    Deque<Firing> trace = new ArrayDeque<>();
    Optional.ofNullable(sighting.step()).ifPresent(trace::add);
    for (long at = sighting.address(); at != StateSet.FIRST; at = states.parent(at)) {
      trace.addFirst(stepBetween(configurationAt(states.parent(at)), configurationAt(at)));
    }
    return List.copyOf(trace);
  }

  /** A step changes the state of its own bubble and of no other, and so is known by that. */
  private Firing stepBetween(int[] before, int[] after) {
    int flows = diagram.flows().size();
    int bubble = Arrays.mismatch(before, flows, before.length, after, flows, after.length);
    Work finished = semantics.workOf(before, bubble);
    return finished != null
        ? new Firing(finished, true)
        : new Firing(Objects.requireNonNull(semantics.workOf(after, bubble)), false);
  }

  private int[] configurationAt(long at) {
    int[] configuration = new int[current.length];
    states.read(at, configuration);
    return configuration;
  }
}
