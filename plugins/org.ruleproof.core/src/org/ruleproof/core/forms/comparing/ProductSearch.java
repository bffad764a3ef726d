package org.ruleproof.core.forms.comparing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference.Example;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;

/**
 * Looks for a product of one feature model that the other lacks. A product is the concrete features
 * of a valid state, so the other has it if <em>some</em> choice of its abstract features is valid.
 *
 * <p>That choice is first guessed as a function of the state (a Skolem function). Where the guess
 * fails and another choice works, the states that this one serves are excluded, and the search goes
 * on: counterexample-guided refinement.
 */
final class ProductSearch {
  /** How often the guess may be corrected. */
  private static final int MOST_CORRECTIONS = 2000;

  private final FeatureVersion valid;
  private final FeatureVersion other;
  private final DiffOptions options;
  private final StateMapping mapping;
  private final Encoding own;
  private final List<Variable> hidden;
  private final Map<Variable, Term> guess = new HashMap<>();

  ProductSearch(FeatureVersion valid, FeatureVersion other, DiffOptions options) {
    this.valid = valid;
    this.other = other;
    this.options = options;
    mapping = new StateMapping(valid.names(), other.names());
    own = SharedEncoder.forForms(options.budget()).encoding(valid.form());
    hidden = other.form().variables().stream().filter(other::hides).toList();
    guessAbstractFeatures();
  }

  Optional<Example> run(String side, String otherSide, List<Finding> undecided) {
    List<Term> kept = valid.names().rules().stream().map(own::keeps).toList();
    Set<Term> known = new HashSet<>(kept);
    Map<Term, Span> demands = demands(guess, known);
    if (demands.isEmpty()) {
      return Optional.empty();
    }
    try (Constraints constraints = new Constraints(own.terms(), kept, options.budget());
        FormAnalysis completions = new FormAnalysis(other.form(), options.budget())) {
      BitSet all = constraints.all();
      Term unserved = own.terms().truth(true);
      int corrections = 0;
      for (Map.Entry<Term, Span> demand : demands.entrySet()) {
        Verdict verdict = constraints.check(demand.getKey().not().and(unserved), all);
        String reason = null;
        while (reason == null && verdict instanceof Verdict.Possible possible) {
          State state = State.of(valid.form(), own.answersIn(possible.model()), options.budget());
          Optional<String> mismatch = mismatch(state);
          Possibility completed = completions.can(isProduct(state));
          if (mismatch.isPresent() || completed instanceof Possibility.Impossible) {
            String remark = InclusionSearch.remark(side, otherSide, mismatch);
            return Optional.of(example(state, remark, mismatch.isPresent() ? null : completed));
          } else if (completed instanceof Possibility.Open open) {
            reason = open.reason();
          } else if (++corrections > MOST_CORRECTIONS) {
            reason = "the abstract features of the two differ in too many ways";
          } else {
            State completion = ((Possibility.Possible) completed).state();
            Map<Variable, Term> corrected = corrected(possible.model(), completion);
            unserved = unserved.and(own.terms().and(demands(corrected, known).keySet()).not());
            verdict = constraints.check(demand.getKey().not().and(unserved), all);
          }
        }
        reason = verdict instanceof Verdict.Unknown unknown ? unknown.reason() : reason;
        if (reason != null) {
          String question = "every product of the " + side + " version keeps this";
          undecided.add(Finding.undecided(demand.getValue(), "", question, reason));
          break;
        }
      }
    }
    return Optional.empty();
  }

  /** As its namesake is; else with any feature under it, or with its parent if it is mandatory. */
  private void guessAbstractFeatures() {
    Map<Variable, List<Term>> below = new HashMap<>();
    Encoding concrete = replayed(Map.of());
    List<Item> features = other.form().items();
    for (int slot = features.size() - 1; slot >= 0; slot--) {
      Variable feature = features.get(slot).variable();
      Variable namesake = mapping.source(feature);
      if (other.hides(feature)) {
        guess.put(
            feature,
            namesake != null
                ? own.selected(namesake)
                : own.terms().or(below.getOrDefault(feature, List.of())));
      }
      Item parent = other.tree().parent(features.get(slot));
      if (parent != null) {
        below
            .computeIfAbsent(parent.variable(), absent -> new ArrayList<>())
            .add(other.hides(feature) ? guess.get(feature) : concrete.selected(feature));
      }
    }
    for (Variable feature : hidden) {
      Item item = features.get(feature.slot());
      Item parent = other.tree().parent(item);
      if (mapping.source(feature) == null && (parent == null || other.tree().isMandatory(item))) {
        Variable above = parent == null ? null : parent.variable();
        guess.put(
            feature,
            above == null
                ? own.terms().truth(true)
                : other.hides(above) ? guess.get(above) : concrete.selected(above));
      }
    }
  }

