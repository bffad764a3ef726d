package org.ruleproof.core.forms.comparing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.forms.model.RulePrefixes;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;

/** One of two versions of an ordered form, encoded over the answers that they share. */
final class EncodedVersion {
  private final OrderedForm ordered;
  private final Form form;
  private final FormVersion names;
  private final Encoding encoding;
  private final Budget budget;
  private final Map<String, Side> visible = new LinkedHashMap<>();

  /** That each range and rule is kept, for both versions in one run. */
  private final List<Term> conditions;

  private final int firstRange;
  private final int firstRule;
  private final Map<Variable, Value> given = new HashMap<>();

  /** The last example. The next starts from it, and so costs only what differs. */
  private @Nullable State replayed;

  /** Adds its own to the conditions. */
  EncodedVersion(
      OrderedForm ordered,
      FormVersion names,
      Encoding encoding,
      List<Term> conditions,
      Budget budget) {
    this.ordered = ordered;
    this.form = ordered.form();
    this.names = names;
    this.encoding = encoding;
    this.conditions = conditions;
    this.budget = budget;
    ordered.stages().stream()
        .filter(stage -> stage.has(Stage.Trait.VISIBLE))
        .forEach(stage -> visible.put(stage.name(), new Side(stage)));
    firstRange = conditions.size();
    form.ranges().forEach(range -> conditions.add(encoding.keeps(range)));
    firstRule = conditions.size();
    form.rules().forEach(rule -> conditions.add(encoding.keeps(rule)));
  }

  /** The stages that appear on the screen, by name. */
  Map<String, Side> visible() {
    return visible;
  }

  /** A state that agrees with the model on some answers, which include all that they depend on. */
  private State replay(Model model, Set<Variable> wanted) {
    Map<Variable, Value> changes = encoding.answersIn(model);
    changes
        .entrySet()
        .removeIf(
            answer ->
                !wanted.contains(form.declaring(answer.getKey()))
                    || answer.getValue().equals(given.getOrDefault(answer.getKey(), Value.ABSENT)));
    given.putAll(changes);
    replayed = replayed == null ? State.of(form, given, budget) : replayed.with(changes);
    return replayed;
  }

  /** A stage in this version. */
  final class Side {
    final Stage stage;
    private final Map<String, Variable> options = new LinkedHashMap<>();

    private Side(Stage stage) {
      this.stage = stage;
      stage
          .offer()
          .options()
          .forEach(
              (choice, option) ->
                  options.put(names.renaming().ofOption(stage.name(), choice), option));
    }

    Term shown() {
      return encoding.holds(stage.shown());
    }

    Term filled() {
      return encoding.holds(stage.filled());
    }

    /** Empty outside any. */
    String sectionName() {
      Stage section = ordered.section(stage);
      return section == null ? "" : section.name();
    }

    Term inShownSection() {
      Stage section = ordered.section(stage);
      return encoding.holds(section == null ? Guards.TRUE : section.shown());
    }

    /** That its own rules are kept. */
    Term accepts() {
      RulePrefixes rules = ordered.prefixes(stage).after(firstRule);
      return encoding.terms().and(conditions.subList(rules.above(), rules.answered()));
    }

    /** Puts in force the rules above it. */
    void reach(BitSet inForce) {
      inForce.set(firstRange, firstRule + ordered.prefixes(stage).above());
    }

    /** By their names in the new version. */
    Map<String, Variable> options() {
      return options;
    }

    List<String> choicesBeyond(Side other) {
      return options().keySet().stream().filter(c -> !other.options().containsKey(c)).toList();
    }

    Term anyChosen(List<String> choices) {
      List<Variable> chosen = choices.stream().map(options()::get).toList();
      return encoding.holds(Guards.or(Conditions.eachSelected(chosen, stage.place())));
    }

    /** The answers and unknowns that decide whether it is shown and, if wanted, what it takes. */
    Set<Variable> behind(boolean withAnswer) {
      return form.dependencies()
          .answersRead(
              withAnswer
                  ? Stream.concat(stage.conditions(), Stream.of(stage.filled()))
                  : Stream.of(stage.shown()));
    }

    Set<String> approximationsAmong(Set<Variable> variables) {
      return variables.stream()
          .flatMap(variable -> Stream.ofNullable(ordered.approximations().get(variable)))
          .collect(Collectors.toSet());
    }

    /** The wanted answers of a model, replayed, so that those to hidden questions are dropped. */
    Map<String, Value> answers(Model model, Set<Variable> wanted) {
      State state = replay(model, wanted);
      Map<String, Value> answers = new LinkedHashMap<>();
      for (Variable variable : wanted) {
        Optional.ofNullable(ordered.stageOf(variable))
            .ifPresent(own -> answers.putAll(own.answerIn(state)));
      }
      return answers;
    }
  }
}
