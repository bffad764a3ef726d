package org.ruleproof.core.logic;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Num;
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

  /** How deep evaluation recurses. A term below that is put off, and evaluated on its own. */
  private static final int DEEPEST = 200;

  private static final int MOST_DIGITS = 10_000;

  private final Choices choices;
  private final Int2ObjectMap<Value> known = new Int2ObjectOpenHashMap<>();
  private final Map<List<Object>, Value> results = new HashMap<>();
  private final List<Term> putOff = new ArrayList<>();

  private final int mostDigits;

  public Model(Choices choices) {
    this(choices, MOST_DIGITS);
  }

  private Model(Choices choices, int mostDigits) {
    this.choices = choices;
    this.mostDigits = mostDigits;
  }

  /** One of many that a search tries, and that gives up sooner on a product or power that grows. */
  public static Model trial(Choices choices) {
    return new Model(choices, MOST_DIGITS / 10);
  }

  public boolean holds(Term condition) {
    return valueOf(condition) == Value.TRUE;
  }

  /** The term's value; {@link Value#ABSENT} if that rests on a guess, or is too large. */
  public Value valueOf(Term term) {
    Value value = evaluate(term, 0);
    while (value == null) {
      int last = putOff.size() - 1;
      if (last < 0) {
        value = evaluate(term, 0);
      } else if (evaluate(putOff.get(last), 0) != null) {
        putOff.remove(last);
      }
    }
    return value;
  }

  /** Null if a part of it has been put off. */
  private @Nullable Value evaluate(Term term, int depth) {
    if (term.isConstant()) {
      return term.value();
    }
    if (term.kind() == TermKind.VARIABLE && term.type() == Type.Basic.BOOLEAN) {
      return chosen(term);
    }
    Value value = known.get(term.id());
    if (value == null && depth == DEEPEST) {
      putOff.add(term);
    } else if (value == null) {
      value = compute(term, depth + 1);
      known.put(term.id(), value);
    }
    return value;
  }

  private @Nullable Value compute(Term term, int depth) {
    return switch (term.kind()) {
      case VARIABLE -> chosen(term);
      case GUESS -> Value.ABSENT;
      case AND -> junction(term.operands(), Value.FALSE, depth);
      case OR -> junction(term.operands(), Value.TRUE, depth);
      case IF -> {
        Value condition = evaluate(term.operand(0), depth);
        yield condition instanceof Value.Bool truth
            ? evaluate(term.operand(truth.truth() ? 1 : 2), depth)
            : condition;
      }
      default -> strict(term, depth);
    };
  }

  private @Nullable Value junction(List<Term> operands, Value decisive, int depth) {
    Value result = Value.of(decisive == Value.FALSE);
    for (int i = 0; i < operands.size(); i++) {
      Value value = evaluate(operands.get(i), depth);
      if (value == null || value == decisive) {
        return value;
      }
      result = value == Value.ABSENT ? value : result;
    }
    return result;
  }

  private @Nullable Value strict(Term term, int depth) {
    Value[] values = new Value[term.operands().size()];
    for (int i = 0; i < values.length; i++) {
      Value value = evaluate(term.operand(i), depth);
      if (value == null || value == Value.ABSENT) {
        return value;
      }
      values[i] = value;
    }
    List<Value> operands = Arrays.asList(values);
    if (term.kind() != TermKind.CALL) {
      Value value = TermSemantics.of(term, operands);
      return isRunaway(term, value) ? Value.ABSENT : value;
    }
    Uninterpreted function = term.function();
    Uninterpreted.Computation computation = function.computation();
    // To look up a loop's result by its list would take as long as to run it.
    Value result =
        computation instanceof FoldCall.Loop
            ? computation.at(operands)
            : results.computeIfAbsent(
                List.of(function, operands),
                call -> computation == null ? chosen(term) : computation.at(operands));
    return isRunaway(term, result) ? Value.ABSENT : result;
  }

  /** A chain of products can double its digits at each link. */
  private boolean isRunaway(Term term, Value value) {
    return value instanceof Num number
        && number.digits() > mostDigits
        && (term.kind() == TermKind.CALL
            || ((term.kind() == TermKind.TIMES || term.kind() == TermKind.QUOTIENT)
                && !term.operand(1).isConstant()));
  }

  /** What the solver chose, which for a comparison need not be what its operands give. */
  public Value chosen(Term term) {
    Value value = choices.of(term);
    return value != null ? value : TermSemantics.placeholder(term.type());
  }
}
