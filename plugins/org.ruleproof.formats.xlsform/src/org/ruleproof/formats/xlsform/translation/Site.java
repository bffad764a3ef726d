package org.ruleproof.formats.xlsform.translation;

import java.util.function.Supplier;
import org.ruleproof.core.findings.Span;

/**
 * The expression that is being translated, and the unknown that stands for it where it cannot be
 * modelled.
 *
 * @param key the same for two expressions only if their values are
 */
record Site(Span place, Supplier<String> key, UnmodelledValue.Unknowns unknowns) {

  static Site of(UnmodelledValue unknown) {
    return new Site(unknown.place(), unknown::key, unknown.all());
  }

  /** The unknown of this expression, given what to call the construct. */
  UnmodelledValue unknown(String construct) {
    return unknown(construct, "");
  }

  /** One of several unknowns of this expression, told apart by a detail. */
  UnmodelledValue unknown(String construct, String detail) {
    return new UnmodelledValue(key.get() + construct + detail, construct, place, unknowns);
  }

  /** A step or an operand of this expression, which has unknowns of its own. */
  Site part(int index) {
    return new Site(place, () -> key.get() + index + ".", unknowns);
  }
}
