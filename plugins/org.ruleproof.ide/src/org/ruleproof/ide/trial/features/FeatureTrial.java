package org.ruleproof.ide.trial.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialMessage;
import org.ruleproof.ide.trial.TrialMessage.Tone;
import org.ruleproof.io.configurations.Configuration;

/**
 * A feature model that is being configured. One solver serves all the clicks, so each starts from
 * the product that the last one found. For one thread at a time.
 */
public final class FeatureTrial implements AutoCloseable {
  private final FeatureModel model;
  private final Form form;
  private final Budget budget;
  private final Configurator configurator;
  private final List<FeatureNode> nodes;
  private final Map<Variable, List<Variable>> alternatives;
  private final Map<Variable, Value> choices = new LinkedHashMap<>();

  public FeatureTrial(FeatureModel model, Budget budget) {
    this.model = model;
    this.budget = budget;
    form = model.form();
    configurator = model.configurator(budget);
    nodes = FeatureNodes.of(model);
    alternatives = alternatives(model);
  }

  /** For each member of a group that allows just one, all the members. */
  static Map<Variable, List<Variable>> alternatives(FeatureModel model) {
    Map<Variable, List<Variable>> groups = new HashMap<>();
    for (Rule rule : model.form().rules()) {
      if (rule.effect() instanceof Rule.Allow allow && allow.most() == 1) {
        allow.among().forEach(member -> groups.put(member, allow.among()));
      }
    }
    return groups;
  }

  /** Makes these the choices, less those that the model has no place for. */
  public void restore(Map<String, Value> named) {
    choices.clear();
    named.forEach(
        (name, value) -> {
          Item feature = form.named(name);
          if (feature != null
              && (value == Value.ABSENT
                  || parse(value.display(), feature.variable().type())
                      .equals(Optional.of(value)))) {
            choices.put(feature.variable(), value);
          }
        });
  }

  /** The value that a text is for a feature of a type, if it is one. */
  public static Optional<Value> parse(String text, Type type) {
    try {
      return Optional.of(Literals.parse(text, type));
    } catch (BadValue other) {
      return Optional.empty();
    }
  }

  /** A name that those before it force is no choice, unless the file says that it is one. */
  public void load(Configuration configuration) {
    choices.clear();
    boolean sifted =
        !configuration.tellsForced()
            && !(configurator.canComplete(configuration.choices())
                instanceof Possibility.Impossible);
    configuration
        .choices()
        .forEach(
            (feature, value) -> {
              if (!sifted || value != Value.TRUE || can(feature, false)) {
                choices.put(feature, value);
              }
            });
  }

  public Configuration configuration() {
    Map<Variable, Value> forced = new LinkedHashMap<>();
    List<FeatureState> states = states(configurator.status(choices));
    for (Item feature : form.items()) {
      FeatureState state = states.get(feature.slot());
      if (state == FeatureState.FORCED_OFF
          || (state == FeatureState.FORCED_ON && feature.kind() == Item.Kind.FEATURE)) {
        forced.put(feature.variable(), state.isOn() ? Value.TRUE : Value.ABSENT);
      }
    }
    return new Configuration(new LinkedHashMap<>(choices), forced, true);
  }

  /**
   * A click: from open to selected, to unselected, and back, passing over what is impossible. A
   * member of a group that allows one takes the place of the member that was selected. Otherwise
   * what is forced stays as it is.
   */
  public void click(int index) {
    Variable feature = form.variables().get(index);
    Value before = choices.remove(feature);
    if (before == Value.ABSENT || !can(feature, false)) {
      return;
    }
    if (before == null && form.tick(feature) != null) {
      select(index, Value.TRUE);
    } else if (can(feature, true)) {
      choices.put(feature, Value.ABSENT);
    }
  }

