package org.ruleproof.core.associons;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/** What stands at one position of a term. {@code toString} writes it as a rule file would. */
public sealed interface Element {
  /** The order of constants: integers by size, then texts by their code points. */
  Comparator<Value> ORDER =
      Comparator.<Value, Boolean>comparing(Value.Text.class::isInstance)
          .thenComparing(Comparator.naturalOrder());

  Span place();

  /** For a pass that must cover every kind of element. */
  <R> R match(
      Function<Constant, R> ifConstant, Function<Unknown, R> ifUnknown, Supplier<R> ifWildcard);

  /** An integer or a text. A name is the text with its spelling. */
  record Constant(Value value, Span place) implements Element {
    @Override
    public <R> R match(
        Function<Constant, R> ifConstant, Function<Unknown, R> ifUnknown, Supplier<R> ifWildcard) {
      return ifConstant.apply(this);
    }

    @Override
    public String toString() {
      return spelling(value);
    }
  }

  /**
   * {@code xN}, which takes every permissible value, or {@code yN}, which takes one.
   *
   * @param chosen whether it is a {@code y}
   */
  record Unknown(boolean chosen, int number, Span place) implements Element {
    private static final Pattern NAME = Pattern.compile("[xy][0-9]{1,9}");

    /** The unknown that a word names, if it names one. */
    public static Optional<Unknown> named(String word, Span place) {
      return NAME.matcher(word).matches()
          ? Optional.of(
              new Unknown(word.startsWith("y"), Integer.parseInt(word.substring(1)), place))
          : Optional.empty();
    }

    @Override
    public <R> R match(
        Function<Constant, R> ifConstant, Function<Unknown, R> ifUnknown, Supplier<R> ifWildcard) {
      return ifUnknown.apply(this);
    }

    @Override
    public String toString() {
      return (chosen ? "y" : "x") + number;
    }
  }

  /** The question mark: a position of no concern. */
  record Wildcard(Span place) implements Element {
    @Override
    public <R> R match(
        Function<Constant, R> ifConstant, Function<Unknown, R> ifUnknown, Supplier<R> ifWildcard) {
      return ifWildcard.get();
    }

    @Override
    public String toString() {
      return "?";
    }
  }

  /** A constant as a rule file would write it: in quotes only where it is no plain name. */
  static String spelling(Value constant) {
    String text = constant.display();
    boolean plain = Spelling.name(text).equals(text) && Unknown.named(text, Span.NONE).isEmpty();
    return plain ? text : constant.toString();
  }

  /** A whole tuple as a rule file would write it. */
  static String spelling(List<Value> tuple) {
    return tuple.stream().map(Element::spelling).collect(Collectors.joining(", ", "(", ")"));
  }

  /** What a cell of data means: an integer if it prints back the same, else text. */
  static Value ofCell(String cell, Budget budget) {
    int start = cell.startsWith("-") ? 1 : 0;
    boolean integer = cell.length() > start && (cell.charAt(start) != '0' || cell.length() == 1);
    for (int i = start; integer && i < cell.length(); i++) {
      integer = cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
    }
    if (!integer) {
      return new Value.Text(cell);
    }
    budget.require(Limit.DIGITS, cell.length());
    return cell.length() <= 18 ? Num.of(Long.parseLong(cell)) : Num.of(new BigInteger(cell));
  }
}
