package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.EveryValue;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.Lambda;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Encodes a loop: turn by turn for the members that can be spelled out, and as a fold past them.
 */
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
    if (source.has().isFalse() || !(source.value().type() instanceof Type.Container)) {
      return Encoded.constant(terms, Value.ABSENT, loop.type());
    }
    if (EveryValue.isSourceOf(loop) && !terms.areForProofs()) {
      return atWitness();
    }
    pass.reach.narrow(source.has());
    UnrolledElements members = UnrolledElements.of(source.value());
    PathCondition.Point start = pass.reach.here();
    // In an unknown order, which turns are reached is unknown too.
    pass.reach.narrow(
        members.ordered()
            ? terms.truth(true)
            : terms.maybe(tooMany()).or(members.completeInOrder()));
    List<Turn> turns = new ArrayList<>();
    for (UnrolledElements.Member member : members.candidates()) {
      Turn turn = turn(member.present(), member.value());
      turns.add(turn);
      pass.reach.narrow(members.ordered() ? turn.has().and(stops(turn).not()) : terms.truth(true));
    }
    pass.reach.returnTo(start);
    Term exact = members.completeInOrder();
    if (!members.ordered() && loop.gathering() != Expr.Gathering.LIST) {
      exact = exact.or(members.complete().and(terms.and(turns.stream().map(Turn::has).toList())));
    }
    Encoded unrolled = new Encoded(has(turns), gathered(turns));
    return (exact.isTrue()
            ? unrolled
            : Encoded.pick(exact, unrolled, beyond(source.value(), exact)))
        .onlyIf(source.has());
  }

  /**
   * A quantifier over all values gives what its body does for one of them: the first that ends it,
   * or any if none does. A proof holds whichever that is, and an example names it.
   */
  private Encoded atWitness() {
    Term witness = terms.intermediate(loop.binding().name(), loop.binding().type());
    List<Turn> only = List.of(turn(terms.truth(true), witness));
    return new Encoded(has(only), gathered(only));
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
    return Member.list(
        terms, type, turns.stream().map(turn -> new Member(turn.counts(), turn.value())).toList());
  }

  private String tooMany() {
    String source =
        loop.source().place().text().isEmpty() ? "a list" : loop.source().place().quoted();
    return "only a loop over more than %d elements of %s could show it; bound its size to that, or make the test that it needs in this very loop"
        .formatted(UnrolledElements.UNROLLED, source);
  }

  /**
   * The loop for any size, from one turn on an arbitrary element, which may or may not be reached.
   */
  private Encoded beyond(Term source, Term exact) {
    pass.reach.narrow(exact.not().and(terms.maybe(tooMany())));
    Member any = FoldTerms.anyElement(source);
    pass.reach.narrow(any.present());
    LoopBounds outer = pass.bounds;
    pass.bounds = terms.areForProofs() ? outer.within(source, any.value()) : outer;
    Turn own = turn(terms.truth(true), any.value());
    Turn turn =
        pass.bounds.imply(own.has) ? new Turn(terms.truth(true), own.counts, own.value) : own;
    pass.bounds = outer;
    return terms.at(loop.place(), () -> folded(source, any.value(), turn));
  }

  private Encoded folded(Term source, Term element, Turn turn) {
    if (loop.type() instanceof Type.ListOf type) {
      Lambda has = Lambda.of(element, Member.of(turn.has()));
      return new Encoded(
          FoldTerms.all(source, each -> has.apply(each).value()),
          FoldTerms.list(
              source, Lambda.of(element, new Member(turn.counts(), turn.value())), type));
    }
    // A turn ends the loop if it has no value or stops, and the first of those says if the loop has
    // one.
    Lambda ending = Lambda.of(element, new Member(turn.has().implies(stops(turn)), turn.has()));
    Term passed = FoldTerms.all(source, each -> ending.apply(each).present().not());
    Term has = FoldTerms.all(source, each -> ending.apply(each).value());
    if (!has.isTrue()) {
      Term endings = FoldTerms.list(source, ending, new Type.ListOf(Basic.BOOLEAN));
      has =
          passed
              .or(has)
              .or(
                  terms.areForProofs()
                      ? terms.maybe(tooMany())
                      : CompoundTerms.element(endings, terms.number(0)));
    }
    return new Encoded(has, loop.gathering() == Expr.Gathering.ALL ? passed : passed.not());
  }
}
