package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.ListValue;

/**
 * The paper's two steps of firing (2.2), on configurations that are arrays of numbers: for each
 * flow its queue, and then for each bubble its work, or 0 if it is idle. For one thread.
 */
final class Semantics {
  static final int IDLE = 0;

  /** Takes a step that is possible. */
  interface Visitor {
    void visit(Work work, boolean writing);
  }

  final Dataflow diagram;

  private final int flowCount;
  private final Tokens tokens = new Tokens();
  private final Queues[] queues;
  private final boolean[] persistent;
  private final RunningRule[][] rules;
  private final List<List<Work>> works = new ArrayList<>();

  Semantics(Dataflow diagram, Budget budget) {
    this.diagram = diagram;
    this.flowCount = diagram.flows().size();
    this.queues = diagram.flows().stream().map(flow -> new Queues(tokens)).toArray(Queues[]::new);
    this.persistent = new boolean[flowCount];
    diagram.flows().forEach(flow -> persistent[flow.index()] = flow.persistent());
    this.rules = new RunningRule[diagram.bubbles().size()][];
    for (int i = 0; i < rules.length; i++) {
      int bubble = i;
      rules[bubble] = new RunningRule[diagram.bubbles().get(bubble).rules().size()];
      Arrays.setAll(
          rules[bubble], rule -> new RunningRule(diagram, bubble, rule + 1, tokens, budget));
      works.add(new ArrayList<>());
    }
  }

  int[] initial() {
    int[] configuration = new int[flowCount + rules.length];
    for (Flow flow : diagram.flows()) {
      flow.tokens().forEach(token -> put(configuration, flow.index(), tokens.number(token)));
    }
    return configuration;
  }

  /** Visits the possible steps, by bubble and rule, and tells whether there is one. */
  boolean steps(int[] configuration, Visitor visitor) {
    boolean any = false;
    for (int bubble = 0; bubble < rules.length; bubble++) {
      Work current = workOf(configuration, bubble);
      if (current != null) {
        any = true;
        visitor.visit(current, true);
        continue;
      }
      for (RunningRule rule : rules[bubble]) {
        Work work = rule.enabledIn(configuration, queues);
        if (work != null) {
          any = true;
          visitor.visit(work, false);
        }
      }
    }
    return any;
  }

  List<Firing> firings(int[] configuration) {
    List<Firing> firings = new ArrayList<>();
    steps(configuration, (work, writing) -> firings.add(new Firing(work, writing)));
    return firings;
  }

  /** Takes, in place, a step that is possible and does not fail. */
  void fire(int[] configuration, Work work, boolean writing) {
    int bubble = work.rule.bubbleIndex;
    if (writing) {
      int[] writes = work.writes();
      for (int i = 0; i < writes.length; i += 2) {
        put(configuration, writes[i], writes[i + 1]);
      }
      configuration[flowCount + bubble] = IDLE;
      return;
    }
    for (int flow : work.rule.consumed) {
      configuration[flow] = queues[flow].pop(configuration[flow]);
    }
    if (work.number == IDLE) {
      works.get(bubble).add(work);
      work.number = works.get(bubble).size();
    }
    configuration[flowCount + bubble] = work.number;
  }

  @Nullable Work workOf(int[] configuration, int bubble) {
    int number = configuration[flowCount + bubble];
    return number == IDLE ? null : works.get(bubble).get(number - 1);
  }

  List<RunningRule> rules() {
    return Stream.of(rules).flatMap(Stream::of).toList();
  }

  /** The works of a rule that have come to their writing step so far. */
  Stream<Work> completed(RunningRule rule) {
    return works.get(rule.bubbleIndex).stream()
        .filter(work -> work.rule == rule && work.hasWritten());
  }

  ListValue contents(int flow, int queue) {
    return queues[flow].contents(queue);
  }

  /** The tokens of every flow, by its name, as declared. */
  Map<String, ListValue> contents(int[] configuration) {
    Map<String, ListValue> contents = new LinkedHashMap<>();
    diagram
        .flows()
        .forEach(
            flow -> contents.put(flow.name(), contents(flow.index(), configuration[flow.index()])));
    return contents;
  }

  private void put(int[] configuration, int flow, int token) {
    configuration[flow] =
        queues[flow].push(persistent[flow] ? Queues.EMPTY : configuration[flow], token);
  }
}
