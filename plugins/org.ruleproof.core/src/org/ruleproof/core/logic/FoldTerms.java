package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Builds loops over lists and sets of any size. Lists that are joined, chosen or made by another
 * loop are taken apart first, so that all that is said about one input is said in {@link FoldCall}s
 * over it.
 */
public final class FoldTerms {
  /** How many terms are looked through. It bounds the recursion too. */
  private static final int REACH = 200;

  private static final String EVERY_VALUE = "every value";

  private final Terms terms;
  private final FoldCall.Kind kind;

  /** The values that count, in order; a run of them is gathered already. */
  private final List<Member> parts = new ArrayList<>();

  /** Of the result, if that is a list. */
  private final Type.@Nullable ListOf list;

  private int reach = REACH;

  private FoldTerms(FoldCall.Kind kind, Term container, Function<Term, Member> body) {
    this(kind, container, body, null);
  }

  private FoldTerms(
      FoldCall.Kind kind, Term container, Function<Term, Member> body, Type.@Nullable ListOf list) {
    this.list = list;
    this.kind = kind;
    terms = container.terms();
    add(terms.truth(true), container, body);
  }

  /** Whether the condition holds of every element. */
  public static Term all(Term container, UnaryOperator<Term> condition) {
    return container
        .terms()
        .and(
            new FoldTerms(
                    FoldCall.Kind.ALL, container, element -> Member.of(condition.apply(element)))
                .parts.stream().map(part -> part.present().implies(part.value())).toList());
  }

  public static Term some(Term container, UnaryOperator<Term> condition) {
    return all(container, element -> condition.apply(element).not()).not();
  }

  public static Term sum(Term container, Function<Term, Member> body) {
    return Member.sum(container.terms(), new FoldTerms(FoldCall.Kind.SUM, container, body).parts);
  }

  /** The least or greatest element; a placeholder if there is none. */
  public static Term extreme(Term container, boolean least) {
    Type type = ((Type.Container) container.type()).element();
    List<Member> parts =
        new FoldTerms(least ? FoldCall.Kind.MIN : FoldCall.Kind.MAX, container, Member::of).parts;
    return Member.extreme(container.terms().placeholder(type), parts, least);
  }

  public static Term list(Term container, Function<Term, Member> body, Type.ListOf type) {
    Term empty = container.terms().placeholder(type);
    Function<Term, Member> widened =
        body.andThen(
            member ->
                new Member(member.present(), CompoundTerms.widen(member.value(), type.element())));
    return new FoldTerms(FoldCall.Kind.LIST, container, widened, type)
        .parts.stream()
            .map(part -> part.present().pick(part.value(), empty))
            .reduce((before, after) -> CompoundTerms.combine(TermKind.CONCAT, before, after))
            .orElse(empty);
  }

  /** The size of a list or a set. */
  public static Term size(Term container) {
    return sum(container, element -> Member.of(container.terms().number(1)));
  }

  /** Stands for the set of all values of a type, which no model can give. */
  public static Term everyValue(Terms terms, Type type) {
    Type set = new Type.SetOf(type);
    return terms.call(
        terms.function(
            List.of(EVERY_VALUE, type),
            () -> new Uninterpreted(EVERY_VALUE, List.of(), set, none -> Value.ABSENT)),
        List.of());
  }

  public static boolean isEveryValue(Term container) {
    return container.kind() == TermKind.CALL
        && container.operands().isEmpty()
        && container.function().name().equals(EVERY_VALUE)
        && container.function().computation() != null;
  }

  /** A new term that may be any element of the container (a Skolem term), and when it is one. */
  public static Member anyElement(Term container) {
    Terms terms = container.terms();
    if (container.type() instanceof Type.SetOf set) {
      Term element = terms.intermediate("element", set.element());
      terms.addSource(element, container);
      return at(container, element);
    }
    Member any = at(container, terms.intermediate("index", Type.Basic.INTEGER));
    if (any.value().kind() == TermKind.ELEMENT) {
      return any;
    }
    // Arithmetic would merge an element that is computed from its index into the terms around it.
    Term element = terms.intermediate("element", any.value().type());
    return new Member(any.present().and(element.eq(any.value())), element);
  }

  /** What stands at a position: an index from 0 in a list, or a value that a set may hold. */
  public static Member at(Term container, Term position) {
    if (container.type() instanceof Type.SetOf) {
      return isEveryValue(container)
          ? Member.of(position)
          : new Member(CompoundTerms.contains(container, position), position);
    }
    return new Member(
        container.terms().number(0).le(position).and(position.lt(CompoundTerms.size(container))),
        CompoundTerms.element(container, position));
  }

  private void add(Term guard, Term container, Function<Term, Member> body) {
    if (guard.isFalse() || ((Type.Container) container.type()).element() == Type.Basic.NOTHING) {
      return;
    }
    Optional<List<Term>> listed = CompoundTerms.listed(container);
    FoldCall inner = FoldCall.of(container);
    if (listed.isPresent() && container.kind() != TermKind.SET) {
      listed.get().forEach(element -> addOne(body.apply(element).when(guard)));
    } else if (reach-- <= 0) {
      addRun(guard, container, body);
    } else if (container.kind() == TermKind.IF) {
      add(guard.and(container.operand(0)), container.operand(1), body);
      add(guard.and(container.operand(0).not()), container.operand(2), body);
    } else if (container.kind() == TermKind.CONCAT) {
      container.operands().forEach(part -> add(guard, part, body));
    } else if (inner != null) {
      add(
          guard,
          inner.container(),
          inner.body().andThen(made -> body.apply(made.value()).when(made.present())));
    } else {
      addRun(guard, container, body);
    }
  }

  private void addOne(Member member) {
    parts.add(
        list == null
            ? member
            : new Member(
                member.present(), CompoundTerms.literal(terms, list, List.of(member.value()))));
  }

  private void addRun(Term guard, Term container, Function<Term, Member> body) {
    Term element = anyElement(container).value();
    Member turn = body.apply(element);
    if (turn.present().isFalse() || (kind == FoldCall.Kind.ALL && turn.value().isTrue())) {
      return;
    }
    if (kind == FoldCall.Kind.SUM
        && container.type() instanceof Type.ListOf
        && turn.present().isTrue()
        && turn.value().isConstant()) {
      parts.add(new Member(guard, CompoundTerms.size(container).times(turn.value())));
      return;
    }
    if (kind == FoldCall.Kind.ALL && turn.present().isTrue() && turn.value().isFalse()) {
      Term isEmpty =
          container.type() instanceof Type.ListOf
              ? CompoundTerms.size(container).le(terms.number(0))
              : container.eq(terms.placeholder(container.type()));
      parts.add(new Member(guard, isEmpty));
      return;
    }
    Lambda lambda = Lambda.of(element, turn);
    Term gathered =
        FoldCall.call(kind, container, lambda, list != null ? list : turn.value().type());
    if (kind == FoldCall.Kind.LIST && terms.sourcesOf(gathered).isEmpty()) {
      terms.addSource(gathered, turn.value());
    }
    boolean needsOne = kind == FoldCall.Kind.MIN || kind == FoldCall.Kind.MAX;
    parts.add(
        new Member(
            needsOne ? guard.and(some(container, each -> lambda.apply(each).present())) : guard,
            gathered));
  }
}
