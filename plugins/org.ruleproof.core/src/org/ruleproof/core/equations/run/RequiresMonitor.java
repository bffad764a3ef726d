package org.ruleproof.core.equations.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.MachineResult;
import org.ruleproof.core.values.Value;

/**
 * Checks the {@code requires} of one activation, each once it has all that it reads. Each has a
 * cell as an equation does, so it is evaluated again only when something that it read has changed.
 */
final class RequiresMonitor {
  /** Evaluates a definition as far as the inputs go. */
  @FunctionalInterface
  interface Attempt {
    MachineResult of(Definition wanted);
  }

  private final List<Claim> requires;
  private final List<Equation> conditions = new ArrayList<>();
  private final Set<Variable> awaited = new HashSet<>();

  /** Their cells start at the slot. */
  RequiresMonitor(List<Claim> requires, int slot) {
    this.requires = requires;
    for (Claim claim : requires) {
      conditions.add(Equation.nameless(claim.condition(), slot + conditions.size(), claim.place()));
    }
  }

  List<Equation> conditions() {
    return conditions;
  }

  /** Whether one could not be checked for lack of this input. */
  boolean awaits(Input input) {
    return awaited.contains(input.variable());
  }

  /**
   * Checks them in order.
   *
   * @throws RunFailure if one is false, or has no value
   */
  void check(Attempt attempt, DefinitionCells cells, Function<Expr, Optional<Value>> evaluation) {
    awaited.clear();
    for (int i = 0; i < requires.size(); i++) {
      Claim claim = requires.get(i);
      MachineResult outcome;
      try {
        outcome = attempt.of(conditions.get(i));
      } catch (RunFailure failure) {
        throw failure.whileChecking(claim);
      }
      if (outcome instanceof MachineResult.Waiting waiting) {
        awaited.add(waiting.input());
        cells.abandon();
      } else if (cells.known(conditions.get(i)) == Value.FALSE) {
        Optional<String> message =
            Optional.ofNullable(claim.message()).flatMap(evaluation).map(Value::display);
        throw RunFailure.unmet(claim, message, cells.inputsBehind(List.of(conditions.get(i))));
      }
    }
  }
}
