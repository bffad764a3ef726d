package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A list or set spelled out, so that a loop over it can be unrolled.
 *
 * @param candidates what may be in it, no element of a set counting twice
 * @param complete when the candidates are all there is
 * @param ordered whether they stand in the order in which a loop meets them
 */
public record UnrolledElements(List<Member> candidates, Term complete, boolean ordered) {
  /** How many elements of an arbitrary list or set are spelled out. */
  public static final int UNROLLED = 4;

  /** How many terms are looked through to find the elements. It bounds the recursion too. */
  private static final int REACH = 200;

  /** A value that is in the container while {@code present} holds. */
  public record Member(Term present, Term value) {
    public static Member of(Term value) {
      return new Member(value.terms().truth(true), value);
    }

    public Member when(Term condition) {
      return new Member(condition.and(present), value);
    }

    public static Term sum(Terms terms, List<Member> members) {
      Term zero = terms.number(0);
      return ArithmeticTerms.sum(
          terms, members.stream().map(member -> member.present.pick(member.value, zero)).toList());
    }

    /** The least or greatest of those that are present; {@code none} if none is. */
    public static Term extreme(Term none, List<Member> members, boolean least) {
      Term any = none.terms().truth(false);
      Term best = none;
      for (Member member : members) {
        Term better = least ? member.value.lt(best) : best.lt(member.value);
        best = member.present.and(any.implies(better)).pick(member.value, best);
        any = any.or(member.present);
      }
      return best;
    }

    /** The list of those that are present. */
    public static Term list(Terms terms, Type.ListOf type, List<Member> members) {
      if (members.stream().allMatch(member -> member.present.isTrue())) {
        return CompoundTerms.literal(terms, type, members.stream().map(Member::value).toList());
      }
      Term list = terms.placeholder(type);
      for (Member member : members) {
        Term piece =
            member.present.pick(
                CompoundTerms.literal(terms, type, List.of(member.value)), terms.placeholder(type));
        list = CompoundTerms.combine(TermKind.CONCAT, list, piece);
      }
      return list;
    }
  }

  public static UnrolledElements of(Term container) {
    return of(container, container.terms().unrolled());
  }

  /** With another number of elements for an arbitrary list. */
  public static UnrolledElements of(Term container, int most) {
    return of(container, most, new int[] {REACH});
  }

  /** What the candidates give where they are complete, and else what holds for any size. */
  public Term orElse(Term unrolled, Supplier<Term> anySize) {
    return complete.isTrue() ? unrolled : complete.pick(unrolled, anySize.get());
  }

  /** How many of the candidates are present. */
  Term count() {
    return complete.terms().count(candidates.stream().map(Member::present).toList());
  }

  /** When the candidates are complete, and their order is known or cannot matter. */
  public Term completeInOrder() {
    return ordered
        ? complete
        : complete.and(
            complete.terms().atMost(1, candidates.stream().map(Member::present).toList()));
  }

  /** What a loop makes of them. */
  UnrolledElements through(FoldCall fold) {
    return new UnrolledElements(candidates.stream().map(fold::at).toList(), complete, ordered);
  }

  private static UnrolledElements of(Term container, int most, int[] reach) {
    Type element = ((Type.Container) container.type()).element();
    boolean isSet = container.type() instanceof Type.SetOf;
    if (isSet && element instanceof Type.Enumeration enumeration) {
      return among(container, enumeration);
    }
    Optional<List<Term>> listed = CompoundTerms.listed(container);
    if (listed.isPresent()) {
      Term always = container.terms().truth(true);
      List<Member> all = listed.get().stream().map(value -> new Member(always, value)).toList();
      boolean asWritten = !isSet || container.isConstant();
      return new UnrolledElements(asWritten ? all : distinct(all), always, asWritten);
    }
    UnrolledElements composed = reach[0]-- > 0 ? composed(container, most, reach) : null;
    if (composed != null) {
      return composed;
    }
    if (most == 0) {
      return new UnrolledElements(List.of(), container.terms().truth(false), true);
    }
    return isSet
        ? container
            .terms()
            .once(container, UnrolledElements.class, () -> ofAnySet(container, element))
        : ofAnyList(container, most);
  }

