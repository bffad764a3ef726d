package org.ruleproof.ide.trial;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.OrderedConfigurator;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.LayoutRows.Asked;

/**
 * Asks the solver what each question can still be answered with. A question is judged without its
 * own answer, and without those that it shows or hides, since a new answer would replace them. In a
 * form that is filled in order, the later answers go too. Answers that are in error are left out
 * altogether.
 */
final class RemainingChoices {
  /** That an item is selected, with this value if there is one, after the other answers. */
  private record Proposal(
      FormInstance instance, Map<Variable, Value> others, Variable item, @Nullable Value value) {}

  private final Configurator configurator;
  private final Map<FormInstance, Map<Variable, Value>> answers = new HashMap<>();
  private final Map<String, Supplier<List<String>>> reasons = new HashMap<>();
  private final Set<String> required = new HashSet<>();

  RemainingChoices(Configurator configurator) {
    this.configurator = configurator;
  }

  Outlook outlook(List<Asked> questions) {
    Set<FormInstance> checked = new HashSet<>();
    for (Asked asked : questions) {
      Map<Variable, Value> given = answers(asked);
      if (checked.add(asked.instance())
          && configurator.canComplete(given) instanceof Possibility.Impossible proof) {
        return new Outlook(
            Set.of(), Set.of(), new RuleWording(asked.instance()).reasons(proof.because(), given));
      }
      examine(asked);
    }
    return new Outlook(Set.copyOf(reasons.keySet()), Set.copyOf(required), List.of());
  }

  /** Of what the outlook has found impossible. */
  List<String> why(String key) {
    return reasons.getOrDefault(key, List::of).get();
  }

  private Map<Variable, Value> answers(Asked asked) {
    return answers.computeIfAbsent(
        asked.instance(),
        instance -> {
          Map<Variable, Value> given = new LinkedHashMap<>();
          for (Item item : configurator.form().questions()) {
            Variable variable = item.variable();
            if (item.isAnswerable()
                && instance.state().isAnswered(variable)
                && !asked
                    .problems()
                    .has(instance.index().rowName(variable), TrialMessage.Tone.ERROR)) {
              given.put(variable, instance.state().value(variable));
            }
          }
          return given;
        });
  }

  private void examine(Asked asked) {
    FormInstance instance = asked.instance();
    Item item = asked.question().item();
    Variable variable = item.variable();
    String key = instance.key(item.name());
    Map<Variable, Value> others = without(asked, FormInstance.answerable(item));
    if (!instance.state().isSelected(variable)) {
      propose(key, new Proposal(instance, others, variable, null));
    }
    if (!asked.problems().isRequired(item.name())
        && configurator.canComplete(with(others, variable, Value.ABSENT))
            instanceof Possibility.Impossible) {
      required.add(key);
    }
    if (configurator.form().tick(variable) == null) {
      for (Value choice : InputRows.choices(variable.type())) {
        propose(InputRows.optionKey(key, choice), new Proposal(instance, others, variable, choice));
      }
    }
    Map<Variable, Value> beside =
        item.isAnswerable() || QuestionRows.takesOne(item, instance) ? others : null;
    for (Item option : QuestionRows.offered(asked.question(), instance)) {
      Map<Variable, Value> rest = beside != null ? beside : without(asked, List.of(option));
      propose(
          instance.key(option.name()), new Proposal(instance, rest, option.variable(), Value.TRUE));
    }
  }

  /** The same map where nothing has to go, as is so for most questions. */
  private Map<Variable, Value> without(Asked asked, List<Item> own) {
    Map<Variable, Value> given = answers(asked);
    List<Variable> changed = own.stream().map(Item::variable).toList();
    Set<Variable> replaced = new HashSet<>(changed);
    replaced.addAll(configurator.form().dependencies().recomp(changed));
    if (configurator instanceof OrderedConfigurator) {
      int last = asked.question().item().slot() + asked.question().item().options().size();
      given.keySet().stream().filter(later -> later.slot() > last).forEach(replaced::add);
    }
    replaced.retainAll(given.keySet());
    if (replaced.isEmpty()) {
      return given;
    }
    Map<Variable, Value> others = new LinkedHashMap<>(given);
    replaced.forEach(others::remove);
    return others;
  }

  private void propose(String key, Proposal proposal) {
    if (can(proposal) instanceof Possibility.Impossible proof) {
      reasons.put(
          key, () -> new RuleWording(proposal.instance).reasons(proof.because(), proposal.others));
    }
  }

  private Possibility can(Proposal proposal) {
    return proposal.value == null
        ? configurator.can(proposal.item, true, proposal.others)
        : configurator.canComplete(with(proposal.others, proposal.item, proposal.value));
  }

  private static Map<Variable, Value> with(
      Map<Variable, Value> others, Variable item, Value value) {
    Map<Variable, Value> all = new LinkedHashMap<>(others);
    all.put(item, value);
    return all;
  }
}
