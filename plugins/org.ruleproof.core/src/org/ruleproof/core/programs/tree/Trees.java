package org.ruleproof.core.programs.tree;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The trees, actions and lemmas of a program, and what each leaf's label stands for. */
public final class Trees {
  private final List<Node> roots;
  private final List<Action> actions;
  private final List<Node> nodes;
  private final Map<String, Goal> byLabel = new LinkedHashMap<>();
  private final Map<String, Lemma> lemmas = new LinkedHashMap<>();
  private final Set<Node> entries = new HashSet<>();
  private final Set<String> named = new HashSet<>();

  /** The first root is the program's own; the others are subroutines. */
  public Trees(List<Node> roots, List<Action> actions, List<Lemma> lemmas) {
    lemmas.forEach(lemma -> this.lemmas.putIfAbsent(lemma.label(), lemma));
    this.roots = List.copyOf(roots);
    this.actions = List.copyOf(actions);
    this.nodes = roots.stream().flatMap(root -> root.subtree().stream()).toList();
    actions.forEach(action -> byLabel.putIfAbsent(action.label(), action));
    nodes.stream()
        .filter(node -> !node.isLeaf())
        .forEach(node -> byLabel.putIfAbsent(node.label(), node));
    entries.addAll(roots);
    nodes.stream().filter(Node::isLeaf).forEach(leaf -> named.add(leaf.label()));
    for (Node node : nodes) {
      if (node.isLeaf() && byLabel.get(node.label()) instanceof Node called) {
        entries.add(called);
      } else if (!node.contract().decreases().isEmpty()) {
        entries.add(node);
      }
    }
  }

  public List<Node> roots() {
    return roots;
  }

  /** The root that a run starts from. A sketch may have no tree yet. */
  public Optional<Node> main() {
    return roots.stream().findFirst();
  }

  public List<Action> actions() {
    return actions;
  }

  /** Every node, in written order. */
  public List<Node> nodes() {
    return nodes;
  }

  public List<Lemma> lemmas() {
    return List.copyOf(lemmas.values());
  }

  public Lemma target(Using using) {
    return requireNonNull(lemmas.get(using.instance().label()));
  }

  /** The lemmas, the actions and then the nodes. */
  public List<Goal> goals() {
    return Stream.of(lemmas(), actions, nodes).<Goal>flatMap(List::stream).toList();
  }

  /** Whether any action or node states a contract. */
  public boolean hasContracts() {
    return Stream.concat(actions.stream(), nodes.stream())
        .anyMatch(goal -> !goal.contract().isEmpty());
  }

  /** The labels of the actions and inner nodes. */
  public Set<String> labels() {
    return Collections.unmodifiableSet(byLabel.keySet());
  }

  /** The action or inner node that has the label. */
  public Optional<Goal> named(String label) {
    return Optional.ofNullable(byLabel.get(label));
  }

  /** What achieves a node of a legal program: an inner node itself, or what a leaf names. */
  public Goal target(Node node) {
    return node.isLeaf() ? requireNonNull(byLabel.get(node.label())) : node;
  }

  /**
   * Whether a node stands on its own, so that nothing is known of its inputs but what it requires:
   * a root, a node that a leaf calls, or one that has a {@code decreases}.
   */
  public boolean isEntry(Node node) {
    return entries.contains(node);
  }

  /** Whether some leaf names the action. */
  public boolean uses(Action action) {
    return named.contains(action.label());
  }

  /**
   * Whether an action must do for all inputs that it admits, and not only for those that its leaves
   * give it: it states what it requires, or has no leaves.
   */
  public boolean standsAlone(Action action) {
    return !action.contract().requires().isEmpty() || !uses(action);
  }
}
