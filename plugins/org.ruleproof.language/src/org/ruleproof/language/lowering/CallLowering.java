package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Builtins;
import org.ruleproof.core.expr.operators.Conversion;
import org.ruleproof.core.expr.operators.MakeDate;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.ChainLink;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;

/** Calls. The block's own callees hide the built-in functions, some of which hide conversions. */
final class CallLowering {
  /** The built-in functions that are meant even in a block with a type of their name. */
  private static final Set<String> HIDING_TYPES =
      Set.of(
          "abs add-months ceiling contains day first floor header last max min month months round size sum trailer year years"
              .split(" "));

  private final Scope scope;
  private final BlockContext context;

  /** Those lowered so far. The left side of an infix call is lowered before the call is met. */
  private final List<Expr> arguments = new ArrayList<>();

  CallLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  Expr call(Invocation node, @Nullable Type hint) {
    return call(node.getFunction(), node.getArguments(), hint, context.span(node));
  }

  Expr infix(Expr left, ChainLink link, Span place) {
    arguments.add(left);
    return call(link.getFunction(), List.of(link.getOperand()), null, place);
  }

  private Expr call(Name function, List<Expression> nodes, @Nullable Type hint, Span place) {
    String name = context.name(function);
    List<Callee> callees = scope.callees(name);
    if (callees.size() == 1) {
      return single(function, callees.get(0), nodes, place);
    }
    if (callees.isEmpty() && arguments.isEmpty() && isAlternatives(name)) {
      return alternatives(function, nodes, hint, place);
    }
    for (Expression node : nodes) {
      arguments.add(scope.lower(node, builtInHint(name)));
    }
    return callees.isEmpty() ? builtIn(function, place) : overloaded(function, callees, place);
  }

  private @Nullable Type builtInHint(String name) {
    boolean element =
        switch (name) {
          case "contains", "occurrences" -> arguments.size() == 1;
          case "replace" -> arguments.size() == 2;
          default -> false;
        };
    return element && arguments.get(0).type() instanceof Type.Container whole
        ? whole.element()
        : null;
  }

  private Expr single(Name function, Callee callee, List<Expression> nodes, Span place) {
    context.use(function, callee.symbol());
    List<Type> parameters = callee.parameters();
    int given = arguments.size() + nodes.size();
    if (given != parameters.size()) {
      for (Expression node : nodes) {
        int index = arguments.size();
        arguments.add(scope.lower(node, index < parameters.size() ? parameters.get(index) : null));
      }
      return mismatch(
          function,
          "takes %s, but here it gets %d"
              .formatted(TypeWording.count(parameters.size(), "argument"), given),
          place);
    }
    if (!arguments.isEmpty()) {
      arguments.set(0, scope.fit(function, arguments.get(0), parameters.get(0)));
    }
    nodes.forEach(node -> arguments.add(scope.check(node, parameters.get(arguments.size()))));
    return callee.call().apply(arguments, place);
  }

  /** Takes the overload that fits and whose parameters every other that fits would accept. */
  private Expr overloaded(Name function, List<Callee> overloads, Span place) {
    List<Type> types = Exprs.types(arguments);
    List<Callee> fitting = overloads.stream().filter(each -> each.accepts(types)).toList();
    for (Callee candidate : fitting) {
      if (fitting.stream().allMatch(other -> other.accepts(candidate.parameters()))) {
        context.use(function, candidate.symbol());
        return candidate.call().apply(arguments, place);
      }
    }
    context.use(function, overloads.get(0).symbol());
    Expr untyped = Untyped.spread(arguments, place);
    if (untyped != null) {
      return untyped;
    }
    if (fitting.isEmpty()) {
      return mismatch(function, "has no declaration that takes " + TypeWording.all(types), place);
    }
    context.error(
        Code.AMBIGUOUS_NAME,
        function,
        "several declarations of `%s` take %s"
            .formatted(context.name(function), TypeWording.all(types)));
    return Untyped.error(place, arguments);
  }

  private boolean isAlternatives(String name) {
    return name.equals("coalesce")
        || (name.equals("choose")
            && scope.dialect().ownFunctions().contains(BuiltInSymbols.CHOOSE));
  }

  private Expr alternatives(
      Name function, List<Expression> nodes, @Nullable Type hint, Span place) {
    boolean choice = context.name(function).equals("choose");
    context.use(function, choice ? BuiltInSymbols.CHOOSE : BuiltInSymbols.COALESCE);
    if (nodes.isEmpty()) {
      return mismatch(function, "needs at least one argument", place);
    }
    TypeUnifier alike = new TypeUnifier(scope, hint);
    nodes.forEach(node -> arguments.add(alike.lower(node, "arguments")));
    return choice
        ? new Expr.Choose(arguments, alike.type(), place)
        : new Expr.Coalesce(arguments, alike.type(), place);
  }

  private Expr builtIn(Name function, Span place) {
    String name = context.name(function);
    Optional<Operator> operator = Builtins.named(name);
    Symbol type = context.types().symbol(name);
    boolean converts = type != null && type.type() != null && yieldsTo(type.type(), name);
    if (operator.isPresent() && !converts) {
      context.use(function, BuiltInSymbols.of(operator.get()));
      return new BuiltInLowering(scope).call(operator.get(), arguments, place);
    }
    if (name.equals(BuiltInSymbols.OCCURRENCES.name()) && !converts) {
      context.use(function, BuiltInSymbols.OCCURRENCES);
      return new BuiltInLowering(scope).occurrences(arguments, place);
    }
    if (type != null && type.type() != null) {
      context.use(function, type);
      return new RangeCheck(name, context.refinements().named(name), Fault.Reason.DECLARED_RANGE)
          .around(conversion(type.type(), place));
    }
    if (name.equals("choose")) {
      context.error(
          Code.UNKNOWN_NAME,
          function,
          "`choose` exists only in the body of an action, or in a postcondition");
    } else {
      context.unknown(function, "function", scope::callables);
    }
    return Untyped.error(place, arguments);
  }

  /** Whether the call is a conversion to the block's type of that name. */
  private boolean yieldsTo(Type type, String name) {
    return !HIDING_TYPES.contains(name)
        && new Conversion(type).resultType(Exprs.types(arguments)) != null;
  }

  /** A date has no literal, so one that is written out as a text is read at once. */
  private Expr conversion(Type target, Span place) {
    if (target == Type.Basic.DATE && arguments.size() != 1) {
      return new OperatorLowering(scope).apply(MakeDate.OF_PARTS, arguments, place);
    }
    Expr call = new OperatorLowering(scope).apply(new Conversion(target), arguments, place);
    if (call.type() != Type.Basic.DATE
        || !(arguments.get(0) instanceof Expr.Constant constant
            && constant.value() instanceof Value.Text text)) {
      return call;
    }
    try {
      return new Expr.Constant(Literals.parse(text.text(), target), target, place);
    } catch (BadValue bad) {
      context.report(Finding.of(Code.TYPE_MISMATCH, constant.place(), "", bad.getMessage()));
      return Untyped.error(place, List.of());
    }
  }

  private Expr mismatch(Name function, String problem, Span place) {
    context.error(Code.TYPE_MISMATCH, function, "`" + context.name(function) + "` " + problem);
    return Untyped.error(place, arguments);
  }
}
