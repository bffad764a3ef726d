package org.ruleproof.core.expr.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Type;

/**
 * Encodes a list that is made of the elements of another. That is exact where those can be spelled
 * out; elsewhere the result is uninterpreted, with facts about its size and its ends.
 */
final class Rearrangement {
  /** To sort more elements than this, each against each, would take too many terms. */
  private static final int MOST_COMPARED = 24;

  private final Term source;
  private final Operator.Context context;
  private final Terms terms;
  private final Type.ListOf type;
  private final UnrolledElements elements;
  private final List<Member> members;

  Rearrangement(Term source, Operator.Context context) {
    this.source = source;
    this.context = context;
    terms = context.terms();
    type = (Type.ListOf) context.type();
    elements = UnrolledElements.of(source);
    members = elements.candidates();
  }

  Term sorted() {
    boolean few = members.size() <= MOST_COMPARED;
    List<Term> inOrder = few ? inOrder() : List.of();
    if (few && isLiteral()) {
      return CompoundTerms.literal(terms, type, inOrder);
    }
    Term sorted = standIn();
    Term size = CompoundTerms.size(sorted);
    terms.addFact(sorted, isEmpty(sorted).eq(isEmpty(source)));
    terms.addFact(sorted, size.eq(CompoundTerms.size(source)));
    for (int i = 0; i < inOrder.size(); i++) {
      Term known = elements.complete().and(terms.number(i).lt(size));
      terms.addFact(sorted, known.implies(at(sorted, i).eq(inOrder.get(i))));
    }
    Term last = CompoundTerms.element(sorted, size.plus(-1));
    for (int i = 0; i < UnrolledElements.UNROLLED; i++) {
      Term rises = at(sorted, i).le(at(sorted, i + 1)).and(at(sorted, i + 1).le(last));
      terms.addFact(sorted, terms.number(i + 1L).lt(size).implies(rises));
    }
    Term ends =
        at(sorted, 0)
            .eq(FoldTerms.extreme(source, true))
            .and(last.eq(FoldTerms.extreme(source, false)));
    terms.addFact(sorted, isEmpty(sorted).or(ends));
    if (type.element().isNumber()) {
      terms.addFact(sorted, total(sorted).eq(total(source)));
    }
    return sorted;
  }

  /** An insertion sort, in which a member that is not present counts as the greatest. */
  private List<Term> inOrder() {
    List<Member> sorted = new ArrayList<>();
    for (Member member : members) {
      Member carried = member;
      for (int i = 0; i < sorted.size(); i++) {
        Member held = sorted.get(i);
        Term stays =
            carried.present().implies(held.present().and(held.value().le(carried.value())));
        sorted.set(
            i,
            new Member(
                held.present().or(carried.present()), stays.pick(held.value(), carried.value())));
        carried =
            new Member(
                held.present().and(carried.present()), stays.pick(carried.value(), held.value()));
      }
      sorted.add(carried);
    }
    return sorted.stream().map(Member::value).toList();
  }

  Term distinct() {
    List<Member> firsts = new ArrayList<>();
    for (Member member : members.size() <= MOST_COMPARED ? members : List.<Member>of()) {
      List<Term> repeats =
          members.subList(0, firsts.size()).stream()
              .map(earlier -> earlier.present().and(earlier.value().eq(member.value())))
              .toList();
      firsts.add(new Member(member.present().and(terms.or(repeats).not()), member.value()));
    }
    Term exact = elements.complete().and(terms.truth(firsts.size() == members.size()));
    if (exact.isTrue()) {
      return joined(firsts, this::alone);
    }
    Term distinct = standIn();
    Term size = CompoundTerms.size(distinct);
    List<Term> kept = new ArrayList<>();
    for (Member first : firsts) {
      Term placed = CompoundTerms.element(distinct, terms.count(kept)).eq(first.value());
      terms.addFact(distinct, exact.and(first.present()).implies(placed));
      kept.add(first.present());
    }
    terms.addFact(distinct, exact.implies(size.eq(terms.count(kept))));
    terms.addFact(distinct, size.le(CompoundTerms.size(source)));
    terms.addFact(distinct, isEmpty(distinct).eq(isEmpty(source)));
    terms.addFact(distinct, at(distinct, 0).eq(at(source, 0)));
    return distinct;
  }

