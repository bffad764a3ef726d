package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.State.Violation;
import org.ruleproof.core.values.Value;

/** Finds the ranges and rules that a state breaks. */
final class ViolationFinder {
  private final State state;
  private final EffectVisitor<Boolean> isBroken;

  ViolationFinder(State state) {
    this.state = state;
    isBroken =
        new EffectVisitor<>(
            require -> require.named().stream().anyMatch(this::isMissing),
            ensure -> !state.holds(ensure.condition()),
            exclude -> exclude.named().stream().anyMatch(state::isSelected),
            allow -> allow.among().stream().filter(state::isSelected).count() > allow.most(),
            let -> false,
            enter -> false,
            terminate -> false,
            warn -> false,
            assertion -> false);
  }

  List<Violation> all() {
    Form form = state.form();
    List<Violation> violations = new ArrayList<>();
    for (Item item : form.items()) {
      Item.Within within = item.within();
      Value value = state.value(item.variable());
      if (within != null && value != Value.ABSENT && !within.refinement().admits(value)) {
        violations.add(new Violation(within.source(), null, List.of(item.variable())));
      }
    }
    for (Group group : form.groups()) {
      if (isViolated(group.bounds())) {
        violations.add(
            new Violation(group.bounds().source(), group.bounds(), List.of(group.size())));
      }
    }
    for (Rule rule : form.rules()) {
      if (isViolated(rule)) {
        violations.add(new Violation(rule.source(), rule, culprits(rule)));
      }
    }
    return violations;
  }

  boolean isViolated(Rule rule) {
    return rule.constrains() && state.applies(rule) && rule.effect().accept(isBroken);
  }

  private List<Variable> culprits(Rule rule) {
    boolean required = rule.effect() instanceof Rule.Require;
    return rule.named().stream().filter(required ? this::isMissing : state::isSelected).toList();
  }

  private boolean isMissing(Variable required) {
    return !state.isSelected(required) && state.isShown(required);
  }
}
