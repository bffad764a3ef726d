package org.ruleproof.language.lowering.programs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.symbols.Symbol;

/** Lowers the arguments of one leaf or {@code using}, and numbers the variables that they read. */
final class ArgumentLowering {
  private final BlockContext context;
  private final Scope scope;
  private final Map<String, Variable> read = new LinkedHashMap<>();

  /**
   * The symbols are those of the variables in sight, with their types. The first of a name wins.
   */
  ArgumentLowering(BlockContext context, Map<Symbol, Type> inSight) {
    this.context = context;
    this.scope = context.scope().child();
    inSight.forEach(
        (symbol, type) -> {
          if (scope.symbol(symbol.name()) == null) {
            scope.define(symbol, use -> read(symbol.name(), type, use));
          }
        });
  }

  Scope scope() {
    return scope;
  }

  /** The variables read so far. */
  List<Variable> inputs() {
    return List.copyOf(read.values());
  }

  /** A variable that is out of sight is read all the same, so that R2 refuses it. */
  Expr ofLeaf(NodeVariable argument, Wires wires) {
    Expression computed = wires.computed(argument);
    if (computed == null) {
      Name name = argument.getName();
      return read(context.name(name), wires.type(argument), context.span(name));
    }
    Dialect wired =
        new Dialect() {
          @Override
          public @Nullable Expr intercept(Expression node, Scope inner) {
            return node instanceof Name name && wires.isStray(name, inner)
                ? read(context.name(name), Type.Basic.NOTHING, context.span(name))
                : null;
          }
        };
    return scope.child(wired).check(computed, wires.wanted(argument));
  }

  private Expr read(String name, Type type, Span use) {
    int slot = read.size();
    return new Expr.Read(
        read.computeIfAbsent(name, key -> new Variable(key, type, slot, use)), use);
  }
}
