package org.ruleproof.core.equations.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * The values of a table that computes some, as a plain function of the rows that fit and the keys.
 * It halves the rows until one is left, so that only the values of those rows are evaluated.
 */
final class RowDispatch {
  private final Table table;
  private final Function function;
  private final List<Expr> parameters;

  RowDispatch(Table table) {
    this.table = table;
    Type position = Type.Basic.INTEGER;
    Binding taken =
        new Binding("row", table.policy() == HitPolicy.ALL ? new Type.ListOf(position) : position);
    List<Binding> bindings = Stream.concat(Stream.of(taken), table.columns().stream()).toList();
    function = new Function(table.symbol(), bindings, table.result(), table.place());
    parameters = bindings.stream().<Expr>map(each -> new Expr.Local(each, Span.NONE)).toList();
  }

  /** The table itself is applied at the call, so that a missing key is found there. */
  Expr lookUp(List<Expr> arguments, Span place) {
    List<Expr.Definition> once = new ArrayList<>();
    List<Expr> keys = new ArrayList<>();
    for (Expr argument : arguments) {
      if (argument instanceof Expr.Read || argument instanceof Expr.Local) {
        keys.add(argument);
      } else {
        Binding key = new Binding(table.columns().get(keys.size()).name(), argument.type());
        once.add(new Expr.Definition(key, argument));
        keys.add(new Expr.Local(key, argument.place()));
      }
    }
    Expr taken = new Expr.Apply(table, keys, table.appliedType(), place);
    Expr call =
        new Expr.Call(function, Stream.concat(Stream.of(taken), keys.stream()).toList(), place);
    return once.isEmpty() ? call : new Expr.Where(once, call, place);
  }

  void define() {
    int size = table.rows().size();
    Expr none = constant(Value.ABSENT);
    if (table.policy() == HitPolicy.ALL) {
      function.define(all(0, size));
    } else {
      // Even with one row to choose, the table must be applied: the keys may not fit it.
      function.define(
          size > 1 ? first(0, size) : choice(0, size, size == 0 ? none : table.value(0), none));
    }
  }

  private Expr first(int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? table.value(from)
        : choice(from, middle, first(from, middle), first(middle, to));
  }

  private Expr all(int from, int to) {
    int middle = (from + to) >>> 1;
    Expr none = constant(ListValue.EMPTY);
    if (from == to) {
      return none;
    }
    Expr some =
        middle == from
            ? new Expr.Apply(Sequence.LIST, List.of(table.value(from)), none.type(), table.place())
            : new Expr.Apply(
                Sequence.CONCAT,
                List.of(all(from, middle), all(middle, to)),
                none.type(),
                table.place());
    return choice(from, to, some, none);
  }

  /** Its test stands nowhere in the text, and is left out of the explanation of a run. */
  private Expr choice(int from, int to, Expr then, Expr otherwise) {
    Expr test =
        new Expr.Apply(new RowTest(table, from, to), parameters, Type.Basic.BOOLEAN, Span.NONE);
    return new Expr.Choice(
        List.of(new Expr.Branch(test, then, Span.NONE)),
        otherwise,
        false,
        table.result(),
        table.place());
  }

  private Expr constant(Value value) {
    return new Expr.Constant(value, table.result(), table.place());
  }
}
