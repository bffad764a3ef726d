package org.ruleproof.core.programs.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;

/** A monitor that also remembers how each result came about. */
public final class Derivations extends ContractMonitor {
  /** A line of a derivation, below the nearest earlier one of a lower level. */
  public record Line(int level, Instance instance, boolean shownBefore) {}

  private final Trees trees;
  private final Map<Instance, List<Instance>> steps = new HashMap<>();

  public Derivations(Trees trees, JavaCode java, Budget budget) {
    super(trees, java, budget);
    this.trees = trees;
  }

  @Override
  public boolean isWatching() {
    return true;
  }

  /** The first derivation of a result rests only on results found before it, so it is finite. */
  @Override
  public void derived(Instance result, List<Instance> by) {
    steps.putIfAbsent(result, by);
  }

  /** The tree of steps behind a result, each node before those that achieved it. */
  public List<Line> of(Instance result) {
    List<Line> lines = new ArrayList<>();
    Set<Instance> shown = new HashSet<>();
    Deque<Line> open = new ArrayDeque<>(List.of(new Line(0, result, false)));
    while (!open.isEmpty()) {
      Line line = open.pop();
      Instance step = line.instance();
      Goal target = line.level() > 0 ? trees.target((Node) step.goal()) : step.goal();
      Instance key = new Instance(target, step.inputs(), step.outputs());
      List<Instance> below = steps.getOrDefault(key, List.of());
      boolean repeated = !below.isEmpty() && !shown.add(key);
      lines.add(new Line(line.level(), step, repeated));
      for (int i = below.size() - 1; i >= 0 && !repeated; i--) {
        open.push(new Line(line.level() + 1, below.get(i), false));
      }
    }
    return lines;
  }
}
