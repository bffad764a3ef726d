package org.ruleproof.core.forms.comparing;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;

/**
 * Something that a form works out from its answers.
 *
 * @param facets expressions that together tell what it is, by what each tells. One that a version
 *     lacks has no value there
 */
public record Output(Map<String, Expr> facets) {
  public static Output of(Expr value) {
    return new Output(Map.of("", value));
  }

  /** The facets that have a value. */
  Map<String, Value> in(State state) {
    Map<String, Value> values = new LinkedHashMap<>();
    facets.forEach((name, facet) -> values.put(name, state.evaluate(facet)));
    values.values().removeIf(value -> value == Value.ABSENT);
    return values;
  }

  /** Its cone of influence, by slot. */
  Set<Variable> behind(Form form) {
    return behind(facets.values(), form);
  }

  static Set<Variable> behind(Collection<Expr> expressions, Form form) {
    Set<Variable> met = new TreeSet<>(Comparator.comparingInt(Variable::slot));
    Deque<Variable> open = new ArrayDeque<>();
    expressions.forEach(each -> open.addAll(Exprs.reads(each)));
    while (!open.isEmpty()) {
      Variable next = open.pop();
      if (met.add(next)) {
        open.addAll(form.dependencies().uses(next));
      }
    }
    return met;
  }
}
