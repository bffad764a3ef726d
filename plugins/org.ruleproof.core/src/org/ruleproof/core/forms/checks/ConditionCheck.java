package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.model.EffectVisitor;
import org.ruleproof.core.forms.model.Rule;

/**
 * {@code cannot-terminate} and {@code never-applies}: the rules whose condition holds in no valid
 * state. For {@code terminate}, this is the analysis of section 4 made exact.
 */
final class ConditionCheck {
  private ConditionCheck() {}

  static void run(FormFacts facts) {
    List<Rule> stuck = new ArrayList<>();
    List<Rule> endings = new ArrayList<>();
    EffectVisitor<Consumer<Rule>> examiners =
        new EffectVisitor<>(
            require -> rule -> {},
            ensure -> rule -> {},
            exclude -> rule -> {},
            allow -> rule -> {},
            let -> rule -> examine(facts, rule, "sets"),
            enter -> rule -> examine(facts, rule, "enters"),
            terminate -> rule -> (facts.neverApplies(rule) ? stuck : endings).add(rule));
    facts.form().rules().forEach(rule -> rule.effect().accept(examiners).accept(rule));
    boolean mayEnd = !endings.isEmpty();
    if (stuck.isEmpty() || (mayEnd && endings.stream().noneMatch(facts::mayApply))) {
      return;
    }
    for (Rule rule : stuck) {
      String message =
          (mayEnd ? "this rule can never end the dialogue" : "the dialogue can never end")
              + ": no valid state meets the condition of this `terminate`";
      facts.reportImpossible(
          Finding.of(Code.CANNOT_TERMINATE, rule.place(), "", message)
              .withSeverity(mayEnd ? Severity.WARNING : Severity.ERROR),
          encoding -> encoding.applies(rule));
    }
  }

  private static void examine(FormFacts facts, Rule rule, String verb) {
    if (facts.neverApplies(rule)) {
      String message =
          "this rule never %s `%s`: no valid state meets its condition"
              .formatted(verb, rule.subject());
      facts.reportImpossible(
          Finding.of(Code.NEVER_APPLIES, rule.place(), rule.subject(), message),
          encoding -> encoding.applies(rule));
    }
  }
}
