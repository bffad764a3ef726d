package org.ruleproof.core.expr.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Value;

/** What the {@link Machine} is to do with the value that it is computing. */
interface Frame {
  Frame PRESENCE = (value, machine) -> Value.of(value != Value.ABSENT);

  /** Gives a value to the frame below, or null after telling the machine what to evaluate next. */
  @Nullable Value take(Value value, Machine machine);

  /** Remembers a variable's value. */
  record Store(Variable variable) implements Frame {
    @Override
    public Value take(Value value, Machine machine) {
      machine.environment.computed(variable, value);
      return value;
    }
  }

  /** Remembers an argument's or a local definition's value. */
  record Force(LocalBindings.Thunk thunk) implements Frame {
    @Override
    public Value take(Value value, Machine machine) {
      return thunk.settle(value);
    }
  }

  /** Marks a call, so that endless recursion meets its limit even in tail position. */
  record Return(Expr.Call call) implements Frame {
    @Override
    public Value take(Value value, Machine machine) {
      machine.returned();
      return value;
    }
  }

  /** Gathers the operands of an operator, or of a function that Java supplies. */
  final class Operands implements Frame {
    private final Expr whole;
    private final LocalBindings scope;
    private final Value[] values;
    private int count;

    Operands(Expr whole, LocalBindings scope) {
      this.whole = whole;
      this.scope = scope;
      values = new Value[whole.parts().size()];
    }

    @Override
    public @Nullable Value take(Value value, Machine machine) {
      values[count++] = value;
      return advance(machine);
    }

    @Nullable Value advance(Machine machine) {
      if (count < values.length) {
        return machine.ask(this, whole.parts().get(count), scope);
      }
      return whole instanceof Expr.Apply apply
          ? machine.strict.apply(apply.operator(), values, apply.place())
          : machine.strict.external((Expr.Call) whole, values);
    }
  }

  /** Folds a chain from the left. */
  final class Links implements Frame {
    private final List<Expr.Link> links;
    private final LocalBindings scope;
    private Value left = Value.ABSENT;
    private int at = -1;

    Links(Expr.Chain chain, LocalBindings scope) {
      this.links = chain.links();
      this.scope = scope;
    }

    @Override
    public @Nullable Value take(Value value, Machine machine) {
      left =
          at < 0
              ? value
              : machine.strict.apply(
                  links.get(at).operator(), new Value[] {left, value}, links.get(at).place());
      return ++at == links.size() ? left : machine.ask(this, links.get(at).operand(), scope);
    }
  }

  /** Tries the parts of a junction or a coalesce until one settles it. */
  final class Alternatives implements Frame {
    private final Expr whole;
    private final LocalBindings scope;
    private int at;

    Alternatives(Expr whole, LocalBindings scope) {
      this.whole = whole;
      this.scope = scope;
    }

    @Override
    public @Nullable Value take(Value value, Machine machine) {
      if (!(whole instanceof Expr.Junction junction)) {
        return value != Value.ABSENT ? value : advance(machine);
      }
      if (value == Value.of(junction.connective().stopsAt())) {
        return Value.of(junction.connective().earlyResult());
      }
      return value == Value.ABSENT ? value : advance(machine);
    }

    @Nullable Value advance(Machine machine) {
      Expr part = whole.parts().get(at++);
      return at == whole.parts().size()
          ? machine.proceed(part, scope)
          : machine.ask(this, part, scope);
    }
  }

  /** Looks for the first branch whose condition holds. */
  final class Branches implements Frame {
    private final Expr.Choice choice;
    private final LocalBindings scope;
    private int at;

    Branches(Expr.Choice choice, LocalBindings scope) {
      this.choice = choice;
      this.scope = scope;
    }

    @Override
    public @Nullable Value take(Value condition, Machine machine) {
      if (condition == Value.TRUE) {
        machine.environment.entered(choice, at);
        return machine.proceed(choice.branches().get(at).result(), scope);
      }
      at++;
      return condition == Value.ABSENT ? condition : advance(machine);
    }

    @Nullable Value advance(Machine machine) {
      if (at < choice.branches().size()) {
        return machine.ask(this, choice.branches().get(at).condition(), scope);
      }
      if (choice.otherwise() == null) {
        return machine.strict.noBranch(choice);
      }
      machine.environment.entered(choice, at);
      return machine.proceed(choice.otherwise(), scope);
    }
  }
}
