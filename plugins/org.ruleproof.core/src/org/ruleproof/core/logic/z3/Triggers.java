package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Pattern;
import com.microsoft.z3.Quantifier;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses the patterns for which Z3 instantiates a quantifier (E-matching): each function that has
 * the bound variable itself as an argument.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Triggers {
  private final Context z3;
  private final Consumer<BoolExpr> assume;
  private final Map<Expr, Expr> names = new HashMap<>();

  Triggers(Context z3, Consumer<BoolExpr> assume) {
    this.z3 = z3;
    this.assume = assume;
  }

  /** {@code outer} are the variables of the quantifiers around it. */
  Pattern[] of(Expr variable, List<Expr> outer, Expr body) {
    List<Pattern> patterns = new ArrayList<>();
    for (Expr part : below(body)) {
      if (isFunction(part) && Arrays.asList(part.getArgs()).contains(variable)) {
        Expr[] arguments = part.getArgs();
        Predicate<Expr> varies = each -> each.equals(variable) || outer.contains(each);
        if (Stream.of(arguments)
            .allMatch(each -> varies.test(each) || fits(each, variable, outer))) {
          Arrays.setAll(arguments, i -> named(arguments[i], varies));
          patterns.add(z3.mkPattern(part.getFuncDecl().apply(arguments)));
        }
      }
    }
    return patterns.toArray(Pattern[]::new);
  }

  /** Whether it can stand beside the variable: it is ground, or is so once the outer are given. */
  private static boolean fits(Expr argument, Expr variable, List<Expr> outer) {
    List<Expr> parts = below(argument);
    return parts.stream().noneMatch(part -> part.isVar() || part.equals(variable))
        && (parts.stream().noneMatch(outer::contains)
            || parts.stream().noneMatch(part -> part.isBool() || part.isQuantifier()));
  }

  /** A pattern may hold no choice, and Z3 does not simplify it, so a ground term gets a name. */
  private Expr named(Expr argument, Predicate<Expr> varies) {
    if ((argument.isApp() && argument.getNumArgs() == 0)
        || below(argument).stream().anyMatch(varies)) {
      return argument;
    }
    return names.computeIfAbsent(
        argument,
        ground -> {
          Expr name = z3.mkFreshConst("ground", ground.getSort());
          assume.accept(z3.mkEq(name, ground));
          return name;
        });
  }

  private static boolean isFunction(Expr part) {
    return part.isApp()
        && (part.isSelect()
            || part.getFuncDecl().getDeclKind() == Z3_decl_kind.Z3_OP_UNINTERPRETED);
  }

  private static List<Expr> below(Expr root) {
    List<Expr> found = new ArrayList<>();
    Set<Integer> met = new HashSet<>();
    for (Deque<Expr> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
      Expr next = open.pop();
      if (met.add(next.getId())) {
        found.add(next);
        if (next instanceof Quantifier inner) {
          open.push(inner.getBody());
        } else if (next.isApp()) {
          open.addAll(List.of(next.getArgs()));
        }
      }
    }
    return found;
  }
}
