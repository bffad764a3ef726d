package org.ruleproof.core.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/**
 * A function that the user declared. Its body is given afterwards, once, so that it can call
 * itself; one that never gets a body is supplied from Java. Compared by identity.
 */
public final class Function {
  private final String name;
  private final List<Binding> parameters;
  private final Type result;
  private final Span place;
  private @Nullable Expr body;

  public Function(String name, List<Binding> parameters, Type result, Span place) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.result = result;
    this.place = place;
  }

  public void define(Expr definition) {
    if (body != null) {
      throw new IllegalStateException(name + " has a body already");
    }
    body = definition;
  }

  public String name() {
    return name;
  }

  public List<Binding> parameters() {
    return parameters;
  }

  public Type result() {
    return result;
  }

  public Span place() {
    return place;
  }

  public @Nullable Expr body() {
    return body;
  }

  @Override
  public String toString() {
    return name;
  }
}
