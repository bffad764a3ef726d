package org.ruleproof.core.programs.tree;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** A primitive: what a leaf that is no call stands for. */
public final class Action implements Goal {
  /** An output and its value, which may hold a {@code choose}. */
  public record Definition(Variable output, Expr value) {}

  private final NodeSignature signature;
  private final Contract contract;
  private final @Nullable List<Definition> body;
  private final Span extent;

  public Action(
      NodeSignature signature, Contract contract, @Nullable List<Definition> body, Span extent) {
    this.signature = signature;
    this.contract = contract;
    this.body = body == null ? null : List.copyOf(body);
    this.extent = extent;
  }

  @Override
  public NodeSignature signature() {
    return signature;
  }

  @Override
  public Contract contract() {
    return contract;
  }

  /** A definition for each output, after those that it reads; null if Java is to supply them. */
  public @Nullable List<Definition> body() {
    return body;
  }

  @Override
  public Span extent() {
    return extent;
  }

  @Override
  public <R> R match(
      Function<Node, R> ifNode, Function<Action, R> ifAction, Function<Lemma, R> ifLemma) {
    return ifAction.apply(this);
  }

  @Override
  public String toString() {
    return signature.toString();
  }
}
