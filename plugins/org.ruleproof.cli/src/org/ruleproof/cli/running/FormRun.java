package org.ruleproof.cli.running;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Extensions;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.options.Setting;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.run.Filling;
import org.ruleproof.core.forms.run.Interview;
import org.ruleproof.core.forms.run.JavaFailure;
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
    FormBlock blank = (FormBlock) block;
    Form form = blank.form();
    Map<Variable, Value> answers = Setting.answers(options.set().settings(), form);
    Map<Variable, Value> later =
        Setting.answers(changes.stream().map(Setting::parse).toList(), form);
    List<Variable> wanted = wanted(form, options.want());
    try (Filling filling = blank.fill(answers, Extensions.load(), call.budget())) {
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
      throw CommandFailure.with(Exit.FAILED, String.valueOf(failure.getMessage()));
    }
  }

  private static List<Variable> wanted(Form form, List<String> names) {
    Map<String, Variable> known = new LinkedHashMap<>();
    form.variables().forEach(variable -> known.put(variable.name(), variable));
    return names.stream()
        .map(
            name ->
                Optional.ofNullable(known.get(name))
                    .orElseThrow(
                        () -> CommandFailure.unknown("item or variable", name, known.keySet())))
        .toList();
  }
}
