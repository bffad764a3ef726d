package org.ruleproof.core.expr;

import org.ruleproof.core.values.Type;

/**
 * A name local to an expression: a parameter, a {@code where} or a loop's. Compared by identity.
 */
public final class Binding {
  private final String name;
  private final Type type;

  public Binding(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  @Override
  public String toString() {
    return name;
  }
}
