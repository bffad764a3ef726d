package org.ruleproof.language.lowering.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.dataflow.Axis;
import org.ruleproof.core.dataflow.Family;
import org.ruleproof.core.dataflow.NamedConstant;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.expr.operators.IntegerRange;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.BoundVariable;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FamilyIndex;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** The indices of declarations, and what is worked out for each member of a family. */
final class FamilyLowering {
  private final BlockContext context;
  private final List<NamedConstant> constants;
  private final int indexSlot;
  private long members;

  FamilyLowering(BlockContext context, List<NamedConstant> constants, int indexSlot) {
    this.context = context;
    this.constants = constants;
    this.indexSlot = indexSlot;
  }

  /** A family that is in error, or too large, has no members. */
  Family family(Name name, List<FamilyIndex> indices, int first) {
    List<Axis> axes = new ArrayList<>();
    long size = 1;
    for (FamilyIndex index : indices) {
      Axis axis = axis(index.getCollection(), size);
      axes.add(axis);
      size *= axis.size();
    }
    members += axes.isEmpty() ? 0 : size;
    return new Family(context.name(name), first, axes);
  }

  /** The scope of a declaration, in which its indices have names. */
  Scope scope(Scope outer, List<FamilyIndex> indices, Family family) {
    Scope scope = outer.child();
    for (int i = 0; i < indices.size(); i++) {
      BoundVariable node = indices.get(i).getVariable();
      Symbol symbol = context.declare(SymbolKind.LOCAL, node.getName(), node);
      Type type = family.axes().get(i).type();
      scope.define(symbol, new Variable(symbol.name(), type, indexSlot + i, symbol.place()));
    }
    return scope;
  }

  /** Lowers indices that select from a family: all that it has, or if allowed, the first few. */
  static List<Expr> indices(
      Family family, Name use, List<Expression> nodes, boolean all, Scope scope) {
    int count = family.axes().size();
    if (nodes.size() > count || (all && nodes.size() < count)) {
      String message =
          count == 0
              ? "`%s` is no family, and takes no index".formatted(family.name())
              : "`%s` is a family; name one member, as in `%s%s`"
                  .formatted(family.name(), family.name(), "[...]".repeat(count));
      scope.context().error(Code.TYPE_MISMATCH, use, message);
    }
    return IntStream.range(0, nodes.size())
        .mapToObj(
            i ->
                scope.check(
                    nodes.get(i), i < count ? family.axes().get(i).type() : Type.Basic.NOTHING))
        .toList();
  }

  /**
   * Does something with the values that expressions have for one member. What goes wrong is
   * reported there, after the given words.
   */
  <T> Optional<T> evaluate(
      List<Expr> expressions,
      List<Value> indices,
      EObject node,
      String trouble,
      Function<List<Value>, T> use) {
    // They may call a function, whose body is whole only if nothing is amiss.
    if (context.hasErrors()) {
      return Optional.empty();
    }
    int firstConstant = indexSlot - constants.size();
    Environment known =
        variable ->
            variable.slot() < indexSlot
                ? constants.get(variable.slot() - firstConstant).value()
                : indices.get(variable.slot() - indexSlot);
    try {
      List<Value> values =
          expressions.stream()
              .map(each -> Machine.evaluate(each, known, context.budget()))
              .toList();
      return values.contains(Value.ABSENT) ? Optional.empty() : Optional.of(use.apply(values));
    } catch (Fault | BadValue bad) {
      context.error(Code.TYPE_MISMATCH, node, trouble + ": " + bad.getMessage());
    } catch (LimitExceeded exceeded) {
      context.report(Finding.limit(context.span(node), exceeded));
    }
    return Optional.empty();
  }

  /** Each of its values stands for so many members. */
  private Axis axis(Expression node, long each) {
    Expr values = values(node);
    Type type =
        values.type() instanceof Type.Container whole ? whole.element() : Type.Basic.NOTHING;
    if (!(values.type() instanceof Type.Container) && values.type() != Type.Basic.NOTHING) {
      context.error(
          Code.TYPE_MISMATCH,
          node,
          "a family goes over a range, a list, a set or an enumeration, as in `[i in 1..N]`");
    }
    Function<List<Value>, List<Value>> counted =
        whole -> {
          List<Value> elements = ((Elements) whole.get(0)).elements();
          context.budget().require(Limit.MEMBERS, members + each * elements.size());
          return elements;
        };
    return new Axis(
        type,
        evaluate(List.of(values), List.of(), node, "these indices will not do", counted)
            .orElse(List.of()));
  }

  private Expr values(Expression node) {
    if (node instanceof Name name && context.scope().symbol(context.name(name)) == null) {
      Symbol symbol = context.types().symbol(context.name(name));
      if (symbol != null && symbol.type() instanceof Type.Enumeration type) {
        context.use(name, symbol);
        List<Value.Symbol> literals =
            IntStream.range(0, type.literals().size())
                .mapToObj(i -> new Value.Symbol(type, i))
                .toList();
        return new Expr.Constant(ListValue.of(literals), new Type.ListOf(type), context.span(node));
      }
    }
    return node instanceof Interval range ? integers(range) : context.scope().infer(node);
  }

  /** A range that is too long for a family is cut short, but not so far that it would do. */
  private Expr integers(Interval node) {
    Span place = context.span(node);
    Range range = context.scope().range(node, Type.Basic.INTEGER);
    if (range == null || !(range.low() instanceof Num low && range.high() instanceof Num high)) {
      if (range != null) {
        context.error(
            Code.TYPE_MISMATCH, node, "a family needs both ends of its range, as in `1..N`");
      }
      return Untyped.error(place, List.of());
    }
    Num from = node.getDots().startsWith("<") ? low.plus(Num.ONE) : low;
    Num to = node.getDots().endsWith("<") ? high.minus(Num.ONE) : high;
    Num enough = from.plus(Num.of(context.budget().allowed(Limit.MEMBERS)));
    return Exprs.apply(
        IntegerRange.CLOSED,
        place,
        Exprs.number(from, place),
        Exprs.number(to.compare(enough) < 0 ? to : enough, place));
  }
}