  /** The guess, but for the features in which a completion departs from it. */
  private Map<Variable, Term> corrected(Model model, State completion) {
    Map<Variable, Term> corrected = new HashMap<>(guess);
    corrected.replaceAll(
        (feature, guessed) ->
            model.holds(guessed) == completion.isSelected(feature)
                ? guessed
                : own.terms().truth(completion.isSelected(feature)));
    return corrected;
  }

  /** What the other model asks with this choice, beyond what is known to hold. */
  private Map<Term, Span> demands(Map<Variable, Term> choice, Set<Term> known) {
    Encoding replayed = replayed(choice);
    Map<Term, Span> demands = new LinkedHashMap<>();
    other.names().rules().forEach(rule -> demands.putIfAbsent(replayed.keeps(rule), rule.place()));
    for (Item feature : valid.form().items()) {
      Variable variable = feature.variable();
      Variable namesake = counterpart(variable);
      if (!valid.hides(variable)) {
        demands.putIfAbsent(
            namesake == null
                ? own.selected(variable).not()
                : mapping.isKept(own, replayed, namesake),
            feature.place());
      }
    }
    demands.keySet().removeIf(demand -> demand.isTrue() || known.contains(demand));
    return demands;
  }

  private Encoding replayed(Map<Variable, Term> choice) {
    Terms terms = own.terms();
    return own.withReading(
        other.form(),
        (in, feature) -> {
          Variable source = mapping.source(feature);
          if (other.hides(feature)) {
            return new Encoded(choice.getOrDefault(feature, terms.truth(false)), terms.truth(true));
          }
          return source != null && valid.hides(source)
              ? Encoded.constant(terms, Value.ABSENT, feature.type())
              : mapping.answer(own, in, feature);
        });
  }

  /** The concrete feature of the other model that has its name. */
  private @Nullable Variable counterpart(Variable feature) {
    Variable namesake = other.names().variable(valid.names().name(feature));
    return namesake == null || other.hides(namesake) ? null : namesake;
  }

  /** The values that a state gives to the other model's concrete features. */
  private Map<Variable, Value> product(State state) {
    Map<Variable, Value> product = mapping.answers(state);
    product.keySet().removeIf(other::hides);
    product.replaceAll(
        (feature, value) -> {
          Variable source = mapping.source(feature);
          return source != null && valid.hides(source) ? Value.ABSENT : value;
        });
    return product;
  }

  private StateQuery isProduct(State state) {
    Map<Variable, Value> product = product(state);
    return in ->
        in.terms()
            .and(
                other.form().variables().stream()
                    .filter(product::containsKey)
                    .map(
                        feature ->
                            ValueMapping.alike(
                                Encoded.constant(
                                    in.terms(),
                                    requireNonNull(product.get(feature)),
                                    feature.type()),
                                in.value(feature),
                                feature.type()))
                    .toList());
  }

  private Optional<String> mismatch(State state) {
    Map<Variable, Value> product = product(state);
    for (Variable feature : valid.form().variables()) {
      Variable namesake = counterpart(feature);
      if (!valid.hides(feature) && state.isSelected(feature)) {
        if (namesake == null) {
          return Optional.of("has no concrete `" + feature.name() + "`");
        } else if (product.get(namesake) == Value.ABSENT) {
          return Optional.of("takes no such value for `" + namesake.name() + "`");
        }
      }
    }
    return Optional.empty();
  }

  private Example example(State state, String remark, @Nullable Possibility completed) {
    Map<String, Value> product = state.answers();
    valid.form().variables().stream()
        .filter(valid::hides)
        .map(Variable::name)
        .forEach(product::remove);
    return new Example(
        product,
        remark,
        completed instanceof Possibility.Impossible proof ? proof.because() : List.of());
  }
}
