package org.ruleproof.core.forms.comparing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.model.WrittenAnswers;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;

/**
 * One of two versions that one respondent fills.
 *
 * @param rules the form that says which answers are valid
 * @param outputs the form whose variables the outputs read: the same, or one with the same items
 */
record PairedVersion(
    FormVersion rules, Encoding encodedRules, FormVersion outputs, Encoding encodedOutputs) {
  static PairedVersion of(
      FormVersion rules, FormVersion outputs, SharedEncoder encoder, SharedAnswers shared) {
    Encoding base = encoder.encoding(rules.form());
    Encoding encoded = base.with(rules.form(), variable -> shared.of(rules, variable));
    return new PairedVersion(
        rules,
        encoded,
        outputs,
        outputs == rules
            ? encoded
            : base.with(outputs.form(), variable -> shared.of(outputs, variable)));
  }

  List<Term> ranges() {
    return rules.form().ranges().stream().map(encodedRules::keeps).toList();
  }

  /** That no rule is violated. */
  List<Term> validity() {
    Stream<Term> own = rules.form().rules().stream().map(encodedRules::keeps);
    Stream<Term> more =
        outputs == rules
            ? Stream.empty()
            : outputs.form().rules().stream().map(encodedOutputs::keeps);
    return Stream.concat(own, more).toList();
  }

  /** Null if the run does not bear the model out. */
  @Nullable State replay(Model model, SharedAnswers shared, boolean valid, FormReplay replay) {
    State judged = stateOf(rules, model, shared, replay);
    if (valid && !judged.violations().isEmpty()) {
      return null;
    }
    return outputs == rules ? judged : stateOf(outputs, model, shared, replay);
  }

  /** The answers that count for an output, by their names in the new version. */
  Map<String, Value> answersBehind(Output output, State state) {
    Set<Variable> behind = output.behind(outputs.form());
    List<Item> answered =
        behind.stream()
            .flatMap(variable -> Stream.ofNullable(outputs.form().item(variable)))
            .filter(item -> item.isAnswerable() && state.isAnswered(item.variable()))
            .toList();
    return WrittenAnswers.of(answered, state, outputs::name);
  }

  private static State stateOf(
      FormVersion version, Model model, SharedAnswers shared, FormReplay replay) {
    Map<Variable, Value> answers = new HashMap<>();
    version.form().variables().stream()
        .filter(version::isOpen)
        .forEach(variable -> answers.put(variable, shared.of(version, variable).in(model)));
    return replay.of(version.form(), answers);
  }
}
