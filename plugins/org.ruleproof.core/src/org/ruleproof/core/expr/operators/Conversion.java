package org.ruleproof.core.expr.operators;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.TextTerms;
import org.ruleproof.core.logic.regex.Automaton;
import org.ruleproof.core.logic.regex.TextPattern;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * A type's name as a function. It reads text, passes on what has that type already, and, as {@code
 * text(x)}, prints a single value.
 */
public record Conversion(Type target) implements Operator {
  /** Texts that are surely numbers. A pattern is the way to require one. */
  private static final class PlainNumerals {
    static final int LONGEST_BOUNDED = 10;
    static final Automaton DIGITS = automaton("[0-9]+");
    static final Automaton INTEGER = automaton("-?[0-9]+");
    static final Automaton DECIMAL = automaton("-?[0-9]+(\\.[0-9]+)?");

    private static Automaton automaton(String pattern) {
      return TextPattern.of(pattern).automaton().orElseThrow();
    }
  }

  @Override
  public String symbol() {
    return target.toString();
  }

  @Override
  public String expects() {
    return target == Basic.TEXT ? "a single value" : "a text";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    if (operands.size() != 1) {
      return null;
    }
    Type source = operands.get(0);
    // Equal records may print their fields in different orders, so what may hold one has no text.
    boolean prints =
        target == Basic.TEXT
            && !(source instanceof Type.Container || source instanceof Type.RecordOf);
    return source == Basic.TEXT || prints || target.accepts(source) ? target : null;
  }

  @Override
  public Value apply(Value[] operands) {
    if (target == Basic.TEXT) {
      return new Value.Text(operands[0].display());
    }
    try {
      return operands[0] instanceof Value.Text text
          ? Literals.parse(text.text(), target)
          : operands[0];
    } catch (BadValue bad) {
      throw new Fault(Fault.Reason.BAD_CONVERSION, bad.getMessage());
    }
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Term operand = operands.get(0);
    if (target.accepts(operand.type())) {
      return operand;
    }
    if (operand.type() instanceof Type.Enumeration enumeration) {
      return cases(operand, enumeration.values(), context.terms());
    }
    if (operand.type() == Basic.BOOLEAN) {
      return cases(operand, List.of(Value.FALSE, Value.TRUE), context.terms());
    }
    return target == Basic.TEXT ? context.uninterpreted(null) : read(operand, context);
  }

  private Term read(Term text, Context context) {
    Optional<Term> printed = PrintedNumbers.integerIn(text);
    if (printed.isPresent() && target.isNumber()) {
      return printed.get();
    }
    Optional<Term> fails =
        (target == Basic.DATE ? PrintedNumbers.isDate(text).map(Term::not) : Optional.<Term>empty())
            .or(() -> constantsIn(text).map(constants -> isRefused(text, constants)));
    fails.ifPresent(when -> context.failsWhen(Fault.Reason.BAD_CONVERSION, when));
    Term value = context.uninterpreted(fails.isPresent() ? null : Fault.Reason.BAD_CONVERSION);
    if (fails.isEmpty() && target.isNumber()) {
      Term digits = TextTerms.matches(text, PlainNumerals.DIGITS);
      Automaton numeral = target == Basic.INTEGER ? PlainNumerals.INTEGER : PlainNumerals.DECIMAL;
      context.neverFailsWhen(digits.or(TextTerms.matches(text, numeral)));
      context.terms().addFact(value, digits.implies(fitsItsDigits(value, text)));
    }
    return value;
  }

  private static Term fitsItsDigits(Term number, Term digits) {
    Terms terms = number.terms();
    List<Term> bounds = new ArrayList<>(List.of(terms.number(0).le(number)));
    for (int size = 1; size <= PlainNumerals.LONGEST_BOUNDED; size++) {
      Term isShort = CompoundTerms.size(digits).le(terms.number(size));
      bounds.add(isShort.implies(number.le(terms.number(Num.tenTo(size).minus(Num.ONE)))));
    }
    return terms.and(bounds);
  }

  /** What it can be, if it is a choice among constants, as the value of a table is. */
  static Optional<Set<Term>> constantsIn(Term text) {
    Set<Term> met = new LinkedHashSet<>();
    PostOrder.walkAlong(
        text,
        met::contains,
        term -> term.kind() == TermKind.IF ? term.operands().subList(1, 3) : List.of(),
        met::add);
    met.removeIf(term -> term.kind() == TermKind.IF);
    return met.stream().allMatch(Term::isConstant) ? Optional.of(met) : Optional.empty();
  }

  private Term isRefused(Term text, Set<Term> constants) {
    return text.terms().or(constants.stream().filter(this::isRefused).map(text::eq).toList());
  }

  private boolean isRefused(Term constant) {
    try {
      apply(new Value[] {constant.value()});
      return false;
    } catch (Fault refused) {
      return true;
    }
  }

  private Term cases(Term operand, List<Value> values, Terms terms) {
    Term result = terms.constant(apply(new Value[] {values.get(0)}), target);
    for (Value value : values.subList(1, values.size())) {
      Term printed = terms.constant(apply(new Value[] {value}), target);
      result = operand.eq(terms.constant(value, operand.type())).pick(printed, result);
    }
    return result;
  }
}
