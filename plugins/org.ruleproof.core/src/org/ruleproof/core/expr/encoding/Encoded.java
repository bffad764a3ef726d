package org.ruleproof.core.expr.encoding;

import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * An expression as two terms: whether it has a value, and which. Without one, the second is
 * arbitrary.
 */
public record Encoded(Term has, Term value) {

  /** Something that always has a value. */
  public static Encoded of(Term value) {
    return new Encoded(value.terms().truth(true), value);
  }

  public static Encoded constant(Terms terms, Value value, Type type) {
    return value == Value.ABSENT
        ? new Encoded(terms.truth(false), terms.placeholder(type))
        : of(terms.constant(value, type));
  }

  /** The first where the condition holds, else the second. */
  public static Encoded pick(Term condition, Encoded then, Encoded otherwise) {
    Term has = condition.pick(then.has, otherwise.has);
    if (then.has.isFalse() || otherwise.has.isFalse()) {
      return new Encoded(has, then.has.isFalse() ? otherwise.value : then.value);
    }
    return new Encoded(has, condition.pick(then.value, otherwise.value));
  }

  static Encoded guess(Terms terms, Type type, String reason, Term avoidedWhen) {
    return new Encoded(
        terms.guess(Type.Basic.BOOLEAN, reason, avoidedWhen),
        terms.guess(type, reason, avoidedWhen));
  }

  /** For a condition: it has a value, and that is true. */
  public Term holds() {
    return has.and(value);
  }

  /** For a condition: it has a value, and that is false. */
  public Term isRefuted() {
    return has.and(value.not());
  }

  /** The value in a model, or {@link Value#ABSENT}. */
  public Value in(Model model) {
    return model.holds(has) ? model.valueOf(value) : Value.ABSENT;
  }

  Encoded onlyIf(Term condition) {
    return new Encoded(condition.and(has), value);
  }
}
