package org.ruleproof.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.Answers;
import org.ruleproof.core.forms.Form;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.filling.Filling;
import org.ruleproof.core.forms.filling.Interview;
import org.ruleproof.core.forms.filling.JavaFailure;
import org.ruleproof.core.values.Value;
import picocli.CommandLine.Option;

/** {@code run} for a form: fills it, asking on a terminal for what it lacks. */
final class FormRun implements BlockRun {
  @Option(
      names = "--change",
      paramLabel = "NAME=VALUE",
      description = "Change an answer afterwards, and list what is recomputed.")
  private List<String> changes = new ArrayList<>();

  @Override
  public Set<String> options() {
    return Set.of("--set", "--want", "--explain", "--change");
  }

  @Override
  public Exit run(Block block, RunOptions options, Invocation call) {
    Form form = ((FormBlock) block).form();
    Map<Variable, Value> answers = answers(form, options.set().settings());
    Map<Variable, Value> later = answers(form, changes.stream().map(Setting::parse).toList());
    List<Variable> wanted = wanted(form, options.want());
    try (Filling filling = new Filling(form, answers, Extensions.load(), call.budget())) {
      if (call.isInteractive()) {
        Set<Variable> declined = new HashSet<>(answers.keySet());
        declined.removeIf(item -> answers.get(item) != Value.ABSENT);
        new FormDialogue(form, new Interview(filling, declined, answers.isEmpty()), call).hold();
      }
      List<Variable> recomputed = later.isEmpty() ? null : filling.change(later).recomputed();
      FilledForm filled = new FilledForm(filling, wanted, recomputed, options.explain());
      if (options.isJson()) {
        call.printJson(filled.json());
      } else {
        filled.print(call);
      }
      return filled.isValid() ? Exit.DONE : Exit.FAILED;
    } catch (JavaFailure failure) {
      throw Stop.with(Exit.FAILED, String.valueOf(failure.getMessage()));
    }
  }

  private static Map<Variable, Value> answers(Form form, List<Setting> settings) {
    Map<Variable, Value> answers = new LinkedHashMap<>();
    for (Setting setting : settings) {
      Map.Entry<Variable, Value> answer = Answers.parse(form, setting.name(), setting.text());
      answers.put(answer.getKey(), answer.getValue());
    }
    return answers;
  }

  private static List<Variable> wanted(Form form, List<String> names) {
    Map<String, Variable> known = new LinkedHashMap<>();
    form.variables().forEach(variable -> known.put(variable.name(), variable));
    return names.stream()
        .map(
            name ->
                Optional.ofNullable(known.get(name))
                    .orElseThrow(() -> Stop.unknown("item or variable", name, known.keySet())))
        .toList();
  }
}
