package org.ruleproof.core.programs.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.evaluation.Sample;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * One check of a clause that may speak of every value of a type. It tries those that are at hand,
 * and calls the clause false only if it is so whatever the other values would give.
 */
final class SampledClause implements Sample {
  private static final int MOST_GUESSES = 16;

  private final List<Value> atHand;
  private final Map<Type, List<Value>> samples = new HashMap<>(0);
  private final Choices guesses = new Choices();
  private final Deque<String> witnesses = new ArrayDeque<>(0);
  private boolean guessed;

  SampledClause(List<Value> atHand) {
    this.atHand = atHand;
  }

  /** The value that an evaluation with this sample gives, or null if that rests on a guess. */
  @Nullable Value settle(Supplier<Value> evaluation) {
    for (int tries = 0; tries < MOST_GUESSES; tries++) {
      try {
        Value value = evaluation.get();
        if (!guessed) {
          return value;
        } else if (value != Value.FALSE) {
          return null;
        }
      } catch (Fault fault) {
        if (guessed) {
          return null;
        }
        throw fault;
      }
      if (!guesses.advance()) {
        return Value.FALSE;
      }
    }
    return null;
  }

  /** The values for which an {@code all} failed, as in {@code v = 3}; or nothing. */
  String witness() {
    return String.join(", ", witnesses);
  }

  @Override
  public List<Value> of(Type type) {
    return samples.computeIfAbsent(type, key -> SmallInputs.near(atHand, key));
  }

  @Override
  public void settled(Expr.Loop quantifier, Value witness) {
    String name = Spelling.name(quantifier.binding().name()) + " = ";
    if (quantifier.gathering() == Expr.Gathering.ALL) {
      witnesses.removeIf(earlier -> earlier.startsWith(name));
      witnesses.push(name + witness);
    }
  }

  /** First what the sample suggests. */
  @Override
  public Value guess(Expr.Loop quantifier) {
    guessed = true;
    return Value.of((guesses.next(2) == 0) == (quantifier.gathering() == Expr.Gathering.ALL));
  }
}
