package org.ruleproof.core.logic.solving;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Replaces the fractions at which a solver happens to stop by numbers that a person can type. */
final class ShortDecimals {
  private static final List<Integer> PLACES = List.of(0, 2, 4, 6);

  private ShortDecimals() {}

  /** The model with each such variable rounded, as far as the conditions then still hold. */
  static Model in(Model model, List<Term> conditions) {
    Map<Term, Value> rounded = new HashMap<>();
    Model.Choices choices =
        term -> rounded.containsKey(term) ? rounded.get(term) : model.chosen(term);
    for (Term term : ConeOfInfluence.of(conditions)) {
      if (term.kind() == TermKind.VARIABLE
          && model.valueOf(term) instanceof Num exact
          && !exact.terminates()) {
        for (Num candidate : near(exact)) {
          rounded.put(term, candidate);
          if (conditions.stream().allMatch(new Model(choices)::holds)) {
            break;
          }
          rounded.remove(term);
        }
      }
    }
    return rounded.isEmpty() ? model : new Model(choices);
  }

  private static List<Num> near(Num exact) {
    return PLACES.stream()
        .map(Num::tenTo)
        .flatMap(
            scale ->
                Stream.of(
                    exact.times(scale).floor().dividedBy(scale),
                    exact.times(scale).ceiling().dividedBy(scale)))
        .toList();
  }
}
