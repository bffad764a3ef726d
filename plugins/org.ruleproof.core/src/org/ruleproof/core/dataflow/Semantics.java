package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/**
 * The paper's two steps of firing (2.2), on configurations that are arrays of numbers: for each
 * flow its queue, and then for each bubble its work, or 0 if it is idle. For one thread.
 */
final class Semantics {
  private static final int IDLE = 0;

  /** The nodes that the decision trees of the rules have among them, and those of a claim. */
  static final int REMEMBERED = 1 << 19;

  final Dataflow diagram;
  final Queues[] queues;
  final List<CompiledRule> compiled = new ArrayList<>();

  /** By bubble. */
  final RunningRule[][] rules;

  private final Work[][] works;
  private final int[] workCounts;
  private final Object2IntOpenHashMap<IntList> workNumbers = new Object2IntOpenHashMap<>();

  Semantics(Dataflow diagram, Budget budget) {
    this.diagram = diagram;
    this.queues = diagram.flows().stream().map(Queues::new).toArray(Queues[]::new);
    this.rules = new RunningRule[diagram.bubbles().size()][];
    this.works = new Work[rules.length][1];
    this.workCounts = new int[rules.length];
    int share = REMEMBERED / (1 + diagram.bubbles().stream().mapToInt(b -> b.rules().size()).sum());
    for (Bubble bubble : diagram.bubbles()) {
      int count = bubble.rules().size();
      for (int i = 1; i <= count && bubble.number() == bubble.family().first(); i++) {
        compiled.add(new CompiledRule(diagram, bubble, i, budget));
      }
      rules[bubble.number()] =
          compiled.subList(compiled.size() - count, compiled.size()).stream()
              .map(code -> new RunningRule(bubble, code, queues, Math.max(share, 32), budget))
              .toArray(RunningRule[]::new);
    }
  }

  int[] initial() {
    int[] configuration = new int[queues.length + rules.length];
    for (int flow = 0; flow < queues.length; flow++) {
      for (Value token : queues[flow].flow.tokens()) {
        configuration[flow] =
            queues[flow].write(configuration[flow], queues[flow].tokens.number(token));
      }
    }
    return configuration;
  }

  /** The possible steps, by bubble and rule. */
  List<Firing> steps(int[] configuration) {
    List<Firing> steps = new ArrayList<>();
    addSteps(configuration, steps);
    return steps;
  }

  void addSteps(int[] configuration, List<Firing> steps) {
    for (int bubble = 0; bubble < rules.length; bubble++) {
      Work current = workOf(configuration, bubble);
      if (current != null) {
        addThoseWithRoom(current.ends, configuration, steps);
        continue;
      }
      for (RunningRule rule : rules[bubble]) {
        addThoseWithRoom(rule.starts.get(configuration), configuration, steps);
      }
    }
  }

  private static void addThoseWithRoom(Firing[] candidates, int[] configuration, List<Firing> to) {
    for (Firing step : candidates) {
      boolean fits = true;
      for (int flow : step.bounded) {
        fits &= !step.overfills(flow, configuration);
      }
      if (fits) {
        to.add(step);
      }
    }
  }

  /** Takes, in place, a step that is possible and does not fail. */
  void fire(int[] configuration, Firing step) {
    for (int flow : step.consumed) {
      configuration[flow] = queues[flow].pop(configuration[flow]);
    }
    int[] written = step.written;
    for (int i = 0; i < written.length; i += 2) {
      int flow = written[i];
      configuration[flow] = queues[flow].write(configuration[flow], written[i + 1]);
    }
    configuration[step.cell] = step.writes ? IDLE : number(step.work);
  }

  @Nullable Work workOf(int[] configuration, int bubble) {
    int number = configuration[queues.length + bubble];
    return number == IDLE ? null : works[bubble][number];
  }

  ListValue contents(int flow, int[] configuration) {
    return queues[flow].contents(configuration[flow]);
  }

  /** The tokens of every flow, by its name, as declared. A store has one. */
  Map<String, ListValue> contents(int[] configuration) {
    Map<String, ListValue> contents = new LinkedHashMap<>();
    diagram
        .flows()
        .forEach(flow -> contents.put(flow.name(), contents(flow.number(), configuration)));
    return contents;
  }

  private int number(Work work) {
    return work.number != IDLE ? work.number : learnNumber(work, work.rule.bubble.number());
  }

  private int learnNumber(Work work, int bubble) {
    work.number = workNumbers.putIfAbsent(work.identity, workCounts[bubble] + 1);
    if (work.number == IDLE) {
      work.number = ++workCounts[bubble];
      works[bubble] = ObjectArrays.grow(works[bubble], work.number + 1);
      works[bubble][work.number] = work;
    }
    return work.number;
  }
}
