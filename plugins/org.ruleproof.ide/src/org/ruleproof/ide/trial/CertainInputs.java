package org.ruleproof.ide.trial;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;

/** The inputs that a package's results need whatever is answered, which can be asked together. */
final class CertainInputs {
  private CertainInputs() {}

  static Set<Input> of(EquationPackage rules) {
    Set<Variable> read = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>();
    rules.equations().forEach(equation -> open.add(equation.value()));
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (next instanceof Expr.Read variable) {
        read.add(variable.variable());
      } else if (next instanceof Expr.Apply || next instanceof Expr.Chain) {
        open.addAll(next.parts());

      } else if (!(next instanceof Expr.Call)) {
        // Of a choice, a junction, a loop or a `where`, only the first part is sure to be
        // evaluated.
        next.parts().stream().findFirst().ifPresent(open::add);
      }
    }
    return rules.inputs().stream()
        .filter(input -> read.contains(input.variable()))
        .collect(Collectors.toSet());
  }
}
