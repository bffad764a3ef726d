package org.ruleproof.core.forms.checks;

import java.util.HashSet;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;

/** {@code never-selected} and {@code always-selected}, where no rule says so outright. */
final class ItemCheck {
  private ItemCheck() {}

  static void run(FormFacts facts) {
    Form form = facts.form();

    Set<Variable> excluded = namedOutright(form, Rule.Exclude.class);
    Set<Variable> required = namedOutright(form, Rule.Require.class);
    for (Item item : form.items()) {
      Item menu = form.menuOf(item);
      if (facts.isNever(item, true)
          && !excluded.contains(item.variable())
          && (menu == null || facts.maySelect(menu))) {
        String advice =
            "Relax these rules, or write `exclude "
                + form.spelling(item.variable())
                + ";` if that is what you mean.";
        reportNever(facts, item, advice);
      }
    }
    for (Item item : form.items()) {
      if (facts.isNever(item, false) && !required.contains(item.variable())) {
        String advice =
            "Write `require " + form.spelling(item.variable()) + ";` if that is what you mean.";
        reportAlways(facts, item, advice);
      }
    }
  }

  static void reportNever(FormFacts facts, Item item, String advice) {
    String message = "`" + item.name() + "` can never be selected";
    facts.reportImpossible(
        Finding.of(Code.NEVER_SELECTED, item.place(), item.name(), message).advising(advice),
        StateQuery.whether(item.variable(), true));
  }

  static void reportAlways(FormFacts facts, Item item, String advice) {
    String message = "`" + item.name() + "` is always selected";
    facts.reportImpossible(
        Finding.of(Code.ALWAYS_SELECTED, item.place(), item.name(), message).advising(advice),
        StateQuery.whether(item.variable(), false));
  }

  private static Set<Variable> namedOutright(Form form, Class<? extends Rule.Effect> kind) {
    Set<Variable> named = new HashSet<>();
    for (Rule rule : form.rules()) {
      if (rule.guard() == null && kind.isInstance(rule.effect())) {
        named.addAll(rule.named());
      }
    }
    return named;
  }
}
