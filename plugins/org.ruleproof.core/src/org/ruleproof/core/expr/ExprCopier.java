package org.ruleproof.core.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies an expression, with new bindings for the local names that it binds. A subclass replaces
 * the reads and calls that are to differ. Types stay as they are.
 */
public abstract class ExprCopier implements Expr.Visitor<Expr> {
  private final Map<Binding, Binding> bindings = new HashMap<>();

  protected ExprCopier() {}

  public final Expr copy(Expr expression) {
    return expression.accept(this);
  }

  protected final List<Expr> copy(List<Expr> expressions) {
    return expressions.stream().map(this::copy).toList();
  }

  /** A new binding, which the uses of the old one get from here on. */
  public final Binding rebind(Binding old) {
    Binding fresh = new Binding(old.name(), old.type());
    bindings.put(old, fresh);
    return fresh;
  }

  private @Nullable Expr copyIfAny(@Nullable Expr expression) {
    return expression == null ? null : copy(expression);
  }

  @Override
  public Expr constant(Expr.Constant constant) {
    return constant;
  }

  @Override
  public Expr read(Expr.Read read) {
    return read;
  }

  @Override
  public Expr local(Expr.Local local) {
    return new Expr.Local(bindings.getOrDefault(local.binding(), local.binding()), local.place());
  }

  @Override
  public Expr apply(Expr.Apply apply) {
    return new Expr.Apply(apply.operator(), copy(apply.parts()), apply.type(), apply.place());
  }

  @Override
  public Expr chain(Expr.Chain chain) {
    List<Expr.Link> links =
        chain.links().stream()
            .map(
                link ->
                    new Expr.Link(link.operator(), copy(link.operand()), link.type(), link.place()))
            .toList();
    return new Expr.Chain(copy(chain.first()), links, chain.place());
  }

  @Override
  public Expr junction(Expr.Junction junction) {
    return new Expr.Junction(junction.connective(), copy(junction.parts()), junction.place());
  }

  @Override
  public Expr choice(Expr.Choice choice) {
    List<Expr.Branch> branches =
        choice.branches().stream()
            .map(each -> new Expr.Branch(copy(each.condition()), copy(each.result()), each.place()))
            .toList();
    return new Expr.Choice(
        branches, copyIfAny(choice.otherwise()), choice.select(), choice.type(), choice.place());
  }

  @Override
  public Expr coalesce(Expr.Coalesce coalesce) {
    return new Expr.Coalesce(copy(coalesce.parts()), coalesce.type(), coalesce.place());
  }

  @Override
  public Expr hasValue(Expr.HasValue hasValue) {
    return new Expr.HasValue(copy(hasValue.operand()), hasValue.place());
  }

  @Override
  public Expr where(Expr.Where where) {
    List<Expr.Definition> definitions = new ArrayList<>();
    for (Expr.Definition each : where.definitions()) {
      Expr value = copy(each.value());
      definitions.add(new Expr.Definition(rebind(each.binding()), value));
    }
    return new Expr.Where(definitions, copy(where.body()), where.place());
  }

  @Override
  public Expr call(Expr.Call call) {
    return new Expr.Call(call.function(), copy(call.parts()), call.place());
  }

  @Override
  public Expr loop(Expr.Loop loop) {
    Expr source = copy(loop.source());
    Binding element = rebind(loop.binding());
    return new Expr.Loop(
        loop.gathering(),
        element,
        source,
        copyIfAny(loop.filter()),
        copy(loop.body()),
        loop.place());
  }

  @Override
  public Expr choose(Expr.Choose choose) {
    return new Expr.Choose(copy(choose.parts()), choose.type(), choose.place());
  }
}