  /** Selects a feature with a value of its type, unless it is forced off. */
  public void select(int index, Value value) {
    Variable feature = form.variables().get(index);
    Map<Variable, Value> before = new LinkedHashMap<>(choices);
    choices.remove(feature);
    for (Variable other : alternatives.getOrDefault(feature, List.of())) {
      if (choices.get(other) != Value.ABSENT) {
        choices.remove(other);
      }
    }
    if (!can(feature, true)) {
      choices.clear();
      choices.putAll(before);
    } else if (value != Value.TRUE || can(feature, false)) {
      choices.put(feature, value);
    }
  }

  private boolean can(Variable feature, boolean selected) {
    return !(configurator.can(feature, selected, choices) instanceof Possibility.Impossible);
  }

  public FeatureSheet sheet() {
    Status status = configurator.status(choices);
    List<FeatureState> states = states(status);
    Map<String, Value> named = new LinkedHashMap<>();
    choices.forEach((feature, value) -> named.put(feature.name(), value));
    if (!status.consistent()) {
      String lead =
          choices.isEmpty()
              ? "The model has no valid product."
              : "Not valid: the choices contradict the model.";
      List<String> lines = new ArrayList<>(List.of(lead));
      lines.addAll(reasons(configurator.canComplete(choices)));
      return new FeatureSheet(
          nodes, states, named, Map.of(), new TrialMessage(Tone.ERROR, String.join("\n", lines)));
    }
    ProductCheck product = new ProductCheck(model, states, choices, budget);
    return new FeatureSheet(nodes, states, named, product.demands(), product.verdict());
  }

  private List<FeatureState> states(Status status) {
    FeatureState[] states = new FeatureState[form.items().size()];
    Arrays.fill(states, status.consistent() ? FeatureState.UNDECIDED : FeatureState.OPEN);
    Map.of(
            FeatureState.FORCED_ON,
            status.always(),
            FeatureState.FORCED_OFF,
            status.never(),
            FeatureState.OPEN,
            status.free())
        .forEach(
            (state, names) ->
                names.forEach(name -> states[requireNonNull(form.named(name)).slot()] = state));
    choices.forEach(
        (feature, value) ->
            states[feature.slot()] =
                value == Value.ABSENT ? FeatureState.UNSELECTED : FeatureState.SELECTED);
    return List.of(states);
  }

  /** Why a feature is forced, a line for each cause; else nothing. */
  public List<String> why(int index) {
    Variable feature = form.variables().get(index);
    List<String> lines = new ArrayList<>();
    if (configurator.canComplete(choices) instanceof Possibility.Impossible) {
      return lines;
    }
    for (boolean selected : List.of(true, false)) {
      Possibility other = configurator.can(feature, selected, choices);
      if (!choices.containsKey(feature) && other instanceof Possibility.Impossible) {
        lines.add(feature.name() + (selected ? " is forced off:" : " is forced on:"));
        lines.addAll(reasons(other));
      }
    }

    return lines;
  }

  /** The choices that the causes speak of, and then the causes. */
  private List<String> reasons(Possibility possibility) {
    List<Cause> causes =
        possibility instanceof Possibility.Impossible proof ? proof.because() : List.of();
    Set<Cause> cited = new HashSet<>(causes);
    Set<Variable> mentioned = new HashSet<>();
    form.rules().stream()
        .filter(rule -> cited.contains(rule.source()))
        .forEach(rule -> mentioned.addAll(rule.mentions()));
    List<String> lines = new ArrayList<>();
    choices.forEach(
        (feature, value) -> {
          if (mentioned.contains(feature)) {
            lines.add(
                value == Value.ABSENT
                    ? "You unselected " + feature.name()
                    : value == Value.TRUE
                        ? "You selected " + feature.name()
                        : "You set " + feature.name() + " to " + value.display());
          }
        });
    causes.stream()
        .sorted(Comparator.comparing(Cause::place, Span.READING_ORDER))
        .map(ProductCheck::cite)
        .forEach(lines::add);
    return lines.stream().map(line -> "• " + line).toList();
  }

  @Override
  public void close() {
    configurator.close();
  }
}
