package org.ruleproof.core.programs.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/** A node of an and/or tree, with the guard on the edge that leads to it. */
public final class Node implements Goal {
  /** How a node is achieved. */
  public enum Kind {
    /** By all its children. */
    AND,
    /** By any one child whose guard holds. */
    OR,
    /** By the action or inner node that has its label. */
    LEAF
  }

  private final Kind kind;
  private final @Nullable Expr guard;
  private final NodeSignature signature;
  private final Contract contract;
  private final List<Node> children;
  private final Span extent;

  public Node(
      Kind kind,
      @Nullable Expr guard,
      NodeSignature signature,
      Contract contract,
      List<Node> children,
      Span extent) {
    this.kind = kind;
    this.guard = guard;
    this.signature = signature;
    this.contract = contract;
    this.children = List.copyOf(children);
    this.extent = extent;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isLeaf() {
    return kind == Kind.LEAF;
  }

  /** A condition on the parent's inputs, or null. */
  public @Nullable Expr guard() {
    return guard;
  }

  @Override
  public NodeSignature signature() {
    return signature;
  }

  @Override
  public Contract contract() {
    return contract;
  }

  /** In written order. */
  public List<Node> children() {
    return children;
  }

  @Override
  public Span extent() {
    return extent;
  }

  /** This node and all below it, each before its children. */
  public List<Node> subtree() {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Node node = open.pop();
      nodes.add(node);
      for (int i = node.children.size() - 1; i >= 0; i--) {
        open.push(node.children.get(i));
      }
    }
    return nodes;
  }

  @Override
  public <R> R match(
      Function<Node, R> ifNode, Function<Action, R> ifAction, Function<Lemma, R> ifLemma) {
    return ifNode.apply(this);
  }

  @Override
  public String toString() {
    return signature.toString();
  }
}
