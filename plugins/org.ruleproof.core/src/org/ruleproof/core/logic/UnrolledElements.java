package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  public record Member(Term present, Term value) {}

  public static UnrolledElements of(Term container) {
    return of(container, new int[] {REACH});
  }

  private static UnrolledElements of(Term container, int[] reach) {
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
    UnrolledElements composed = reach[0]-- > 0 ? composed(container, reach) : null;
    if (composed != null) {
      return composed;
    }
    return isSet ? ofAnySet(container, element) : ofAnyList(container);
  }

  private static @Nullable UnrolledElements composed(Term container, int[] reach) {
    List<Term> parts = container.operands();
    return switch (container.kind()) {
      case IF ->
          of(parts.get(1), reach)
              .when(parts.get(0))
              .then(of(parts.get(2), reach).when(parts.get(0).not()), true);
      case CONCAT -> of(parts.get(0), reach).then(of(parts.get(1), reach), true);
      case UNION ->
          of(parts.get(0), reach).then(of(parts.get(1), reach).sifted(parts.get(0), false), false);
      case INTERSECT, EXCEPT ->
          of(parts.get(0), reach).sifted(parts.get(1), container.kind() == TermKind.INTERSECT);
      default -> null;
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

  private static UnrolledElements ofAnyList(Term list) {
    Term size = CompoundTerms.size(list);
    List<Member> candidates = new ArrayList<>();
    for (int i = 0; i < UNROLLED; i++) {
      Term index = list.terms().number(i);
      candidates.add(new Member(index.lt(size), CompoundTerms.element(list, index)));
    }
    return new UnrolledElements(candidates, size.le(list.terms().number(UNROLLED)), true);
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
