package org.ruleproof.core.forms.comparing;

import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;

/**
 * What an ordered form puts in its data, beside the answers.
 *
 * @param form has the ordered form's items, and the variables that the outputs read
 * @param approximations the unknowns that stand for something not modelled
 */
public record RecordedData(Form form, Set<Variable> approximations) {
  /** By name, which tells apart the ways of reading one: as a text, as a number. */
  Set<String> approximationsBehind(Output output) {
    return output.behind(form).stream()
        .filter(approximations::contains)
        .map(Variable::name)
        .collect(Collectors.toSet());
  }
}
