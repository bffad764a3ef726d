package org.ruleproof.core.programs.tree;

import java.util.function.Function;
import org.ruleproof.core.findings.Span;

/** A contract with no outputs, which is proved and never run. */
public final class Lemma implements Goal {
  private final NodeSignature signature;
  private final Contract contract;
  private final Span extent;

  public Lemma(NodeSignature signature, Contract contract, Span extent) {
    this.signature = signature;
    this.contract = contract;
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

  @Override
  public Span extent() {
    return extent;
  }

  @Override
  public <R> R match(
      Function<Node, R> ifNode, Function<Action, R> ifAction, Function<Lemma, R> ifLemma) {
    return ifLemma.apply(this);
  }

  @Override
  public String toString() {
    return signature.call();
  }
}
