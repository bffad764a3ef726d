package org.ruleproof.core.expr.encoding;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Terms;

/**
 * Encodes expressions so that a model of the terms is a run of the evaluator. Use one for each
 * {@link Terms}: it remembers the functions that it cannot spell out, so that equal calls are
 * equal.
 */
public final class Encoder {

  /** What a fault does; the counterpart of the evaluator's {@code Environment.tolerates}. */
  public enum Faults {
    /** It fails the run, so nothing after it is evaluated. No value is ever just missing. */
    FAIL,
    /** It leaves a value missing, and evaluation goes on, as in a form. */
    TOLERATED
  }

  /** Gives the encoding of each variable that is read. */
  @FunctionalInterface
  public interface Variables {
    Encoded of(Variable variable);
  }

  final Terms terms;
  final Faults faults;
  final Budget budget;
  final RunSummaries runs = new RunSummaries();
  private final Map<Function, Set<Function>> callees = new HashMap<>();
  private final Map<Function, Recursion> recursions = new HashMap<>();

  public Encoder(Terms terms, Faults faults, Budget budget) {
    this.terms = terms;
    this.faults = faults;
    this.budget = budget;
  }

  public Terms terms() {
    return terms;
  }

  public Encoded encode(Expr expression, Variables variables) {
    return new EncodingPass(this, variables, PathCondition.ignored(terms)).encode(expression);
  }

  /** Encodes an expression, and finds when each of its faults and branches is reached. */
  public InstrumentedEncoding explore(Expr expression, Variables variables) {
    return explore(expression, Map.of(), variables);
  }

  /** The same for a function's body, say, whose free local names are given. */
  public InstrumentedEncoding explore(
      Expr expression, Map<Binding, Encoded> locals, Variables variables) {
    PathCondition reach = PathCondition.recorded(terms);
    EncodingPass pass = new EncodingPass(this, variables, reach);
    Encoded result = pass.encodeWith(locals, expression);
    return new InstrumentedEncoding(result, reach.arrivals(), pass.shadowing);
  }

  /** Whether the function does not recurse, or has been shown to end, so that proofs may use it. */
  public boolean ends(Function function) {
    return !reaches(function, function) || recursion(function).ends();
  }

  /** Whether a call of one function can lead to a call of the other. */
  boolean reaches(Function caller, Function callee) {
    return callees.computeIfAbsent(caller, Encoder::findCallees).contains(callee);
  }

  private static Set<Function> findCallees(Function caller) {
    Set<Function> found = new HashSet<>();
    if (caller.body() != null) {
      Exprs.walkThroughCalls(
          caller.body(),
          part -> {
            if (part instanceof Expr.Call call) {
              found.add(call.function());
            }
          });
    }
    return found;
  }

  Recursion recursion(Function function) {
    return recursions.computeIfAbsent(function, key -> new Recursion(this, key));
  }
}
