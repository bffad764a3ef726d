package org.ruleproof.cli.running;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;

/** Finds the items and variables of a form that a command names. */
final class FormNames {
  private FormNames() {}

  static List<Variable> variables(Form form, List<String> names) {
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
