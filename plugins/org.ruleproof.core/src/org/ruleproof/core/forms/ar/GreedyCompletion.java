package org.ruleproof.core.forms.ar;

import static org.ruleproof.core.forms.ar.ArGraph.SELECTED;
import static org.ruleproof.core.forms.ar.ArGraph.UNSELECTED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Looks for a valid state with Algorithm A alone. It settles one item after another and never goes
 * back, so it may miss one; what it gives has been evaluated against every rule.
 */
public final class GreedyCompletion {
  /** A rule that takes more than this to evaluate is left to the solver. */
  private static final Budget SMALL =
      Budget.STANDARD
          .with(Limit.STEPS, 10_000)
          .with(Limit.ELEMENTS, 10_000)
          .with(Limit.DIGITS, 1_000);

  /** What it costs to evaluate a rule or a comparison, in steps of Algorithm A. */
  private static final int EVALUATION = 10;

  private record Atom(int node, Expr condition, Set<Variable> reads) {}

  private final Form form;
  private final AlgorithmA q;
  private final long mostSteps;
  private final Map<Variable, List<Atom>> atoms = new HashMap<>();
  private final Map<Variable, Value> answers = new HashMap<>();
  private final List<State> valid = new ArrayList<>();
  private boolean triedWithoutGoal;
  private long evaluations;
  private boolean neededJava;

  private final Environment environment =
      new Environment() {
        @Override
        public Value value(Variable variable) {
          return answers.getOrDefault(variable, Value.ABSENT);
        }

        @Override
        public Value external(Function function, List<Value> arguments) {
          neededJava = true;
          return Environment.super.external(function, arguments);
        }

        @Override
        public boolean tolerates(Fault fault) {
          return true;
        }
      };

  /** It finds nothing more once it has taken so many steps. */
  public GreedyCompletion(Form form, ActionResponse graph, AlgorithmA q, long steps) {
    this.form = form;
    this.q = q;
    mostSteps = q.steps() + steps;
    graph
        .comparisons()
        .forEach(
            (node, condition) -> {
              Atom atom = new Atom(node, condition, Exprs.reads(condition));
              atom.reads.forEach(v -> atoms.computeIfAbsent(v, x -> new ArrayList<>()).add(atom));
            });
  }

  /**
   * Whether a valid state passes a test: one found before, or a new one that selects some nodes. It
   * leaves q as it was.
   */
  public boolean finds(Predicate<State> test, int... selected) {
    try {
      if (!triedWithoutGoal) {
        triedWithoutGoal = true;
        complete();
      }
      return valid.stream().anyMatch(state -> passes(state, test))
          || (selected.length > 0 && complete(selected).filter(s -> passes(s, test)).isPresent());
    } catch (LimitExceeded tooMuch) {
      evaluations = mostSteps;
      valid.clear();
      return false;
    }
  }

  private Optional<State> complete(int... selected) {
    int before = q.mark();
    answers.clear();
    boolean settled;
    try {
      settled =
          hasStepsLeft()
              && Arrays.stream(selected).allMatch(node -> q.assume(node, SELECTED))
              && settleAll();
    } finally {
      q.undo(before);
    }
    if (!settled) {
      return Optional.empty();
    }
    evaluations += form.size();
    State state = State.of(form, answers, environment, SMALL);
    if (!passes(state, each -> each.violations().isEmpty())) {
      return Optional.empty();
    }
    valid.add(state);
    return Optional.of(state);
  }

  /** The solver takes a function from Java to give any value, where here it gives none. */
  private boolean passes(State state, Predicate<State> test) {
    return test.test(state) && !neededJava;
  }

  /** What is selected gets its value first, since that may call for more. */
  private boolean settleAll() {
    int valued = 0;
    for (int next = 0; next <= form.items().size(); next++) {
      for (; valued < q.mark(); valued++) {
        int node = q.nodeSetAt(valued);
        if (node < form.items().size() && q.status(node) == SELECTED && !answer(node)) {
          return false;
        }
      }
      int before = q.mark();
      if (next < form.items().size() && !q.assume(next, UNSELECTED)) {
        q.undo(before);
        if (!q.assume(next, SELECTED) || !hasStepsLeft()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gives a selected item the first value that agrees with what is known of its comparisons. */
  private boolean answer(int node) {
    Item item = form.items().get(node);
    Variable variable = item.variable();
    Value tick = form.tick(variable);
    List<Atom> own = atoms.getOrDefault(variable, List.of());
    int before = q.mark();
    for (Value value : tick != null ? List.of(tick) : candidates(item, own)) {
      answers.put(variable, value);
      if (own.stream().allMatch(this::agrees)) {
        return true;
      }
      q.undo(before);
    }
    return false;
  }

  /** A comparison counts once all that it reads has been answered. */
  private boolean agrees(Atom atom) {
    evaluations++;
    if (!hasStepsLeft()) {
      return false;
    }
    return !answers.keySet().containsAll(atom.reads)
        || q.assume(
            atom.node,
            Machine.evaluate(atom.condition, environment, SMALL) == Value.TRUE
                ? SELECTED
                : UNSELECTED);
  }

  /** The values in its range that lie at or beside those that it is compared with. */
  private List<Value> candidates(Item item, List<Atom> own) {
    Type type = item.variable().type();
    Range range = Objects.requireNonNullElse(item.range(), new Range(null, null, false));
    Set<Value> seen = new LinkedHashSet<>(List.of(TermSemantics.placeholder(type), Value.TRUE));
    Stream.of(range.low(), range.high()).filter(Objects::nonNull).forEach(seen::add);
    for (Atom atom : own) {
      Exprs.walk(
          atom.condition,
          part -> {
            evaluations++;
            if (part instanceof Expr.Constant constant) {
              seen.add(constant.value());
            } else if (part instanceof Expr.Read read) {
              seen.add(answers.getOrDefault(read.variable(), Value.ABSENT));
            }
          });
    }
    return seen.stream()
        .<Value>flatMap(value -> near(value, type))
        .filter(item.refinement()::admits)
        .toList();
  }

  private static Stream<? extends Value> near(Value value, Type type) {
    if (value instanceof Num number && type.isNumber()) {
      Num at = type == Type.Basic.INTEGER ? number.floor() : number;
      return Stream.of(at, at.plus(Num.ONE), at.minus(Num.ONE));
    } else if (value instanceof Value.Day day && type == Type.Basic.DATE) {
      return Stream.of(0, 1, -1)
          .map(days -> new Value.Day(day.epochDay() + days))
          .filter(new Range(Value.Day.FIRST, Value.Day.LAST, false)::contains);
    } else if (value instanceof Value.Symbol && type instanceof Type.Enumeration enumeration) {
      return enumeration.literal(value.display()).stream();
    }
    boolean fits =
        value.equals(TermSemantics.placeholder(type))
            || (value instanceof Value.Bool && type == Type.Basic.BOOLEAN)
            || (value instanceof Value.Text && type == Type.Basic.TEXT);
    return fits ? Stream.of(value) : Stream.empty();
  }

  private boolean hasStepsLeft() {
    return q.steps() + EVALUATION * evaluations <= mostSteps;
  }
}
