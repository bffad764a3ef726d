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
  private final boolean run;
  private @Nullable Function original;
  private @Nullable Expr body;

  public Function(String name, List<Binding> parameters, Type result, Span place) {
    this(name, parameters, result, place, false);
  }

  private Function(String name, List<Binding> parameters, Type result, Span place, boolean run) {
    this.run = run;
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.result = result;
    this.place = place;
  }

  /** One that stands for another run of a package. */
  public static Function ofRun(String name, List<Binding> inputs, Expr body) {
    Function run = new Function(name, inputs, body.type(), body.place(), true);
    run.define(body);
    return run;
  }

  /**
   * Whether it is a run of a package. Packages that call each other in layers repeat runs
   * exponentially often, so the evaluator and the encoder work out each only once for the same
   * arguments.
   */
  public boolean isRun() {
    return run;
  }

  /** A copy with no body yet, which takes variables that this one reads as further parameters. */
  public Function lifted(List<Binding> all) {
    Function copy = new Function(name, all, result, place);
    copy.original = this;
    return copy;
  }

  /** What it is {@link #lifted} from, or else itself. */
  public Function original() {
    return original == null ? this : original;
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
