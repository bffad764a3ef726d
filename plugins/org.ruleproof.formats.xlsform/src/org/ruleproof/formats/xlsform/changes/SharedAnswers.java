package org.ruleproof.formats.xlsform.changes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;

/**
 * One respondent for two versions of a survey: the same value for questions and unknowns of the
 * same name.
 */
final class SharedAnswers {
  private final Terms terms;
  private final Map<List<Object>, Encoded> answers = new HashMap<>();
  private final Set<String> wholeNumbers = new HashSet<>();

  SharedAnswers(Terms terms, LoweredSurvey... versions) {
    this.terms = terms;
    for (LoweredSurvey version : versions) {
      version.form().declared().stream()
          .filter(item -> item.variable().type() == Type.Basic.INTEGER)
          .forEach(item -> wholeNumbers.add(item.name()));
    }
  }

  Encoded of(LoweredSurvey version, Variable variable) {
    // Where one version takes whole numbers and the other any, both can be given the whole ones.
    boolean narrowed =
        variable.type() == Type.Basic.DECIMAL && wholeNumbers.contains(variable.name());
    Type type = narrowed ? Type.Basic.INTEGER : variable.type();
    return answers.computeIfAbsent(
        List.of(variable.name(), type),
        absent ->
            Encoding.anyAnswer(
                version.form(),
                terms,
                narrowed
                    ? new Variable(variable.name(), type, variable.slot(), variable.place())
                    : variable));
  }
}
