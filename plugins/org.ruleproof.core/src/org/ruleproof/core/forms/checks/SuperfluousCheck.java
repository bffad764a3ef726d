package org.ruleproof.core.forms.checks;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Rule;

/**
 * {@code superfluous-rule}: later rules are tried first, and one that is reported counts as gone.
 */
final class SuperfluousCheck {
  private SuperfluousCheck() {}

  /** Tries the rules from the index {@code first} on. */
  static void run(FormCheckContext context, int first) {
    FormAnalysis analysis = context.analysis();
    List<Rule> rules = context.form().rules();
    BitSet kept = analysis.all();
    Deque<Rule> gone = new ArrayDeque<>();
    for (int index = rules.size() - 1; index >= first; index--) {
      Rule rule = rules.get(index);
      if (rule.constrains()) {
        kept.clear(analysis.numberOf(index));
        Possibility possibility = analysis.can(analysis.breaking(index), kept);
        if (possibility instanceof Possibility.Impossible) {
          gone.push(rule);
        } else {
          kept.set(analysis.numberOf(index));
          context.reportIfOpen(possibility, rule.place(), "", "this rule is needed");
        }
      }
    }
    // Explained last, so that no explanation cites a rule that may be deleted.
    for (Rule rule : gone) {
      context.reportImpossible(
          Finding.of(
                  Code.SUPERFLUOUS_RULE,
                  rule.place(),
                  "",
                  "this rule is superfluous: it forbids nothing that the rest allows")
              .advising("Deleting it changes no valid state."),
          () -> analysis.explain(encoding -> encoding.keeps(rule).not(), kept));
    }
  }
}
