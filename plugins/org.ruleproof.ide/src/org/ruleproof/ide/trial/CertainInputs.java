package org.ruleproof.ide.trial;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;

/** The inputs that a package's results need whatever is answered, which can be asked together. */
final class CertainInputs {
  /** Past this depth of calls, an input is asked for when a run comes to it. */
  private static final int DEEPEST = 50;

  /** For each function, the parameters that it is sure to evaluate. */
  private final Map<Function, Set<Object>> strict = new HashMap<>();

  private CertainInputs() {}

  static List<Input> of(EquationPackage rules) {
    CertainInputs analysis = new CertainInputs();
    Set<Object> read = new HashSet<>();
    rules.equations().forEach(equation -> analysis.addReads(equation.value(), read, 0));
    return rules.inputs().stream().filter(input -> read.contains(input.variable())).toList();
  }

  /** Adds the variables and local names that are sure to be read. */
  private void addReads(Expr expression, Set<Object> read, int depth) {
    if (expression instanceof Expr.Read variable) {
      read.add(variable.variable());
    } else if (expression instanceof Expr.Local local) {
      read.add(local.binding());
    } else if (expression instanceof Expr.Where where) {
      addReads(where.body(), read, depth);
      for (Expr.Definition definition : Lists.reverse(where.definitions())) {
        if (read.contains(definition.binding())) {
          addReads(definition.value(), read, depth);
        }
      }
    } else if (expression instanceof Expr.Call call) {
      Set<Object> inside = readsOf(call.function(), depth);
      for (int i = 0; i < call.parts().size(); i++) {
        if (inside.contains(call.function().parameters().get(i))) {
          addReads(call.parts().get(i), read, depth);
        }
      }
      inside.stream().filter(Variable.class::isInstance).forEach(read::add);
    } else {
      // Of a choice, a junction or a loop, only the first part is sure to be evaluated.
      boolean all = expression instanceof Expr.Apply || expression instanceof Expr.Chain;
      expression.parts().stream()
          .limit(all ? Long.MAX_VALUE : 1)
          .forEach(part -> addReads(part, read, depth));
    }
  }

  private Set<Object> readsOf(Function function, int depth) {
    Expr body = function.body();
    if (strict.putIfAbsent(function, Set.of()) == null && body != null && depth < DEEPEST) {
      Set<Object> read = new HashSet<>();
      addReads(body, read, depth + 1);
      strict.put(function, read);
    }
    return strict.getOrDefault(function, Set.of());
  }
}
