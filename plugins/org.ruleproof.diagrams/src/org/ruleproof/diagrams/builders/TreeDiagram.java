package org.ruleproof.diagrams.builders;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.Program;
import org.ruleproof.core.programs.proof.Proof;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.programs.tree.Using;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;

/** Draws the and/or trees of a program (Harel, section 3), legal or not. */
public final class TreeDiagram {
  private final Trees trees;
  private final GraphBuilder builder;
  private final @Nullable Proof proof;
  private final Map<Goal, org.ruleproof.diagrams.graph.Node> drawn = new HashMap<>();

  private TreeDiagram(Program program, Diagnosis diagnosis) {
    trees = program.trees();
    builder = new GraphBuilder(GraphKind.TREE, program.name());
    proof = diagnosis.proved() ? new Proof(trees, diagnosis.findings()) : null;
  }

  public static Graph of(Program program, Diagnosis diagnosis) {
    return new TreeDiagram(program, diagnosis).build();
  }

  private Graph build() {
    trees.nodes().forEach(this::add);
    trees.lemmas().forEach(this::add);
    for (Node node : trees.nodes()) {
      for (Node child : node.children()) {
        Expr guard = child.guard();
        if (guard == null) {
          link(EdgeKind.CHILD, node, child, "", Span.NONE);
        } else {
          link(EdgeKind.CHILD, node, child, Contract.text(guard), guard.place());
        }
      }
    }
    trees
        .nodes()
        .forEach(
            leaf ->
                called(leaf).ifPresent(target -> link(EdgeKind.CALL, leaf, target, "", Span.NONE)));
    trees.nodes().forEach(node -> linkLemmas(node, shownBy(node).contract()));
    trees.lemmas().forEach(lemma -> linkLemmas(lemma, lemma.contract()));
    return builder.graph();
  }

  private void linkLemmas(Goal user, Contract contract) {
    for (Using use : contract.using()) {
      String arguments = "(" + String.join(", ", use.instance().argumentTexts()) + ")";
      link(EdgeKind.CALL, user, trees.target(use), "using " + arguments, use.extent());
    }
  }

  /** A leaf shows the contract of its action. */
  private Goal shownBy(Node node) {
    return node.isLeaf() && called(node).isEmpty() ? trees.named(node.label()).orElse(node) : node;
  }

  private void add(Lemma lemma) {
    var shown =
        builder.node(NodeKind.CALL, lemma.label(), lemma.label(), lemma.signature().place());
    shown.setCaption(lemma.toString());
    shown.setDetail("lemma");
    shown.setTooltip(
        lemma.contract().ensures().stream()
            .map(clause -> "\nensures " + clause.text())
            .collect(Collectors.joining("", "lemma " + lemma, "")));
    GraphPlaces.add(shown, lemma.extent());
    finish(lemma, lemma.contract(), shown);
  }

  private void add(Node node) {
    NodeKind kind =
        switch (node.kind()) {
          case AND -> NodeKind.AND_NODE;
          case OR -> NodeKind.OR_NODE;
          case LEAF -> called(node).isPresent() ? NodeKind.CALL : NodeKind.PRIMITIVE;
        };
    var shown = builder.node(kind, node.label(), node.label(), node.signature().place());
    shown.setCaption(node.signature().toString());
    shown.setTooltip(node.signature().toString());
    shown.setDetail(kind == NodeKind.PRIMITIVE ? "" : kind.getLiteral().replace("-node", ""));
    GraphPlaces.add(shown, node.extent());
    Goal goal = shownBy(node);
    if (goal != node) {
      GraphPlaces.add(shown, goal.extent());
    }
    finish(node, goal.contract(), shown);
  }

  private void finish(Goal goal, Contract contract, org.ruleproof.diagrams.graph.Node shown) {
    Stream.of(contract.requires(), contract.ensures(), contract.decreases())
        .flatMap(List::stream)
        .forEach(clause -> GraphPlaces.actOn(shown, clause.place()));
    if (proof != null) {
      Proof.Standing standing = proof.standing(goal);
      shown.setState(state(standing));
      if (standing != Proof.Standing.UNSTATED) {
        shown.setTooltip(shown.getTooltip() + "\n" + standing.name().toLowerCase(Locale.ROOT));
      }
    }
    drawn.put(goal, shown);
  }

  private static State state(Proof.Standing standing) {
    return switch (standing) {
      case UNSTATED -> State.PLAIN;
      case PROVED -> State.PROVED;
      case ASSUMED, UNDECIDED -> State.UNDECIDED;
      case FAILED -> State.FAILED;
    };
  }

  /** The inner node that a leaf names. */
  private Optional<Goal> called(Node node) {
    return node.isLeaf()
        ? trees.named(node.label()).filter(Node.class::isInstance)
        : Optional.empty();
  }

  private void link(EdgeKind kind, Goal from, Goal to, String label, Span place) {
    builder.edge(
        kind,
        Objects.requireNonNull(drawn.get(from)),
        Objects.requireNonNull(drawn.get(to)),
        label,
        place);
  }
}
