package org.ruleproof.core.programs.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.SiblingOrder;
import org.ruleproof.core.programs.tree.Trees;

/** Turns the goals of a legal program into routines, in linear time. */
final class Routines {
  private final Trees trees;
  private final CallGraph calls;
  private final JavaCode java;
  private final Budget budget;
  private final Map<Goal, Routine> routines = new HashMap<>();

  Routines(Trees trees, JavaCode java, Budget budget) {
    this.trees = trees;
    this.calls = new CallGraph(trees);
    this.java = java;
    this.budget = budget;
    List<Goal> slowByThemselves = new ArrayList<>();
    for (Action action : trees.actions()) {
      Primitive primitive = new Primitive(action, java, budget);
      routines.put(action, new Routine(action, primitive, false, !primitive.isPlain()));
      if (!primitive.isPlain()) {
        slowByThemselves.add(action);
      }
    }
    trees.nodes().stream().filter(calls::isRecursive).forEach(slowByThemselves::add);
    Set<Goal> slow = calls.to(slowByThemselves);
    List<Node> nodes =
        trees.nodes().stream().filter(node -> !node.isLeaf() || trees.isEntry(node)).toList();
    nodes.forEach(
        node ->
            routines.put(node, new Routine(node, null, trees.isEntry(node), slow.contains(node))));
    nodes.forEach(node -> of(node).branches.addAll(branches(node)));
  }

  Routine of(Goal goal) {
    return requireNonNull(routines.get(goal));
  }

  private List<Routine.Branch> branches(Node node) {
    return switch (node.kind()) {
      case LEAF -> List.of(new Layout(node).of(List.of(), node));
      case AND -> List.of(new Layout(node).spreading(node.children(), node));
      case OR ->
          node.children().stream()
              .map(
                  child ->
                      needsNoTable(child, node)
                          ? new Layout(node).spreading(List.of(child), child)
                          : new Layout(node).of(List.of(child), child))
              .toList();
    };
  }

  /** Whether the children of a branch can be steps of the or node itself. */
  private boolean needsNoTable(Node branch, Node or) {
    return branch.kind() == Node.Kind.AND
        && !trees.isEntry(branch)
        && branch.contract().isEmpty()
        && branch.children().stream().allMatch(child -> child.guard() == null)
        && NodeSignature.names(branch.outputs()).equals(NodeSignature.names(or.outputs()));
  }

  /** Gives the variables of one branch their slots. */
  private final class Layout {
    private final Node owner;
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<BranchStep> steps = new ArrayList<>();
    private int size;

    Layout(Node owner) {
      this.owner = owner;
      owner.inputs().forEach(input -> slots.put(input.name(), size++));
    }

    /** The branch whose one step is the node. */
    Routine.Branch of(List<Node> guarded, Node node) {
      add(node);
      return finish(guarded);
    }

    /** The branch whose steps are the children of an and node, the owner or a child of it. */
    Routine.Branch spreading(List<Node> guarded, Node and) {
      slots.keySet().retainAll(NodeSignature.names(and.inputs()));
      new SiblingOrder(and).inOrder().forEach(this::add);
      return finish(guarded);
    }

    private void add(Node node) {
      int[] inputs = slots(node.inputs());
      boolean[] compared = new boolean[node.outputs().size()];
      for (int i = 0; i < compared.length; i++) {
        compared[i] = slots.putIfAbsent(node.outputs().get(i).name(), size) != null;
        size += compared[i] ? 0 : 1;
      }
      CompiledFormula[] arguments =
          node.signature().arguments().stream()
              .map(argument -> new CompiledFormula(argument, inputs.length, java, budget))
              .toArray(CompiledFormula[]::new);
      steps.add(
          new BranchStep(
              node,
              Routines.this.of(trees.target(node)),
              inputs,
              arguments,
              slots(node.outputs()),
              compared));
    }

    private int[] slots(List<Variable> variables) {
      return variables.stream()
          .mapToInt(variable -> requireNonNull(slots.get(variable.name())))
          .toArray();
    }

    private Routine.Branch finish(List<Node> guarded) {
      int[] results = slots(owner.outputs());
      BranchStep last = steps.get(steps.size() - 1);
      last.tail =
          calls.inOneCycle(owner, last.site)
              && Arrays.equals(last.outputs, results)
              && Arrays.equals(last.compared, new boolean[results.length]);
      pairIndependentSteps();
      List<Routine.Guard> guards = new ArrayList<>();
      for (Node child : guarded) {
        if (child.guard() != null) {
          guards.add(
              new Routine.Guard(
                  child, new CompiledFormula(child.guard(), owner.inputs().size(), java, budget)));
        }
      }
      return new Routine.Branch(
          guards.toArray(Routine.Guard[]::new), steps.toArray(BranchStep[]::new), size, results);
    }

    /** Puts each slow step beside the first slow one at which its inputs are ready. */
    private void pairIndependentSteps() {
      List<BranchStep> slow = new ArrayList<>();
      int[] slowStepsBefore = new int[size];
      for (BranchStep step : steps) {
        if (step.routine.slow) {
          int first = Arrays.stream(step.inputs).map(slot -> slowStepsBefore[slot]).max().orElse(0);
          if (first < slow.size()) {
            slow.get(first).beside.add(step);
          }
          slow.add(step);
        }
        Arrays.stream(step.outputs).forEach(slot -> slowStepsBefore[slot] = slow.size());
      }
    }
  }
}
