package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InputOrigin;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;

/** A package run on terms in place of values: what each variable is, whatever the inputs are. */
public final class SymbolicRun {
  private final Encoder encoder;
  private final Map<Input, Term> inputs = new LinkedHashMap<>();
  private final Map<Input, Term> ranges = new LinkedHashMap<>();
  private final List<InstrumentedEncoding> requires;
  private final @Nullable Encoded[] values;
  private final @Nullable InstrumentedEncoding[] explored;

  /**
   * Encodes every definition.
   *
   * @param input gives the term for an input, or nothing to leave it to its default
   */
  public SymbolicRun(
      EquationPackage rules, Encoder encoder, Function<Input, Optional<Term>> input) {
    this.encoder = encoder;
    for (Input each : rules.inputs()) {
      input.apply(each).ifPresent(term -> bind(each, term));
    }
    values = new Encoded[rules.definitions().size()];
    explored = new InstrumentedEncoding[values.length];
    int[] component = rules.dependencies().graph().components();
    rules.definitions().stream()
        .sorted(Comparator.comparingInt(definition -> -component[definition.slot()]))
        .forEach(this::encode);
    requires =
        rules.requires().stream().map(claim -> explore(claim.condition(), Map.of())).toList();
  }

  public Encoded value(Definition definition) {
    return requireNonNull(values[definition.slot()]);
  }

  /** For each input that has a range, the condition that it lies within. */
  public Map<Input, Term> ranges() {
    return Collections.unmodifiableMap(ranges);
  }

  /** For each {@code requires}, in order, the condition that it holds. */
  public List<Term> required() {
    return requires.stream().map(each -> each.result().holds()).toList();
  }

  /** What checking a {@code requires} does. */
  InstrumentedEncoding requirement(int index) {
    return requires.get(index);
  }

  /** The values that a model gives to the inputs, less those left to their defaults. */
  public Map<Input, Value> inputsIn(Model model) {
    Map<Input, Value> chosen = new LinkedHashMap<>();
    inputs.forEach((input, term) -> chosen.put(input, model.valueOf(term)));
    return chosen;
  }

  /** Traces values to the inputs that have no range. */
  InputOrigin origin() {
    return origin(Set.of());
  }

  /** The same, less some inputs. */
  InputOrigin origin(Set<Input> except) {
    Set<Term> unranged = new HashSet<>();
    Map<Term, Term> defaults = new HashMap<>();
    inputs.forEach(
        (input, term) -> {
          if (input.range() == null && !except.contains(input)) {
            unranged.add(term);
            explored(input).ifPresent(fallback -> defaults.put(term, fallback.result().value()));
          }
        });
    return new InputOrigin(unranged::contains, defaults);
  }

  /** What evaluating the right side or default does; nothing for an input without one. */
  Optional<InstrumentedEncoding> explored(Definition definition) {
    return Optional.ofNullable(explored[definition.slot()]);
  }

  /** Encodes an expression over the package's variables, and some local names. */
  InstrumentedEncoding explore(Expr expression, Map<Binding, Encoded> locals) {
    return encoder.explore(expression, locals, variable -> requireNonNull(values[variable.slot()]));
  }

  private void bind(Input input, Term term) {
    inputs.put(input, term);
    if (!input.refinement().isNone()) {
      ranges.put(input, term.within(input.refinement()));
    }
  }

  private void encode(Definition definition) {
    Expr value = definition.value();
    InstrumentedEncoding own = value == null ? null : explore(value, Map.of());
    Term given = definition instanceof Input input ? inputs.get(input) : null;
    Encoded result = given != null ? Encoded.of(given) : requireNonNull(own).result();
    explored[definition.slot()] = own;
    values[definition.slot()] =
        new Encoded(result.has(), CompoundTerms.widen(result.value(), definition.type()));
  }
}
