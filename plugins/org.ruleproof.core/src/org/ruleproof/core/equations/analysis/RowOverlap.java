package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** Two rows of a plain table that share keys, by their positions. */
public record RowOverlap(Table table, int earlier, int later) {
  static final String NOT_SHOWN = "a run with the inputs that the solver found does not show it";

  /** What the two give for some keys; {@link Value#ABSENT} where one faults. */
  public record Clash(List<Value> keys, Value first, Value second) {}

  /** Runs an expression, and gives the first look-up on the way for which the two disagree. */
  public Optional<Clash> metBy(Expr root, Environment environment, Budget budget) {
    List<List<Value>> sought = new ArrayList<>();
    attempt(root, new LookupRecorder(table, environment, sought), budget);
    return sought.stream().flatMap(keys -> clashAt(keys, environment, budget).stream()).findFirst();
  }

  /** Nothing unless both fit the keys, and disagree there. */
  Optional<Clash> clashAt(List<Value> keys, Environment environment, Budget budget) {
    if (!shared().contains(keys.toArray(Value[]::new))) {
      return Optional.empty();
    }
    Value first = attempt(valueFor(earlier, keys), environment, budget);
    Value second = attempt(valueFor(later, keys), environment, budget);
    return first.equals(second) ? Optional.empty() : Optional.of(new Clash(keys, first, second));
  }

  private Expr valueFor(int row, List<Value> keys) {
    List<Expr.Definition> columns = new ArrayList<>();
    for (Binding column : table.columns()) {
      Expr key = new Expr.Constant(keys.get(columns.size()), column.type(), table.place());
      columns.add(new Expr.Definition(column, key));
    }
    return new Expr.Where(columns, table.value(row), table.place());
  }

  private static Value attempt(Expr expression, Environment environment, Budget budget) {
    try {
      return Machine.evaluate(expression, environment, budget);
    } catch (Fault fault) {
      return Value.ABSENT;
    }
  }

  public Finding finding(Clash clash) {
    KeyedRow first = table.rows().get(earlier);
    KeyedRow second = table.rows().get(later);
    String which =
        second.number() == 0 ? "two rows" : "rows " + first.number() + " and " + second.number();
    String message = "%s of `%s` both match %s".formatted(which, table, shared());
    String disagreement =
        "For %s the first gives %s and the second %s; a run takes the first. "
            .formatted(KeyBox.only(clash.keys), spell(clash.first), spell(clash.second));
    return Finding.of(Code.OVERLAPPING_KEYS, second.place(), table.symbol(), message)
        .because(
            second.number() == 0
                ? List.of(Cause.at(first.place()), Cause.at(second.place()))
                : List.of())
        .advising(
            disagreement
                + (onlyTouch(first.keys(), second.keys())
                    ? "A range holds both its ends; `a..<b` leaves out `b`."
                    : "Narrow one of them, or write `table first` if their order is meant to decide."));
  }

  public Finding undecided(String reason) {
    KeyedRow row = table.rows().get(later);
    String question =
        "%s of `%s` agrees with those that it overlaps".formatted(row.mention(), table);
    return Finding.undecided(row.place(), table.symbol(), question, reason);
  }

  KeyBox shared() {
    return table.rows().get(earlier).keys().within(table.rows().get(later).keys());
  }

  private static String spell(Value value) {
    return value == Value.ABSENT ? "no value" : value.toString();
  }

  /** Whether in some column one range ends where the other starts. */
  private static boolean onlyTouch(KeyBox first, KeyBox second) {
    for (int column = 0; column < first.columns().size(); column++) {
      Key a = first.column(column);
      Key b = second.column(column);
      if (!a.isListed() && !b.isListed() && a.within(b).single() != null) {
        return true;
      }
    }
    return false;
  }

  /** Notes the keys with which a table is looked up, and leaves the rest to another environment. */
  private record LookupRecorder(Table table, Environment inner, List<List<Value>> sought)
      implements Environment {
    @Override
    public @Nullable Value value(Variable variable) {
      return inner.value(variable);
    }

    @Override
    public @Nullable Expr definition(Variable variable) {
      return inner.definition(variable);
    }

    @Override
    public void computed(Variable variable, Value value) {
      inner.computed(variable, value);
    }

    @Override
    public Value external(Function function, List<Value> arguments) {
      return inner.external(function, arguments);
    }

    @Override
    public boolean tolerates(Fault fault) {
      return inner.tolerates(fault);
    }

    @Override
    public Value applied(Operator operator, Value[] operands, Value result) {
      if (operator == table) {
        sought.add(List.of(operands));
      }
      return inner.applied(operator, operands, result);
    }
  }
}