  Term flattened() {
    Term joined = joined(members, UnaryOperator.identity());
    return elements.orElse(
        joined,
        () -> {
          Term flat =
              standIn(
                  element ->
                      FoldTerms.some(source, inner -> CompoundTerms.contains(inner, element)));
          terms.addFact(
              flat,
              CompoundTerms.size(flat)
                  .eq(FoldTerms.sum(source, inner -> Member.of(CompoundTerms.size(inner)))));
          if (type.element().isNumber()) {
            terms.addFact(
                flat, total(flat).eq(FoldTerms.sum(source, inner -> Member.of(total(inner)))));
          }
          return flat;
        });
  }

  private static Term total(Term numbers) {
    return FoldTerms.sum(numbers, Member::of);
  }

  /** The elements from one index up to another, counted from 0. */
  Term slice(Term from, Term to) {
    if (!isLiteral()) {
      return CompoundTerms.slice(source, from, to);
    }
    List<Member> inside = new ArrayList<>();
    for (Member member : members) {
      Term index = terms.number(inside.size());
      inside.add(new Member(from.le(index).and(index.lt(to)), member.value()));
    }
    return joined(inside, this::alone);
  }

  Term replaced(Term index, Term element) {
    if (isLiteral()) {
      return CompoundTerms.literal(
          terms,
          type,
          IntStream.range(0, members.size())
              .mapToObj(i -> index.eq(terms.number(i)).pick(element, members.get(i).value()))
              .toList());
    }
    if (terms.areForProofs()) {
      Term before = slice(terms.number(0), index);
      return concat(
          concat(before, alone(element)), slice(index.plus(1), CompoundTerms.size(source)));
    }
    // As a loop over the indices, each element is known without Z3's slow theory of sequences.
    return FoldTerms.list(
        RangeTerms.integers(terms.number(0), CompoundTerms.size(source).plus(-1)),
        each -> Member.of(each.eq(index).pick(element, CompoundTerms.element(source, each))),
        type);
  }

  private boolean isLiteral() {
    return elements.complete().isTrue() && members.stream().allMatch(m -> m.present().isTrue());
  }

  /** The lists of the members that are present, joined as a balanced tree. */
  private Term joined(List<Member> parts, UnaryOperator<Term> list) {
    if (parts.size() > 1) {
      int half = parts.size() / 2;
      return concat(
          joined(parts.subList(0, half), list), joined(parts.subList(half, parts.size()), list));
    }
    Term none = terms.placeholder(type);
    return parts.isEmpty()
        ? none
        : parts.get(0).present().pick(list.apply(parts.get(0).value()), none);
  }

  /** Lists that are written out stay so, which any loop can unroll. */
  private Term concat(Term first, Term second) {
    return CompoundTerms.listed(first)
        .flatMap(
            some ->
                CompoundTerms.listed(second)
                    .map(more -> Stream.concat(some.stream(), more.stream()).toList()))
        .map(all -> CompoundTerms.literal(terms, type, all))
        .orElseGet(() -> CompoundTerms.combine(TermKind.CONCAT, first, second));
  }

  private Term alone(Term element) {
    return CompoundTerms.literal(terms, type, List.of(element));
  }

  private Term standIn() {
    Term result = standIn(element -> CompoundTerms.contains(source, element));
    if (source.type() instanceof Type.ListOf) {
      // To ask whether it is sorted, or has no repeats, one compares a list with the result.
      Term size = CompoundTerms.size(source);
      Term same =
          CompoundTerms.size(result).eq(size).and(size.le(terms.number(UnrolledElements.UNROLLED)));
      for (int i = 0; i < UnrolledElements.UNROLLED; i++) {
        same = same.and(terms.number(i).lt(size).implies(at(result, i).eq(at(source, i))));
      }
      terms.addFact(result, same.implies(result.eq(source)));
    }
    return result;
  }

  /** The result, of which it is known where each element comes from. */
  private Term standIn(UnaryOperator<Term> isFromSource) {
    Term result = context.uninterpreted(null);
    terms.addFact(result, FoldTerms.all(result, isFromSource));
    if (terms.sourcesOf(result).isEmpty()) {
      terms.addSource(result, source);
    }
    return result;
  }

  private Term at(Term list, int index) {
    return CompoundTerms.element(list, terms.number(index));
  }

  private Term isEmpty(Term container) {
    return container.type() instanceof Type.ListOf
        ? CompoundTerms.size(container).le(terms.number(0))
        : container.eq(terms.placeholder(container.type()));
  }
}
