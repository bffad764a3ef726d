package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Encodes a loop: exactly for the members that can be spelled out, and as a guess past them. */
final class Unrolling {
  /** One turn: whether it has a value, whether the body counts, and the body's value. */
  private record Turn(Term has, Term counts, Term value) {}

  private final EncodingPass pass;
  private final Terms terms;
  private final Expr.Loop loop;

  Unrolling(EncodingPass pass, Expr.Loop loop) {
    this.pass = pass;
    this.terms = pass.terms;
    this.loop = loop;
  }

  Encoded encode() {
    Encoded source = pass.encode(loop.source());
    if (source.has().isFalse() || !(source.value().type() instanceof Type.Container container)) {
      return Encoded.constant(terms, Value.ABSENT, loop.type());
    }
    pass.reach.narrow(source.has());
    UnrolledElements members = UnrolledElements.of(source.value());
    PathCondition.Point start = pass.reach.here();
    // In an unknown order, which turns are reached is unknown too.
    pass.reach.narrow(
        members.ordered() ? terms.truth(true) : terms.maybe(tooMany()).or(single(members)));
    List<Turn> turns = new ArrayList<>();
    for (UnrolledElements.Member member : members.candidates()) {
      Turn turn = turn(member.present(), member.value());
      turns.add(turn);
      pass.reach.narrow(members.ordered() ? turn.has().and(stops(turn).not()) : terms.truth(true));
    }
    pass.reach.returnTo(start);
    Term exact =
        members
            .complete()
            .and(members.ordered() ? terms.truth(true) : orderDoesNotMatter(members, turns));
    Encoded unrolled = new Encoded(has(turns), gathered(turns));
    return (exact.isTrue()
            ? unrolled
            : Encoded.pick(
                exact,
                unrolled,
                beyond(source.value(), container, exact, members.ordered() ? turns : List.of())))
        .onlyIf(source.has());
  }

  private Turn turn(Term present, Term element) {
    PathCondition.Point before = pass.reach.here();
    pass.reach.narrow(present);
    pass.bind(loop.binding(), Encoded.of(element));
    Encoded filter =
        loop.filter() == null
            ? Encoded.of(terms.truth(true))
            : pass.encode(loop.filter(), Basic.BOOLEAN);
    pass.reach.narrow(filter.holds());
    Encoded body =
        pass.encode(
            loop.body(),
            loop.gathering() == Expr.Gathering.LIST ? loop.body().type() : Basic.BOOLEAN);
    pass.reach.returnTo(before);
    Term has = present.implies(filter.has().and(filter.value().implies(body.has())));
    return new Turn(has, present.and(filter.value()), body.value());
  }

  private Term stops(Turn turn) {
    return switch (loop.gathering()) {
      case ALL -> turn.counts().and(turn.value().not());
      case SOME -> turn.counts().and(turn.value());
      case LIST -> terms.truth(false);
    };
  }

  private Term has(List<Turn> turns) {
    Term has = terms.truth(true);
    for (int i = turns.size() - 1; i >= 0; i--) {
      has = turns.get(i).has().and(stops(turns.get(i)).or(has));
    }
    return has;
  }

  private Term gathered(List<Turn> turns) {
    if (!(loop.type() instanceof Type.ListOf type)) {
      Term stopped = terms.or(turns.stream().map(this::stops).toList());
      return loop.gathering() == Expr.Gathering.SOME ? stopped : stopped.not();
    }
    if (turns.stream().allMatch(turn -> turn.counts().isTrue())) {
      return CompoundTerms.literal(terms, type, turns.stream().map(Turn::value).toList());
    }
    Term list = terms.placeholder(type);
    for (Turn turn : turns) {
      Term piece =
          turn.counts()
              .pick(
                  CompoundTerms.literal(terms, type, List.of(turn.value())),
                  terms.placeholder(type));
      list = CompoundTerms.combine(TermKind.CONCAT, list, piece);
    }
    return list;
  }

  private String tooMany() {
    String source =
        loop.source().place().text().isEmpty() ? "a list" : loop.source().place().quoted();
    return "it depends on a loop over more than %d elements of %s; bound its size to that, or make the test that it needs in this very loop"
        .formatted(UnrolledElements.UNROLLED, source);
  }

  private Term single(UnrolledElements members) {
    return members
        .complete()
        .and(
            terms.atMost(
                1, members.candidates().stream().map(UnrolledElements.Member::present).toList()));
  }

  private Term orderDoesNotMatter(UnrolledElements members, List<Turn> turns) {
    return loop.gathering() == Expr.Gathering.LIST
        ? single(members)
        : single(members).or(terms.and(turns.stream().map(Turn::has).toList()));
  }

  /** What is known where the unrolling is not exact, from one turn on an arbitrary element. */
  private Encoded beyond(Term source, Type.Container container, Term exact, List<Turn> known) {
    Term element = pass.encoder.anyElement(source, container.element(), pass.openLoops++);
    pass.reach.narrow(exact.not().and(terms.maybe(tooMany())));
    Turn any = turn(terms.truth(true), element);
    pass.openLoops--;
    Encoded guess = Encoded.guess(terms, loop.type(), tooMany(), exact);
    guess = any.has().isTrue() ? Encoded.of(guess.value()) : guess;
    if (loop.gathering() != Expr.Gathering.LIST) {
      // A loop that ran to its end has passed this element, and those that were spelled out.
      Term passed = loop.gathering() == Expr.Gathering.ALL ? guess.holds() : guess.isRefuted();
      List<Term> each =
          Stream.concat(known.stream(), Stream.of(any))
              .map(turn -> turn.has().and(stops(turn).not()))
              .toList();
      terms.addFact(guess.value(), exact.or(passed.implies(terms.and(each))));
    }
    terms.addSource(guess.value(), any.value());
    if (loop.gathering() == Expr.Gathering.LIST && container instanceof Type.ListOf) {
      Term size = CompoundTerms.size(guess.value());
      terms.addFact(
          guess.value(),
          loop.filter() == null
              ? size.eq(CompoundTerms.size(source))
              : size.le(CompoundTerms.size(source)));
    }
    return guess;
  }
}
