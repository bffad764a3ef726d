package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.EveryValue;
import org.ruleproof.core.expr.operators.ListFunction;
import org.ruleproof.core.expr.operators.RangeTest;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Generator;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.ProgramBlock;
import org.ruleproof.language.rules.Quantified;
import org.ruleproof.language.rules.Where;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** The expressions that bind names: {@code where}, quantifiers and comprehensions. */
final class BinderLowering {
  private final Scope outer;
  private final Scope inner;
  private final BlockContext context;

  BinderLowering(Scope outer) {
    this.outer = outer;
    this.inner = outer.child();
    this.context = outer.context();
  }

  /** The equations stand in any order, as a package's do, and see each other. */
  Expr where(Where node, @Nullable Type hint) {
    Map<Equation, Symbol> symbols = new HashMap<>();
    Map<Equation, Binding> bindings = new HashMap<>();
    for (Equation equation : node.getBindings()) {
      Symbol symbol = context.declare(SymbolKind.LOCAL, equation.getName(), equation);
      symbols.put(equation, symbol);
      inner.define(symbol, use -> local(bindings.get(equation), symbol, use));
    }
    List<Expr.Definition> definitions = new ArrayList<>();
    for (Equation equation :
        DefinitionOrder.of(node.getBindings(), Equation::getName, Equation::getValue, context)) {
      Expr value = inner.infer(equation.getValue());
      Symbol symbol = Objects.requireNonNull(symbols.get(equation)).typed(value.type());
      Binding binding = new Binding(symbol.name(), value.type());
      bindings.put(equation, binding);
      definitions.add(new Expr.Definition(binding, value));
    }
    return new Expr.Where(definitions, inner.lower(node.getBody(), hint), context.span(node));
  }

  private Expr local(@Nullable Binding binding, Symbol symbol, Span use) {
    if (binding != null) {
      return new Expr.Local(binding, use);
    }
    String message = "`" + symbol.name() + "` depends on itself in this `where`";
    context.report(Finding.of(Code.CYCLE, symbol.place(), symbol.name(), message));
    return Untyped.error(use, List.of());
  }

  Expr quantified(Quantified node) {
    Symbol type = typeNamedBy(node.getCollection());
    Expr source =
        type == null
            ? new RangeLowering(outer).source(node.getCollection())
            : valuesOf(Objects.requireNonNull(type.type()), context.span(node.getCollection()));
    Binding binding = element(node.getVariable().getName(), node.getCollection(), source);
    Refinement range = type == null ? Refinement.NONE : context.refinements().named(type.name());
    Expr each = new Expr.Local(binding, source.place());
    Expr filter = range.isNone() ? null : Exprs.apply(new RangeTest(range), source.place(), each);
    Expr.Gathering gathering =
        node.getQuantifier().equals("all") ? Expr.Gathering.ALL : Expr.Gathering.SOME;
    return new Expr.Loop(
        gathering, binding, source, filter, inner.condition(node.getBody()), context.span(node));
  }

  /** In a program, a quantifier may go over all the values of a type. */
  private @Nullable Symbol typeNamedBy(Expression collection) {
    if (!(collection instanceof Name name)
        || outer.symbol(context.name(name)) != null
        || EcoreUtil2.getContainerOfType(name, ProgramBlock.class) == null) {
      return null;
    }
    Symbol type = context.types().symbol(context.name(name));
    if (type == null || type.type() == null) {
      return null;
    }
    context.use(name, type);
    return type;
  }

  private static Expr valuesOf(Type type, Span place) {
    if (type instanceof Type.Enumeration || type == Type.Basic.BOOLEAN) {
      List<Value> few =
          type instanceof Type.Enumeration named
              ? named.values()
              : List.of(Value.FALSE, Value.TRUE);
      return new Expr.Constant(ListValue.of(few), new Type.ListOf(type), place);
    }
    return Exprs.apply(new EveryValue(type), place);
  }

  Expr comprehension(Bracketed list, @Nullable Type hint) {
    context.budget().require(Limit.NESTING, list.getGenerators().size());
    return comprehension(list, 0, hint instanceof Type.Container whole ? whole.element() : null);
  }

  /** Each generator is a loop around the next, whose lists it joins. */
  private Expr comprehension(Bracketed list, int generator, @Nullable Type wanted) {
    Generator node = list.getGenerators().get(generator);
    Expr source = new RangeLowering(outer).source(node.getCollection());
    Binding binding = element(node.getVariable().getName(), node.getCollection(), source);
    Expr filter = node.getFilter() == null ? null : inner.condition(node.getFilter());
    boolean innermost = generator == list.getGenerators().size() - 1;
    Expr body =
        innermost
            ? inner.lower(list.getElements().get(0), wanted)
            : new BinderLowering(inner).comprehension(list, generator + 1, wanted);
    Span place = context.span(list);
    Expr loop = new Expr.Loop(Expr.Gathering.LIST, binding, source, filter, body, place);
    return innermost ? loop : Exprs.apply(ListFunction.FLATTEN, place, loop);
  }

  private Binding element(Name variable, Expression collection, Expr source) {
    Type type = Type.Basic.NOTHING;
    if (source.type() instanceof Type.Container container) {
      type = container.element();
    } else if (source.type() != Type.Basic.NOTHING) {
      context.error(
          Code.TYPE_MISMATCH,
          collection,
          "%s is %s, but a list or a set is needed here"
              .formatted(TypeWording.quote(source.place()), TypeWording.a(source.type())));
    }
    return inner.bind(SymbolKind.LOCAL, variable, variable, type);
  }
}
