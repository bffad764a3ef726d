package org.ruleproof.core.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Values for the variables, and so for every term. It stays usable after its solver has moved on.
 */
public final class Model {
  /** What a solver chose. */
  @FunctionalInterface
  public interface Choices {
    /** For a variable, or a call of a true unknown; null where any value will do. */
    @Nullable Value of(Term term);
  }

  private final Choices choices;
  private final Map<Term, Value> known = new HashMap<>();
  private final Map<List<Object>, Value> results = new HashMap<>();

  public Model(Choices choices) {
    this.choices = choices;
  }

  public boolean holds(Term condition) {
    return valueOf(condition) == Value.TRUE;
  }

  /** The term's value; {@link Value#ABSENT} if that rests on a guess. */
  public Value valueOf(Term term) {
    if (term.operands().isEmpty() && (term.isConstant() || term.type() == Type.Basic.BOOLEAN)) {
      return compute(term);
    }
    Value value = known.get(term);
    if (value == null) {
      PostOrder.walk(term, known::containsKey, part -> known.put(part, compute(part)));
      value = Objects.requireNonNull(known.get(term));
    }
    return value;
  }

  private Value compute(Term term) {
    return switch (term.kind()) {
      case CONSTANT -> term.value();
      case VARIABLE -> chosen(term);
      case GUESS -> Value.ABSENT;
      default -> combine(term, term.operands().stream().map(known::get).toList());
    };
  }

  private Value combine(Term term, List<Value> operands) {
    if (operands.contains(Value.ABSENT) && !isSettled(term, operands)) {
      return Value.ABSENT;
    }
    if (term.kind() != TermKind.CALL) {
      return TermSemantics.of(term, operands);
    }
    Uninterpreted function = term.function();
    Uninterpreted.Computation computation = function.computation();
    return results.computeIfAbsent(
        List.of(function, operands),
        call -> computation == null ? chosen(term) : computation.at(operands));
  }

  /** Whether the operands that have values decide the term by themselves. */
  private static boolean isSettled(Term term, List<Value> operands) {
    return switch (term.kind()) {
      case AND -> operands.contains(Value.FALSE);
      case OR -> operands.contains(Value.TRUE);
      case IF -> operands.get(0) != Value.ABSENT;
      default -> false;
    };
  }

  /** What the solver chose, which for a comparison need not be what its operands give. */
  public Value chosen(Term term) {
    Value value = choices.of(term);
    return value != null ? value : TermSemantics.placeholder(term.type());
  }
}
