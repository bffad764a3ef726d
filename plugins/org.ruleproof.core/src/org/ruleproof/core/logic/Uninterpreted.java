package org.ruleproof.core.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A function of which the solver knows only that equal arguments give equal results, and the
 * {@linkplain Terms#addFact facts} noted for its calls.
 */
public final class Uninterpreted {
  /** Computes the function; {@link Value#ABSENT} where it cannot tell. */
  @FunctionalInterface
  public interface Computation {
    Value at(List<Value> arguments);
  }

  private final String name;
  private final List<Type> parameters;
  private final Type result;
  private final @Nullable Computation computation;

  /**
   * Declares a function.
   *
   * @param computation what it really does, against which models are checked; null for a true
   *     unknown, which a model may give any results
   */
  public Uninterpreted(
      String name, List<Type> parameters, Type result, @Nullable Computation computation) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.result = result;
    this.computation = computation;
  }

  public String name() {
    return name;
  }

  public List<Type> parameters() {
    return parameters;
  }

  public Type result() {
    return result;
  }

  public @Nullable Computation computation() {
    return computation;
  }
}
