package org.ruleproof.core.forms.checks;

import java.util.HashSet;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Question;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.run.Status;

/** {@code never-selected} and {@code always-selected}, where no rule says so outright. */
final class ItemCheck {
  private ItemCheck() {}

  static void run(Examination examination, Status status) {
    Form form = examination.form();
    Set<String> never = new HashSet<>(status.never());
    Set<String> always = new HashSet<>(status.always());
    Set<Variable> excluded = namedOutright(form, Rule.Exclude.class);
    Set<Variable> required = namedOutright(form, Rule.Require.class);
    for (Item item : form.items()) {
      Item menu = form.menuOf(item);
      if (never.contains(item.name())
          && !excluded.contains(item.variable())
          && (menu == null || !never.contains(menu.name()))) {
        String advice =
            "Relax these rules, or write `exclude "
                + form.spelling(item.variable())
                + ";` if that is what you mean.";
        reportNever(examination, item, advice);
      }
    }
    for (Item item : form.items()) {
      if (always.contains(item.name()) && !required.contains(item.variable())) {
        String advice =
            "Write `require " + form.spelling(item.variable()) + ";` if that is what you mean.";
        reportAlways(examination, item, advice);
      }
    }
  }

  static void reportNever(Examination examination, Item item, String advice) {
    String message = "`" + item.name() + "` can never be selected";
    examination.reportImpossible(
        Finding.of(Code.NEVER_SELECTED, item.place(), item.name(), message).advising(advice),
        Question.whether(item.variable(), true));
  }

  static void reportAlways(Examination examination, Item item, String advice) {
    String message = "`" + item.name() + "` is always selected";
    examination.reportImpossible(
        Finding.of(Code.ALWAYS_SELECTED, item.place(), item.name(), message).advising(advice),
        Question.whether(item.variable(), false));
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
