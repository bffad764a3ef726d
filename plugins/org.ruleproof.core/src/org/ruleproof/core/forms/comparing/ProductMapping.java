package org.ruleproof.core.forms.comparing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Value;

/**
 * Carries the products of one feature model to another, as terms and as values. A product is the
 * concrete features of a valid state.
 */
final class ProductMapping {
  final FeatureVersion from;
  final FeatureVersion to;

  private final StateMapping states;

  ProductMapping(FeatureVersion from, FeatureVersion to) {
    this.from = from;
    this.to = to;
    states = new StateMapping(from.names(), to.names());
  }

  /** The second model on the product of the first, with a choice of its abstract features. */
  Encoding replayed(Encoding own, Function<Variable, Term> choice) {
    Terms terms = own.terms();
    return own.withReading(
        to.form(),
        (in, feature) -> {
          if (to.hides(feature)) {
            return new Encoded(choice.apply(feature), terms.truth(true));
          }
          return isAbstractInFirst(feature)
              ? Encoded.constant(terms, Value.ABSENT, feature.type())
              : states.answer(own, in, feature);
        });
  }

  /** That a concrete feature of the first is as it was in the second. */
  Term isKept(Encoding own, Encoding replayed, Variable feature) {
    Variable counterpart = counterpart(feature);
    return counterpart == null
        ? own.selected(feature).not()
        : states.isKept(own, replayed, counterpart);
  }

  /** The feature of the first that has its name. */
  @Nullable Variable namesake(Variable feature) {
    return states.source(feature);
  }

  /** That a state of the second has the product of a state of the first. */
  StateQuery hasProductOf(State state) {
    Map<Variable, Value> product = states.answers(state);
    return in -> {
      List<Term> each = new ArrayList<>();
      for (Variable feature : to.form().variables()) {
        if (!to.hides(feature)) {
          Value value =
              isAbstractInFirst(feature) ? Value.ABSENT : requireNonNull(product.get(feature));
          Encoded wanted = Encoded.constant(in.terms(), value, feature.type());
          each.add(ValueMapping.alike(wanted, in.value(feature), feature.type()));
        }
      }
      return in.terms().and(each);
    };
  }

  /** Why the second cannot even spell the product, if it cannot. */
  Optional<String> mismatch(State state) {
    Map<Variable, Value> product = states.answers(state);
    for (Variable feature : from.form().variables()) {
      Variable counterpart = counterpart(feature);
      if (!from.hides(feature) && state.isSelected(feature)) {
        if (counterpart == null) {
          return Optional.of("has no concrete `" + feature.name() + "`");
        } else if (product.get(counterpart) == Value.ABSENT) {
          return Optional.of("takes no such value for `" + counterpart.name() + "`");
        }
      }
    }
    return Optional.empty();
  }

  Map<String, Value> productOf(State state) {
    Map<String, Value> product = state.answers();
    from.form().variables().stream()
        .filter(from::hides)
        .map(Variable::name)
        .forEach(product::remove);
    return product;
  }

  private boolean isAbstractInFirst(Variable feature) {
    Variable namesake = namesake(feature);
    return namesake != null && from.hides(namesake);
  }

  private @Nullable Variable counterpart(Variable feature) {
    Variable namesake = to.names().variable(from.names().name(feature));
    return namesake == null || to.hides(namesake) ? null : namesake;
  }
}
