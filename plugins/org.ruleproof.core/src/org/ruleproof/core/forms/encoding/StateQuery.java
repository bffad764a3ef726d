package org.ruleproof.core.forms.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;

/** A condition on the states of a form, which can be put in any encoding of it. */
@FunctionalInterface
public interface StateQuery {
  StateQuery ANY_STATE = encoding -> encoding.terms().truth(true);

  Term in(Encoding encoding);

  static StateQuery whether(Variable variable, boolean selected) {
    return encoding -> selected ? encoding.selected(variable) : encoding.selected(variable).not();
  }

  static StateQuery holds(Expr condition) {
    return encoding -> encoding.holds(condition);
  }

  /** That each variable has its value, which may be {@link Value#ABSENT}. */
  static StateQuery given(Map<Variable, Value> answers) {
    return encoding -> {
      List<Term> each = new ArrayList<>();
      answers.forEach(
          (variable, value) -> {
            Term selected = encoding.selected(variable);
            each.add(value == Value.ABSENT ? selected.not() : selected);
            if (value != Value.ABSENT) {
              Term answer = encoding.terms().constant(value, variable.type());
              each.add(encoding.value(variable).value().eq(answer));
            }
          });
      return encoding.terms().and(each);
    };
  }

  default StateQuery and(StateQuery other) {
    return encoding -> in(encoding).and(other.in(encoding));
  }
}
