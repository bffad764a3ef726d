package org.ruleproof.core.forms.comparing;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;

/**
 * What an ordered form puts in its data, beside the answers.
 *
 * @param form has the ordered form's items, and the variables that the outputs read
 * @param approximations as an ordered form has them
 */
public record RecordedData(Form form, Map<Variable, String> approximations) {
  Set<String> approximationsBehind(Output output) {
    return output.behind(form).stream()
        .flatMap(variable -> Stream.ofNullable(approximations.get(variable)))
        .collect(Collectors.toSet());
  }
}
