package org.ruleproof.core.forms.comparing;

import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Carries values from the type that a name has in one version to the type that it has in another.
 */
final class ValueMapping {
  private ValueMapping() {}

  /** The same value in another type; none where that type lacks it. */
  static Encoded convert(Encoded from, Type type) {
    Term value = from.value();
    Terms terms = value.terms();
    if (type.accepts(value.type())) {
      return new Encoded(from.has(), CompoundTerms.widen(value, type));
    }
    if (type == Type.Basic.INTEGER && value.type().isNumber()) {
      return new Encoded(
          from.has().and(ArithmeticTerms.floor(value).eq(value)), ArithmeticTerms.floor(value));
    }
    Encoded converted = Encoded.constant(terms, Value.ABSENT, type);
    if (value.type() instanceof Type.Enumeration own) {
      for (Value literal : own.values()) {
        Term is = from.has().and(value.eq(terms.constant(literal, own)));
        converted =
            Encoded.pick(is, Encoded.constant(terms, convert(literal, type), type), converted);
      }
    }
    return converted;
  }

  /** The counterpart for a known value of the type {@code from}. */
  static Value convert(Value value, Type from, Type type) {
    return type.accepts(from) ? value : convert(value, type);
  }

  private static Value convert(Value value, Type type) {
    if (value instanceof Value.Symbol && type instanceof Type.Enumeration enumeration) {
      return enumeration.literal(value.display()).map(Value.class::cast).orElse(Value.ABSENT);
    }
    boolean whole = type == Type.Basic.INTEGER && value instanceof Num number && number.isInteger();
    return whole ? value : Value.ABSENT;
  }

  /** That both have no value, or the same one. {@code b} is of the given type. */
  static Term alike(Encoded a, Encoded b, Type type) {
    if (a.equals(b)) {
      return a.has().terms().truth(true);
    }
    Encoded converted = convert(a, type);
    Term equal = converted.has().and(b.has()).and(converted.value().eq(b.value()));
    return a.has().pick(equal, b.has().not());
  }
}
