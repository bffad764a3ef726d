package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Rule;

/**
 * {@code cannot-terminate} and {@code never-applies}: the rules whose condition holds in no valid
 * state. For {@code terminate}, this is the analysis of section 4 made exact.
 */
final class ConditionCheck {
  private ConditionCheck() {}

  static void run(Examination examination) {
    List<Rule> stuck = new ArrayList<>();
    boolean mayEnd = false;
    for (Rule rule : examination.form().rules()) {
      boolean never = !rule.constrains() && neverHolds(examination, rule);
      if (!(rule.effect() instanceof Rule.Terminate)) {
        if (never) {
          reportNeverApplies(examination, rule);
        }
      } else if (never) {
        stuck.add(rule);
      } else {
        mayEnd = true;
      }
    }
    for (Rule rule : stuck) {
      String message =
          (mayEnd ? "this rule can never end the dialogue" : "the dialogue can never end")
              + ": no valid state meets the condition of this `terminate`";
      examination.reportImpossible(
          Finding.of(Code.CANNOT_TERMINATE, rule.place(), "", message)
              .withSeverity(mayEnd ? Severity.WARNING : Severity.ERROR),
          encoding -> encoding.applies(rule));
    }
  }

  private static boolean neverHolds(Examination examination, Rule rule) {
    if (rule.guard() == null) {
      return false;
    }
    Possibility possibility = examination.analysis().can(rule.guard());
    examination.reportIfOpen(possibility, rule.place(), rule.subject(), "this rule can apply");
    return possibility instanceof Possibility.Impossible;
  }

  private static void reportNeverApplies(Examination examination, Rule rule) {
    String message =
        rule.effect() instanceof Rule.Let
            ? "this rule never sets `" + rule.subject() + "`"
            : "this rule never enters `" + rule.subject() + "`";
    examination.reportImpossible(
        Finding.of(
            Code.NEVER_APPLIES,
            rule.place(),
            rule.subject(),
            message + ": no valid state meets its condition"),
        encoding -> encoding.applies(rule));
  }
}
