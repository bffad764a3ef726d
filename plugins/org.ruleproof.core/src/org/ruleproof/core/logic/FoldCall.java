package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A loop over a list or set of any size, as a call whose operands are the container and what the
 * body captures. A model is checked by running it; Z3 learns of it from {@code FoldLemmas}.
 */
public record FoldCall(Term call, Kind kind, Term container, Lambda body) {
  /**
   * What is made of the values that count. Of none, the least and the greatest are a placeholder.
   */
  public enum Kind {
    ALL,
    SUM,
    MIN,
    MAX,
    LIST
  }

  record Loop(Kind kind, Type container, Type result, Lambda.Template template)
      implements Uninterpreted.Computation {
    @Override
    public Value at(List<Value> arguments) {
      if (!template.computable()) {
        return Value.ABSENT;
      }
      List<Value> values = new ArrayList<>();
      Value previous = null;
      Model turn = null;
      for (Value element : ((Elements) arguments.get(0)).elements()) {
        // Local search tries long lists that are mostly copies of one element.
        if (turn == null || !element.equals(previous)) {
          turn = template.at(element, arguments.subList(1, arguments.size()));
          previous = element;
        }
        Value counts = turn.valueOf(template.body().present());
        if (counts != Value.FALSE) {
          values.add(counts == Value.TRUE ? turn.valueOf(template.body().value()) : Value.ABSENT);
        }
      }
      return values.stream().anyMatch(value -> value == Value.ABSENT)
          ? Value.ABSENT
          : gathered(values);
    }

    private Value gathered(List<Value> values) {
      return switch (kind) {
        case ALL -> Value.of(!values.contains(Value.FALSE));
        case SUM -> values.stream().map(Num.class::cast).reduce(Num.ZERO, Num::plus);
        case MIN ->
            values.isEmpty() ? TermSemantics.placeholder(result()) : Collections.min(values);
        case MAX ->
            values.isEmpty() ? TermSemantics.placeholder(result()) : Collections.max(values);
        case LIST -> ListValue.of(values);
      };
    }
  }

  static Term call(Kind kind, Term container, Lambda body, Type result) {
    Loop loop = new Loop(kind, container.type(), result, body.template());
    List<Term> operands = Stream.concat(Stream.of(container), body.captured().stream()).toList();
    Terms terms = container.terms();
    return terms.call(
        terms.function(
            loop,
            () ->
                new Uninterpreted(
                    "loop", operands.stream().map(Term::type).toList(), loop.result(), loop)),
        operands);
  }

  /** Null for any other term. */
  public static @Nullable FoldCall of(Term term) {
    if (term.kind() != TermKind.CALL || !(term.function().computation() instanceof Loop loop)) {
      return null;
    }
    List<Term> operands = term.operands();
    return new FoldCall(
        term,
        loop.kind,
        operands.get(0),
        new Lambda(loop.template, operands.subList(1, operands.size())));
  }

  /** What the body makes of something that may be in the container. */
  public Member at(Member element) {
    return body.apply(element.value()).when(element.present());
  }

  /** The body's values for the container's first few elements. */
  public UnrolledElements unrolled(int most) {
    return UnrolledElements.of(container, most).through(this);
  }

  /** The condition that it has the result that these turns give. */
  public Term is(List<Member> turns) {
    Terms terms = call.terms();
    return switch (kind) {
      case ALL ->
          call.eq(
              terms.and(turns.stream().map(turn -> turn.present().implies(turn.value())).toList()));
      case SUM -> call.eq(Member.sum(terms, turns));
      case MIN, MAX ->
          call.eq(Member.extreme(terms.placeholder(call.type()), turns, kind == Kind.MIN));
      case LIST -> {
        List<Term> placed = new ArrayList<>();
        Term index = terms.number(0);
        for (Member turn : turns) {
          placed.add(turn.present().implies(CompoundTerms.element(call, index).eq(turn.value())));
          index = index.plus(turn.present().pick(terms.number(1), terms.number(0)));
        }
        yield terms.and(placed).and(CompoundTerms.size(call).eq(index));
      }
    };
  }

  /** Whether the element and the operands settle what the body gives. */
  public boolean isClosed() {
    return body.template().hidden().isEmpty();
  }

  /** How many elements count. */
  public Term count() {
    Term one = call.terms().number(1);
    return FoldTerms.sum(container, element -> new Member(body.apply(element).present(), one));
  }
}
