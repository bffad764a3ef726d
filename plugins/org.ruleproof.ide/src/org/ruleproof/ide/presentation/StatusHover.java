package org.ruleproof.ide.presentation;

import java.util.List;
import java.util.Map;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * Says whether an item or variable of a form is selected in all valid states, in none, or in some.
 */
final class StatusHover {
  /** Nobody holds a pointer still for longer. */
  private static final long PATIENCE_MILLIS = 1000;

  private StatusHover() {}

  /** Empty for any other name, and in a block with errors. */
  static String of(Symbol symbol, Document.Part part, Budget budget) {
    if (symbol.kind() == SymbolKind.GROUP
        || !(part.block() instanceof PlainForm block)
        || !part.blockers().isEmpty()) {
      return "";
    }
    Form form = block.form();
    long millis = Math.min(PATIENCE_MILLIS, budget.allowed(Limit.SOLVER_TIME));
    List<Variable> instances =
        form.variables().stream().filter(each -> each.place().equals(symbol.place())).toList();
    return instances.isEmpty() ? "" : of(instances, form, budget.with(Limit.SOLVER_TIME, millis));
  }

  /** What is declared in a repeated group has an instance in each entry. The list is not empty. */
  private static Possibility inSome(
      List<Variable> instances, boolean selected, Configurator configurator) {
    Possibility found = configurator.can(instances.get(0), selected, Map.of());
    for (int i = 1; i < instances.size() && found instanceof Possibility.Impossible; i++) {
      found = configurator.can(instances.get(i), selected, Map.of());
    }
    return found;
  }

  private static String of(List<Variable> instances, Form form, Budget budget) {
    try (Configurator configurator = new Configurator(form, budget)) {
      Possibility on = inSome(instances, true, configurator);
      Possibility off = inSome(instances, false, configurator);
      if (on instanceof Possibility.Open || off instanceof Possibility.Open) {
        return "Whether it can be selected was not decided in the time for a hover.";
      }
      if (on instanceof Possibility.Possible) {
        return off instanceof Possibility.Possible
            ? "It may be selected or not."
            : "It is always selected.";
      }
      return off instanceof Possibility.Possible
          ? "It can never be selected."
          : "The form has no valid state.";
    } catch (LimitExceeded exceeded) {
      return "Whether it can be selected was not decided: " + exceeded.getMessage();
    }
  }
}
