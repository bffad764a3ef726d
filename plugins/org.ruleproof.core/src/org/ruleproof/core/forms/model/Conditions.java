package org.ruleproof.core.forms.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Builds the conditions that only forms have, as plain expressions. */
public final class Conditions {
  private Conditions() {}

  /** {@code x selected}. */
  public static Expr selected(Variable variable, Span place) {
    return new Expr.HasValue(new Expr.Read(variable, place), place);
  }

  public static List<Expr> eachSelected(List<Variable> variables, Span place) {
    List<Expr> conditions = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      conditions.add(selected(variable, place));
    }
    return conditions;
  }

  /** {@code count(m)}, given the menu's options. */
  public static Expr count(List<Variable> options, Span place) {
    return Exprs.apply(Logic.COUNT, place, eachSelected(options, place));
  }

  /** That they all hold. */
  public static Expr all(List<Item.ShownIf> conditions) {
    return Guards.and(conditions.stream().map(each -> Exprs.holds(each.condition())).toList());
  }

  public static Expr not(Expr condition, Span place) {
    return new Expr.Apply(Logic.NOT, List.of(condition), Type.Basic.BOOLEAN, place);
  }

  /** The variable of {@code x selected}, or null for any other expression. */
  public static @Nullable Variable whatIsSelected(Expr condition) {
    return condition instanceof Expr.HasValue has && has.operand() instanceof Expr.Read read
        ? read.variable()
        : null;
  }

  /** The operand of {@code not}, or null for any other expression. */
  public static @Nullable Expr whatIsNegated(Expr condition) {
    return condition instanceof Expr.Apply apply && apply.operator() == Logic.NOT
        ? apply.parts().get(0)
        : null;
  }

  /** The variables whose values it reads, beyond asking whether they are selected. */
  public static Set<Variable> valuesRead(Expr expression) {
    Set<Expr> tested = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Variable> read = new LinkedHashSet<>();
    Exprs.walkThroughCalls(
        expression,
        part -> {
          if (part instanceof Expr.HasValue has) {
            tested.add(has.operand());
          } else if (part instanceof Expr.Read reading && !tested.remove(reading)) {
            read.add(reading.variable());
          }
        });
    return read;
  }

  /** Variables whose values it computes with, so that it plainly cannot hold without them. */
  public static Set<Variable> valuesNeeded(Expr condition) {
    Set<Variable> needed = new LinkedHashSet<>();
    Deque<Expr> conjuncts = new ArrayDeque<>(List.of(condition));
    Deque<Expr> operands = new ArrayDeque<>();
    while (!conjuncts.isEmpty()) {
      Expr next = bare(conjuncts.pop());
      if (next instanceof Expr.Junction junction && junction.connective() == Expr.Connective.AND) {
        conjuncts.addAll(junction.parts());
      } else {
        operands.add(next);
      }
    }
    while (!operands.isEmpty()) {
      Expr next = operands.pop();
      if (next instanceof Expr.Read read) {
        needed.add(read.variable());
      } else if (next instanceof Expr.Apply || next instanceof Expr.Chain) {
        operands.addAll(next.parts());
      }
    }
    return needed;
  }

  /** What {@link Exprs#holds} was applied to; else the condition itself. */
  public static Expr bare(Expr condition) {
    return condition instanceof Expr.Coalesce coalesce
            && coalesce.parts().size() == 2
            && coalesce.parts().get(1) instanceof Expr.Constant fallback
            && fallback.value() == Value.FALSE
        ? coalesce.parts().get(0)
        : condition;
  }
}
