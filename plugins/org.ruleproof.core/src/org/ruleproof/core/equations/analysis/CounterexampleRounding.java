package org.ruleproof.core.equations.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.values.Num;

/**
 * Rounds the numbers of a counterexample, as far as real runs still refute the claim. Between two
 * runs a solver likes to pick the very edge, such as wages of 0.002475, which reads as no person.
 */
final class CounterexampleRounding {
  private static final int PASSES = 2;
  private static final int MOST_INPUTS = 30;

  private CounterexampleRounding() {}

  /** Takes and gives a run that refutes the claim. */
  static Replay of(Replay refuting, Definition claim, EquationPackage rules) {
    Activation activation = refuting.activation();
    List<Input> numbers =
        rules.inputs().stream()
            .filter(input -> refuting.example().get(input.name()) instanceof Num)
            .limit(MOST_INPUTS)
            .toList();
    for (int pass = 0; pass < PASSES; pass++) {
      numbers.forEach(input -> round(input, claim, activation));
    }
    return Replay.of(activation, List.of(claim));
  }

  private static void round(Input input, Definition claim, Activation activation) {
    Num present = (Num) activation.known(input).orElseThrow();
    for (Num candidate : candidates(present)) {
      if (candidate.equals(present)) {
        break;
      } else if (input.refinement().admits(candidate)) {
        activation.update(input, candidate);
        if (Replay.of(activation, List.of(claim)).refutation().isPresent()) {
          return;
        }
      }
    }
    activation.update(input, present);
  }

  /**
   * The roundest first: 0, and then the neighbours among thousands, hundreds, and so on to
   * hundredths.
   */
  private static Set<Num> candidates(Num value) {
    Set<Num> candidates = new LinkedHashSet<>(List.of(Num.ZERO));
    for (Num step = Num.of(1000);
        step.compare(Num.ONE.dividedBy(Num.of(100))) >= 0;
        step = step.dividedBy(Num.of(10))) {
      candidates.add(value.dividedBy(step).floor().times(step));
      candidates.add(value.dividedBy(step).ceiling().times(step));
    }
    return candidates;
  }
}
