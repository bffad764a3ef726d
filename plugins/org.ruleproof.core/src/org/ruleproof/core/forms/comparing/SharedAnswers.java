package org.ruleproof.core.forms.comparing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * One respondent for two versions of a form: the same value for questions and unknowns of the same
 * name.
 */
final class SharedAnswers {
  private final Terms terms;
  private final Map<String, Encoded> firstGiven = new HashMap<>();
  private final Map<List<Object>, Encoded> answers = new HashMap<>();
  private final Set<String> wholeNumbers = new HashSet<>();

  SharedAnswers(Terms terms, FormVersion... versions) {
    this.terms = terms;
    for (FormVersion version : versions) {
      version.form().declared().stream()
          .filter(item -> item.variable().type() == Type.Basic.INTEGER)
          .forEach(item -> wholeNumbers.add(version.name(item.variable())));
    }
  }

  /** Where its type lacks the value that the other version was given, there is no answer. */
  Encoded of(FormVersion version, Variable variable) {
    String name = version.name(variable);
    // Where one version takes whole numbers and the other any, both can be given the whole ones.
    boolean narrowed = variable.type() == Type.Basic.DECIMAL && wholeNumbers.contains(name);
    Type type = narrowed ? Type.Basic.INTEGER : variable.type();
    Value tick = version.form().tick(variable);
    return answers.computeIfAbsent(
        List.of(name, type, tick == null),
        absent -> {
          Encoded first = firstGiven.get(name);
          if (first != null && tick == null && !first.value().isConstant()) {
            Encoded converted = ValueMapping.convert(first, type);
            if (!converted.has().isFalse()) {
              return converted;
            }
          }
          Encoded own =
              new Encoded(
                  first == null ? terms.flag(name) : first.has(),
                  tick == null ? terms.variable(name, type) : terms.constant(tick, type));
          firstGiven.putIfAbsent(name, own);
          return own;
        });
  }
}
