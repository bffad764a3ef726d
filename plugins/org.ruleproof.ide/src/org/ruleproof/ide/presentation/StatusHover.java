package org.ruleproof.ide.presentation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.FormBlock;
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
public final class StatusHover {
  /** Nobody holds a pointer still for longer. */
  private static final long PATIENCE_MILLIS = 1000;

  private StatusHover() {}

  /** Empty for any other name, and in a block with errors. */
  static String of(Symbol symbol, Document.Part part, Budget budget) {
    return symbol.kind() == SymbolKind.GROUP
        ? ""
        : of(
            variablesOf(part).filter(each -> each.place().equals(symbol.place())).toList(),
            part,
            budget);
  }

  /** The same for some of {@link #variablesOf}, which all go by one name. */
  public static String of(List<Variable> instances, Document.Part part, Budget budget) {
    long millis = Math.min(PATIENCE_MILLIS, budget.allowed(Limit.SOLVER_TIME));
    return !instances.isEmpty() && part.block() instanceof FormBlock block
        ? of(instances, block.form(), budget.with(Limit.SOLVER_TIME, millis))
        : "";
  }

  /** None unless the block is a form without errors. */
  public static Stream<Variable> variablesOf(Document.Part part) {
    return part.block() instanceof FormBlock block && part.blockers().isEmpty()
        ? block.form().variables().stream()
        : Stream.empty();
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
          : "The rules allow no valid state.";
    } catch (LimitExceeded exceeded) {
      return "Whether it can be selected was not decided: " + exceeded.getMessage();
    }
  }
}
