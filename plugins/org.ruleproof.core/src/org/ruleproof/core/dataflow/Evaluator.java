package org.ruleproof.core.dataflow;

import com.microsoft.z3.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.ExprCopier;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Evaluates one expression, by the fast path where it can. Flows, stores and choices are asked of a
 * {@link Reading} as they are needed, so that it learns what the value depends on.
 */
final class Evaluator {
  private static final Type.Opaque READING = new Type.Opaque("reading");

  /** The expression that runs, which has the branches of the given one, in their order. */
  final Expr running;

  private final Dataflow diagram;
  private final Budget budget;
  private final Variable reading;
  private final Optional<Compiled> compiled;

  Evaluator(Expr expression, Dataflow diagram, Budget budget) {
    this.diagram = diagram;
    this.budget = budget;
    this.reading = new Variable("reading", READING, slotAfterAll(expression), Span.NONE);
    this.running = new Rewriting().copy(expression);
    this.compiled = Compiled.of(List.of(running), reading.slot() + 1, variable -> null, budget);
  }

  /**
   * The value of the expression.
   *
   * @throws Fault where it divides by zero, or the like
   */
  Value evaluate(Reading from) {
    if (running instanceof Expr.Constant constant) {
      return constant.value();
    }
    return compiled.isEmpty()
        ? evaluate(from, (choice, branch) -> {})
        : compiled.get().evaluate(0, filled(compiled.get().newFrame(), from));
  }

  /** The same, but slowly, and it tells of each branch that it takes. */
  Value evaluate(Reading from, ObjIntConsumer<Expr.Choice> watcher) {
    Value[] frame = filled(new Value[reading.slot() + 1], from);
    Environment watching =
        new Environment() {
          @Override
          public Value value(Variable variable) {
            return frame[variable.slot()];
          }

          @Override
          public void entered(Expr.Choice choice, int branch) {
            watcher.accept(choice, branch);
          }
        };
    return Machine.evaluate(running, watching, budget);
  }

  private int slotAfterAll(Expr expression) {
    return Exprs.reads(expression).stream()
        .mapToInt(each -> each.slot() + 1)
        .reduce(diagram.indexSlot(), Math::max);
  }

  private Value[] filled(Value[] frame, Reading from) {
    for (NamedConstant constant : diagram.constants()) {
      frame[constant.variable().slot()] = constant.value();
    }
    for (int slot = diagram.indexSlot(); slot < reading.slot(); slot++) {
      frame[slot] = from.ownIndices().get(slot - diagram.indexSlot());
    }
    frame[reading.slot()] = new Value.Foreign(READING, from);
    return frame;
  }

  private final class Rewriting extends ExprCopier {
    @Override
    public Expr read(Expr.Read read) {
      return diagram
          .flowOf(read.variable())
          .map(DeclaredFlow::family)
          .map(family -> ask(read, (from, none) -> from.value(family, none), List.of()))
          .orElse(read);
    }

    @Override
    public Expr apply(Expr.Apply apply) {
      return apply.operator() instanceof FamilyMember member
          ? ask(
              apply,
              (from, indices) -> from.value(member.family(), indices),
              copy(apply.parts().subList(1, apply.parts().size())))
          : super.apply(apply);
    }

    @Override
    public Expr choose(Expr.Choose choose) {
      List<Expr> parts = copy(choose.parts());
      Expr taken =
          ask(Exprs.truth(true, Span.NONE), (from, none) -> Value.of(from.chooses()), List.of());
      List<Expr.Branch> branches =
          parts.subList(0, parts.size() - 1).stream()
              .map(part -> new Expr.Branch(taken, part, Span.NONE))
              .toList();
      Expr last = parts.get(branches.size());
      return branches.isEmpty()
          ? last
          : new Expr.Choice(branches, last, true, choose.type(), choose.place());
    }

    private Expr ask(
        Expr replaced, BiFunction<Reading, List<Value>, Value> answer, List<Expr> more) {
      List<Expr> operands = new ArrayList<>(more);
      operands.add(0, new Expr.Read(reading, Span.NONE));
      return new Expr.Apply(new ReadingQuery(answer), operands, replaced.type(), replaced.place());
    }
  }

  /** Its first operand is the reading. It is only ever run. */
  private record ReadingQuery(BiFunction<Reading, List<Value>, Value> answer) implements Operator {
    @Override
    public String symbol() {
      return "read";
    }

    @Override
    public String expects() {
      return "a reading";
    }

    @Override
    public @Nullable Type resultType(List<Type> operands) {
      return null;
    }

    @Override
    public Value apply(Value[] operands) {
      return answer.apply(
          (Reading) ((Value.Foreign) operands[0]).object(),
          Arrays.asList(operands).subList(1, operands.length));
    }

    @Override
    public Term encode(List<Term> operands, Context context) {
      throw new UnsupportedOperationException();
    }
  }
}
