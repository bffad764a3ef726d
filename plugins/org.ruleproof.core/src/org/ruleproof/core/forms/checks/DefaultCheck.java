package org.ruleproof.core.forms.checks;

import java.util.List;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Instances;
import org.ruleproof.core.forms.model.Item;

/** {@code never-applies} for a default that stands in no valid state, in any entry. */
final class DefaultCheck {
  private DefaultCheck() {}

  static void run(FormCheckContext context) {
    for (List<Item> instances : Instances.ofItems(context.form())) {
      Item.Default fallback = instances.get(0).defaultValue();
      // An input that is never selected, and a default that always faults, have their own findings.
      if (fallback != null
          && !context.areNever(instances, true)
          && !context.analysis().encoding().encode(fallback.value()).has().isFalse()) {
        examine(context, instances, fallback.source().place());
      }
    }
  }

  private static void examine(FormCheckContext context, List<Item> instances, Span place) {
    String name = context.form().declaredName(instances.get(0).variable());
    Possibility stands = context.analysis().can(StateQuery.any(instances, DefaultCheck::stands));
    context.reportIfOpen(stands, place, name, "the default of `" + name + "` can stand");
    if (stands instanceof Possibility.Impossible proof) {
      String message = "the default of `" + name + "` stands in no valid state";
      context.reportImpossible(
          Finding.of(Code.NEVER_APPLIES, place, name, message)
              .advising("Change the default, or delete it."),
          proof::because);
    }
  }

  private static StateQuery stands(Item input) {
    return in -> in.selected(input.variable()).and(in.isUnanswered(input.variable()));
  }
}
