package org.ruleproof.formats.xlsform.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.model.Guards;

/** The value of an XPath expression, for all answers at once. */
public sealed interface SymbolicValue
    permits Numeric,
        OneOf,
        SeveralOf,
        SymbolicValue.Literal,
        SymbolicValue.Truth,
        SymbolicValue.Typed,
        SymbolicValue.Opaque,
        SymbolicValue.Infinite,
        SymbolicValue.Either {

  /** When it is neither empty text nor NaN. */
  Expr filled();

  /** When it is true as a condition. */
  default Expr truth() {
    return filled();
  }

  /** When it is empty text. */
  default Expr blank() {
    return Guards.not(filled());
  }

  /** The core's expressions that it holds. */
  List<Expr> expressions();

  /** The values that it may be, none of which is an {@link Either}. */
  default Stream<SymbolicValue> leaves() {
    return Stream.of(this);
  }

  /** Replaces each of the values that it may be. */
  default SymbolicValue map(UnaryOperator<SymbolicValue> change) {
    return change.apply(this);
  }

  /** When the value that it is meets a condition. */
  default Expr test(Function<SymbolicValue, Expr> condition) {
    return condition.apply(this);
  }

  static SymbolicValue either(Expr test, SymbolicValue yes, SymbolicValue no) {
    if (test instanceof Expr.Constant) {
      return Guards.isTrue(test) ? yes : no;
    }
    if (yes instanceof Truth a && no instanceof Truth b) {
      return new Truth(Guards.choose(test, a.truth(), b.truth()));
    }
    return new Either(test, yes, no);
  }

  /** A known text. */
  record Literal(String text) implements SymbolicValue {
    /** What a hidden or unanswered question is. */
    public static final Literal EMPTY = new Literal("");

    @Override
    public Expr filled() {
      return Guards.of(!text.isEmpty());
    }

    @Override
    public List<Expr> expressions() {
      return List.of();
    }
  }

  /** A boolean. */
  record Truth(Expr truth) implements SymbolicValue {
    @Override
    public Expr filled() {
      return Guards.TRUE;
    }

    @Override
    public List<Expr> expressions() {
      return List.of(truth);
    }
  }

  /**
   * Text that the user types.
   *
   * @param reading what it is as a number or a date
   */
  record Typed(Expr text, Expr filled, UnmodelledValue reading) implements SymbolicValue {
    @Override
    public List<Expr> expressions() {
      return List.of(text);
    }
  }

  /**
   * A value of which nothing is known.
   *
   * @param isText whether it is at least known to be a text
   */
  record Opaque(UnmodelledValue unknown, boolean isText) implements SymbolicValue {
    @Override
    public Expr filled() {
      return new Expr.HasValue(unknown.text(), unknown.place());
    }

    @Override
    public Expr truth() {
      return isText ? filled() : unknown.truth();
    }

    @Override
    public List<Expr> expressions() {
      return List.of();
    }
  }

  /** What dividing by zero gives; the sign is 1 or -1. */
  record Infinite(int sign) implements SymbolicValue {
    @Override
    public Expr filled() {
      return Guards.TRUE;
    }

    @Override
    public List<Expr> expressions() {
      return List.of();
    }
  }

  /** One value or another, which may differ in type. */
  record Either(Expr condition, SymbolicValue yes, SymbolicValue no) implements SymbolicValue {
    @Override
    public Expr filled() {
      return test(SymbolicValue::filled);
    }

    @Override
    public Expr truth() {
      return test(SymbolicValue::truth);
    }

    @Override
    public Expr blank() {
      return test(SymbolicValue::blank);
    }

    @Override
    public List<Expr> expressions() {
      List<Expr> all = new ArrayList<>(List.of(condition));
      all.addAll(yes.expressions());
      all.addAll(no.expressions());
      return all;
    }

    @Override
    public Stream<SymbolicValue> leaves() {
      return Stream.concat(yes.leaves(), no.leaves());
    }

    @Override
    public SymbolicValue map(UnaryOperator<SymbolicValue> change) {
      return either(condition, yes.map(change), no.map(change));
    }

    @Override
    public Expr test(Function<SymbolicValue, Expr> leaf) {
      return Guards.choose(condition, yes.test(leaf), no.test(leaf));
    }
  }
}
