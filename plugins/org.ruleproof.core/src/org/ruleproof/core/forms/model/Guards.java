package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Builds two-valued conditions, folding constants so that they read as a person would write. */
public final class Guards {
  public static final Expr TRUE = Exprs.truth(true, Span.NONE);
  public static final Expr FALSE = Exprs.truth(false, Span.NONE);

  private Guards() {}

  public static Expr of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public static boolean isTrue(Expr condition) {
    return condition instanceof Expr.Constant constant && constant.value() == Value.TRUE;
  }

  public static boolean isFalse(Expr condition) {
    return condition instanceof Expr.Constant constant && constant.value() == Value.FALSE;
  }

  public static Expr not(Expr condition) {
    if (condition instanceof Expr.Constant) {
      return of(isFalse(condition));
    }
    Expr negated = Conditions.whatIsNegated(condition);
    return negated != null ? negated : Conditions.not(condition, condition.place());
  }

  public static Expr and(Expr... parts) {
    return and(List.of(parts));
  }

  public static Expr and(List<Expr> parts) {
    return join(Expr.Connective.AND, parts);
  }

  public static Expr or(Expr... parts) {
    return or(List.of(parts));
  }

  public static Expr or(List<Expr> parts) {
    return join(Expr.Connective.OR, parts);
  }

  private static Expr join(Expr.Connective connective, List<Expr> parts) {
    List<Expr> kept = new ArrayList<>();
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Expr part : parts) {
      if (part instanceof Expr.Constant) {
        if (isTrue(part) == connective.stopsAt()) {
          return part;
        }
      } else if (part instanceof Expr.Junction same && same.connective() == connective) {
        same.parts().stream().filter(seen::add).forEach(kept::add);
      } else if (seen.add(part)) {
        kept.add(part);
      }
    }
    if (kept.size() > 1) {
      return new Expr.Junction(connective, kept, kept.get(0).place());
    }
    return kept.isEmpty() ? of(!connective.stopsAt()) : kept.get(0);
  }

  /** {@code if test then yes else no}, with the test written once. */
  public static Expr choose(Expr test, Expr yes, Expr no) {
    if (test instanceof Expr.Constant) {
      return isTrue(test) ? yes : no;
    }
    if (yes instanceof Expr.Constant) {
      return isTrue(yes) ? or(test, no) : and(not(test), no);
    }
    if (no instanceof Expr.Constant) {
      return isTrue(no) ? or(not(test), yes) : and(test, yes);
    }
    return Exprs.ifElse(test, yes, no, test.place());
  }

  public static Expr same(Expr a, Expr b, Span place) {
    if (a instanceof Expr.Constant || b instanceof Expr.Constant) {
      return a instanceof Expr.Constant ? choose(a, b, not(b)) : choose(b, a, not(a));
    }
    return compare(a, Comparison.EQUAL, b, place);
  }

  /** False where an operand has no value. */
  public static Expr compare(Expr a, Comparison comparison, Expr b, Span place) {
    if (a instanceof Expr.Constant x && b instanceof Expr.Constant y) {
      return of(comparison.apply(new Value[] {x.value(), y.value()}) == Value.TRUE);
    }
    return Exprs.holds(Exprs.apply(comparison, place, a, b));
  }

  public static Expr either(Expr test, Expr yes, Expr no) {
    Span place = test.place();
    return firstOf(List.of(new Expr.Branch(test, yes, place), new Expr.Branch(TRUE, no, place)));
  }

  /** The value of the first branch that holds, where one is known to. */
  public static Expr firstOf(List<Expr.Branch> branches) {
    Expr last = branches.get(branches.size() - 1).result();
    List<Expr.Branch> tested = new ArrayList<>(branches.subList(0, branches.size() - 1));
    if (tested.isEmpty()) {
      return last;
    }
    Type type =
        Objects.requireNonNull(
            Type.joinAll(branches.stream().map(branch -> branch.result().type()).toList()));
    if (last instanceof Expr.Choice more && more.otherwise() != null) {
      tested.addAll(more.branches());
      last = more.otherwise();
    }
    return new Expr.Choice(tested, last, tested.size() > 1, type, tested.get(0).place());
  }
}
