package org.ruleproof.core.expr;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * A typed expression. It either has a value or has none ({@link Value#ABSENT}); a missing value
 * spreads to whatever needs it, and only {@link HasValue} and {@link Coalesce} look at one. Runs of
 * one operator are flat, so depth follows the nesting that was written.
 */
public sealed interface Expr {
  Type type();

  Span place();

  /** The direct parts, in written order. A call's are its arguments. */
  List<Expr> parts();

  <R> R accept(Visitor<R> visitor);

  /** A pass that must cover every case. */
  interface Visitor<R> {
    R constant(Constant constant);

    R read(Read read);

    R local(Local local);

    R apply(Apply apply);

    R chain(Chain chain);

    R junction(Junction junction);

    R choice(Choice choice);

    R coalesce(Coalesce coalesce);

    R hasValue(HasValue hasValue);

    R where(Where where);

    R call(Call call);

    R loop(Loop loop);

    R choose(Choose choose);
  }

  /** A literal; the value may be {@link Value#ABSENT}. */
  record Constant(Value value, Type type, Span place) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** The value of one of the block's variables. */
  record Read(Variable variable, Span place) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }
  }

  /** The value of a local name. */
  record Local(Binding binding, Span place) implements Expr {
    @Override
    public Type type() {
      return binding.type();
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.local(this);
    }
  }

  /** An operator on operands, which are all evaluated, left to right. */
  record Apply(Operator operator, List<Expr> parts, Type type, Span place) implements Expr {
    public Apply {
      parts = List.copyOf(parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.apply(this);
    }
  }

  /** Applies a binary operator to what precedes it and to {@code operand}, giving {@code type}. */
  record Link(Operator operator, Expr operand, Type type, Span place) {}

  /** Binary operators that group to the left: {@code a + b - c}. It has at least one link. */
  record Chain(Expr first, List<Link> links, Span place) implements Expr {
    public Chain {
      links = List.copyOf(links);
    }

    @Override
    public Type type() {
      return links.get(links.size() - 1).type();
    }

    @Override
    public List<Expr> parts() {
      return Stream.concat(Stream.of(first), links.stream().map(Link::operand)).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.chain(this);
    }
  }

  /** The operators that stop early. {@code a implies b implies c} groups to the right. */
  enum Connective {
    AND,
    OR,
    IMPLIES;

    /** The value of an operand, other than the last, at which evaluation stops. */
    public boolean stopsAt() {
      return this == OR;
    }

    /** The result when it stops early. */
    public boolean earlyResult() {
      return this != AND;
    }
  }

  /** One or more conditions joined by one connective. */
  record Junction(Connective connective, List<Expr> parts, Span place) implements Expr {
    public Junction {
      parts = List.copyOf(parts);
    }

    @Override
    public Type type() {
      return Basic.BOOLEAN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.junction(this);
    }
  }

  /** One {@code when}, or the {@code then} of an {@code if}. */
  record Branch(Expr condition, Expr result, Span place) {}

  /**
   * The result of the first branch whose condition holds. With none, and no {@code otherwise}, it
   * faults.
   *
   * @param select whether it was written as {@code select} and not as {@code if}
   */
  record Choice(
      List<Branch> branches, @Nullable Expr otherwise, boolean select, Type type, Span place)
      implements Expr {
    public Choice {
      branches = List.copyOf(branches);
    }

    @Override
    public List<Expr> parts() {
      Stream<Expr> pairs =
          branches.stream().flatMap(branch -> Stream.of(branch.condition(), branch.result()));
      return Stream.concat(pairs, Stream.ofNullable(otherwise)).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(this);
    }
  }

  /** The first part that has a value. */
  record Coalesce(List<Expr> parts, Type type, Span place) implements Expr {
    public Coalesce {
      parts = List.copyOf(parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.coalesce(this);
    }
  }

  /** Whether the operand has a value. */
  record HasValue(Expr operand, Span place) implements Expr {
    @Override
    public Type type() {
      return Basic.BOOLEAN;
    }

    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.hasValue(this);
    }
  }

  /** One equation of a {@code where}. */
  record Definition(Binding binding, Expr value) {}

  /** A body with local definitions, evaluated by need. Each may use only those before it. */
  record Where(List<Definition> definitions, Expr body, Span place) implements Expr {
    public Where {
      definitions = List.copyOf(definitions);
    }

    @Override
    public Type type() {
      return body.type();
    }

    @Override
    public List<Expr> parts() {
      return Stream.concat(Stream.of(body), definitions.stream().map(Definition::value)).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.where(this);
    }
  }

  /** A call. Arguments are evaluated by need; all of them, if Java supplies the function. */
  record Call(Function function, List<Expr> parts, Span place) implements Expr {
    public Call {
      parts = List.copyOf(parts);
    }

    @Override
    public Type type() {
      return function.result();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** What a loop makes of its body's values. {@code ALL} and {@code SOME} stop early. */
  enum Gathering {
    ALL,
    SOME,
    LIST
  }

  /** {@code all x in xs: c}, {@code some x in xs: c} or {@code [e for x in xs if c]}. */
  record Loop(
      Gathering gathering,
      Binding binding,
      Expr source,
      @Nullable Expr filter,
      Expr body,
      Span place)
      implements Expr {
    @Override
    public Type type() {
      return gathering == Gathering.LIST ? new Type.ListOf(body.type()) : Basic.BOOLEAN;
    }

    @Override
    public List<Expr> parts() {
      return filter == null ? List.of(source, body) : List.of(source, filter, body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.loop(this);
    }
  }

  /** Any one of the parts: an action's {@code choose}. */
  record Choose(List<Expr> parts, Type type, Span place) implements Expr {
    public Choose {
      parts = List.copyOf(parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choose(this);
    }
  }
}
