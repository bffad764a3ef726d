package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.EffectVisitor;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Instances;
import org.ruleproof.core.forms.model.Rule;

/**
 * {@code cannot-terminate} and {@code never-applies}: the rules whose condition holds in no valid
 * state. For {@code terminate}, this is the analysis of section 4 made exact.
 */
final class ConditionCheck {
  private ConditionCheck() {}

  static void run(FormFacts facts) {
    List<List<Rule>> stuck = new ArrayList<>();
    List<List<Rule>> endings = new ArrayList<>();
    EffectVisitor<Consumer<List<Rule>>> examiners =
        new EffectVisitor<>(
            require -> rules -> {},
            ensure -> rules -> {},
            exclude -> rules -> {},
            allow -> rules -> {},
            let -> rules -> examine(facts, rules, "sets"),
            enter -> rules -> examine(facts, rules, "enters"),
            terminate -> rules -> (facts.neverApplies(rules) ? stuck : endings).add(rules),
            warn -> rules -> examine(facts, rules, "warns"),
            assertion -> rules -> {});
    Instances.ofRules(facts.form())
        .forEach(rules -> rules.get(0).effect().accept(examiners).accept(rules));
    boolean mayEnd = !endings.isEmpty();
    if (stuck.isEmpty()
        || (mayEnd && endings.stream().flatMap(List::stream).noneMatch(facts::mayApply))) {
      return;
    }
    for (List<Rule> instances : stuck) {
      if (mayEnd && !mayBeOn(facts, instances)) {
        continue;
      }
      String message =
          (mayEnd ? "this rule can never end the dialogue" : "the dialogue can never end")
              + ": no valid state meets the condition of this `terminate`";
      facts.reportImpossible(
          Finding.of(Code.CANNOT_TERMINATE, instances.get(0).place(), "", message)
              .withSeverity(mayEnd ? Severity.WARNING : Severity.ERROR),
          StateQuery.any(instances, StateQuery::applies));
    }
  }

  private static void examine(FormFacts facts, List<Rule> instances, String verb) {
    Rule rule = instances.get(0);
    if (rule.guard() != null && facts.neverApplies(instances) && mayBeOn(facts, instances)) {
      String subject = subject(rule, facts.form());
      String message =
          "this rule never %s%s: no valid state meets its condition"
              .formatted(verb, subject.isEmpty() ? "" : " `" + subject + "`");
      facts.reportImpossible(
          Finding.of(Code.NEVER_APPLIES, rule.place(), subject, message),
          StateQuery.any(instances, StateQuery::applies));
    }
  }

  /** If not, the finding is about its section. */
  static boolean mayBeOn(FormFacts facts, List<Rule> instances) {
    return instances.stream().anyMatch(rule -> facts.mayShow(rule.section()));
  }

  static String subject(Rule rule, Form form) {
    Variable target = rule.target();
    return target == null ? rule.subject() : form.declaredName(target);
  }
}
