package org.ruleproof.core.forms.comparing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;

/**
 * The text of a definition and of all that it rests on. What is worded alike means the same, which
 * the solver cannot see through recursion or a function from Java.
 *
 * @param whole false if it rests on a table, whose rows may be in another file
 */
record DefinitionText(Set<List<Object>> texts, boolean whole) {
  static DefinitionText of(EquationPackage rules, Definition root) {
    Set<List<Object>> texts = new HashSet<>();
    Set<Operator> operators = new HashSet<>();
    Set<Variable> met = new HashSet<>(Set.of(root.variable()));
    Deque<Definition> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Definition next = open.pop();
      Expr value = next.value();
      texts.add(List.of(next.name(), next.type(), textOf(value)));
      if (value != null) {
        Exprs.walkThroughCalls(
            value,
            part -> {
              if (part instanceof Expr.Read read && met.add(read.variable())) {
                open.push(rules.definitions().get(read.variable().slot()));
              } else if (part instanceof Expr.Call call) {
                texts.add(textOf(call.function()));
              } else if (part instanceof Expr.Apply apply) {
                operators.add(apply.operator());
              }
            });
      }
    }
    return new DefinitionText(texts, operators.stream().noneMatch(Table.class::isInstance));
  }

  boolean sameAs(DefinitionText other) {
    return whole && equals(other);
  }

  private static List<Object> textOf(Function function) {
    List<?> parameters =
        function.parameters().stream().map(p -> List.of(p.name(), p.type())).toList();
    return List.of(function.name(), parameters, function.result(), textOf(function.body()));
  }

  private static String textOf(@Nullable Expr expression) {
    return expression == null ? "" : expression.place().text();
  }
}