  private static @Nullable UnrolledElements composed(Term container, int most, int[] reach) {
    List<Term> parts = container.operands();
    IntFunction<UnrolledElements> part = index -> of(parts.get(index), most, reach);
    FoldCall fold = FoldCall.of(container);
    return switch (container.kind()) {
      case IF -> {
        UnrolledElements then = part.apply(1).when(parts.get(0));
        UnrolledElements otherwise = part.apply(2);
        // A loop's own result has this shape, and its second branch would spell out the first
        // again.
        yield otherwise.complete == parts.get(0)
            ? new UnrolledElements(then.candidates, then.complete.and(parts.get(0)), then.ordered)
            : then.then(otherwise.when(parts.get(0).not()), true);
      }
      case CONCAT -> part.apply(0).then(part.apply(1), true);
      case UNION -> part.apply(0).then(part.apply(1).sifted(parts.get(0), false), false);
      case INTERSECT, EXCEPT ->
          part.apply(0).sifted(parts.get(1), container.kind() == TermKind.INTERSECT);
      default -> fold == null ? null : part.apply(0).through(fold);
    };
  }

  private static UnrolledElements among(Term set, Type.Enumeration type) {
    List<Member> candidates = new ArrayList<>();
    for (Value value : type.values()) {
      Term literal = set.terms().constant(value, type);
      candidates.add(new Member(CompoundTerms.contains(set, literal), literal));
    }
    return new UnrolledElements(candidates, set.terms().truth(true), true);
  }

  private static UnrolledElements ofAnyList(Term list, int most) {
    Term size = CompoundTerms.length(list);
    List<Member> candidates = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      Term index = list.terms().number(i);
      candidates.add(new Member(index.lt(size), CompoundTerms.element(list, index)));
    }
    return new UnrolledElements(candidates, size.le(list.terms().number(most)), true);
  }

  /** Lets the solver name the elements; they are complete where they make up the set. */
  private static UnrolledElements ofAnySet(Term set, Type element) {
    Terms terms = set.terms();
    List<Member> candidates = new ArrayList<>();
    Term rebuilt = terms.placeholder(set.type());
    for (int i = 0; i < UNROLLED; i++) {
      Member member = new Member(terms.flag("present"), terms.intermediate("element", element));
      terms.addSource(member.value(), set);
      Term alone =
          CompoundTerms.literal(terms, (Type.Container) set.type(), List.of(member.value()));
      rebuilt =
          member.present().pick(CompoundTerms.combine(TermKind.UNION, rebuilt, alone), rebuilt);
      candidates.add(member);
    }
    return new UnrolledElements(distinct(candidates), rebuilt.eq(set), false);
  }

  private static List<Member> distinct(List<Member> members) {
    List<Member> distinct = new ArrayList<>();
    for (Member member : members) {
      Term present = member.present();
      for (Member earlier : members.subList(0, distinct.size())) {
        present = present.and(earlier.present().and(earlier.value().eq(member.value())).not());
      }
      distinct.add(new Member(present, member.value()));
    }
    return distinct;
  }

  private UnrolledElements when(Term condition) {
    return new UnrolledElements(keeping(value -> condition), condition.implies(complete), ordered);
  }

  private UnrolledElements sifted(Term other, boolean inside) {
    return new UnrolledElements(
        keeping(value -> CompoundTerms.contains(other, value).eq(other.terms().truth(inside))),
        complete,
        ordered);
  }

  private List<Member> keeping(UnaryOperator<Term> test) {
    return candidates.stream()
        .map(member -> new Member(member.present().and(test.apply(member.value())), member.value()))
        .toList();
  }

  private UnrolledElements then(UnrolledElements rest, boolean keepsOrder) {
    return new UnrolledElements(
        Stream.concat(candidates.stream(), rest.candidates.stream()).toList(),
        complete.and(rest.complete),
        keepsOrder && ordered && rest.ordered);
  }
}
