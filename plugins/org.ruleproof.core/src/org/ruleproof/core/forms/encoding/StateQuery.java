package org.ruleproof.core.forms.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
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

  static StateQuery applies(Rule rule) {
    return encoding -> encoding.applies(rule);
  }

  static StateQuery shown(@Nullable Section section) {
    return encoding -> encoding.allHold(Section.conditionsOf(section));
  }

  static StateQuery holds(Expr condition) {
    return encoding -> encoding.holds(condition);
  }

  /** That one of them holds: for some instance of a declaration, say. */
  static <T> StateQuery any(List<T> instances, Function<T, StateQuery> question) {
    return encoding ->
        encoding
            .terms()
            .or(instances.stream().map(each -> question.apply(each).in(encoding)).toList());
  }

  /**
   * That each variable has its value. {@link Value#ABSENT} says that it has none, or of an input
   * with a default, that it is left unanswered.
   */
  static StateQuery given(Map<Variable, Value> answers) {
    return encoding -> {
      List<Term> each = new ArrayList<>();
      answers.forEach(
          (variable, value) -> {
            boolean left = value == Value.ABSENT && encoding.form().defaultOf(variable) != null;
            Term selected = left ? encoding.answer(variable).has() : encoding.selected(variable);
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
