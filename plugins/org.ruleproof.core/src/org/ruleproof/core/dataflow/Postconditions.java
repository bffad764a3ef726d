package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Builds postconditions as ordinary expressions, which join the paper's {@code posteval} and {@code
 * producelist}: the value is the list of tokens to write, and there is none where it does not hold.
 */
public final class Postconditions {
  /** What a postcondition evaluates to: the index of a flow, a token, the next index, and so on. */
  public static final Type TYPE = new Type.ListOf(new Type.Opaque("write"));

  private Postconditions() {}

  /** {@code f' = token}. */
  public static Expr write(int flow, Expr token, Span place) {
    return new Expr.Apply(
        Sequence.LIST, List.of(Exprs.number(Num.of(flow), place), token), TYPE, place);
  }

  /** A condition, which writes nothing. */
  public static Expr holds(Expr condition) {
    Span place = condition.place();
    return Exprs.ifElse(condition, nothing(place), unmet(place), place);
  }

  /** {@code a and b}: writes what each does. It stops at the first that does not hold. */
  public static Expr all(List<Expr> parts, Span place) {
    List<Expr.Definition> definitions = new ArrayList<>();
    List<Expr.Branch> stops = new ArrayList<>();
    List<Expr.Link> links = new ArrayList<>();
    for (Expr part : parts) {
      Binding binding = new Binding("writes", TYPE);
      Expr value = new Expr.Local(binding, place);
      definitions.add(new Expr.Definition(binding, part));
      stops.add(
          new Expr.Branch(
              Exprs.apply(Logic.NOT, place, new Expr.HasValue(value, place)), unmet(place), place));
      links.add(new Expr.Link(Sequence.CONCAT, value, TYPE, place));
    }
    Expr joined = new Expr.Chain(nothing(place), links, place);
    return new Expr.Where(definitions, new Expr.Choice(stops, joined, false, TYPE, place), place);
  }

  /** {@code a or b}: writes what the first that holds does. */
  public static Expr first(List<Expr> parts, Span place) {
    return new Expr.Coalesce(parts, TYPE, place);
  }

  /** {@code condition implies then}. */
  public static Expr when(Expr condition, Expr then, Span place) {
    return Exprs.ifElse(condition, then, nothing(place), place);
  }

  /** The value of a postcondition, with each token replaced by its number. */
  static int[] writes(ListValue value, Tokens tokens) {
    int[] writes = new int[value.size()];
    for (int i = 0; i < writes.length; i += 2) {
      writes[i] = (int) ((Num) value.get(i)).longValue();
      writes[i + 1] = tokens.number(value.get(i + 1));
    }
    return writes;
  }

  private static Expr nothing(Span place) {
    return new Expr.Constant(ListValue.EMPTY, TYPE, place);
  }

  private static Expr unmet(Span place) {
    return new Expr.Constant(Value.ABSENT, TYPE, place);
  }
}
