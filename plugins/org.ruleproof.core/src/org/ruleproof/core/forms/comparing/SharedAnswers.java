package org.ruleproof.core.forms.comparing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;

/**
 * One respondent for two versions of a form: the same value for questions and unknowns of the same
 * name.
 */
final class SharedAnswers {
  private final Terms terms;
  private final Map<List<Object>, Encoded> answers = new HashMap<>();
  private final Set<String> wholeNumbers = new HashSet<>();

  SharedAnswers(Terms terms, Form... versions) {
    this.terms = terms;
    for (Form version : versions) {
      version.declared().stream()
          .filter(item -> item.variable().type() == Type.Basic.INTEGER)
          .forEach(item -> wholeNumbers.add(item.name()));
    }
  }

  Encoded of(Form version, Variable variable) {
    // Where one version takes whole numbers and the other any, both can be given the whole ones.
    boolean narrowed =
        variable.type() == Type.Basic.DECIMAL && wholeNumbers.contains(variable.name());
    Type type = narrowed ? Type.Basic.INTEGER : variable.type();
    return answers.computeIfAbsent(
        List.of(variable.name(), type),
        absent ->
            Encoding.anyAnswer(
                version,
                terms,
                narrowed
                    ? new Variable(variable.name(), type, variable.slot(), variable.place())
                    : variable));
  }
}
