package org.ruleproof.core.expr.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ruleproof.core.expr.operators.Conversion;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Type;

/**
 * Tells when a value comes unchanged from an input, or from a field or element of one. Where such a
 * value is not in a table or cannot be converted, the data is wrong and the rules are not.
 */
public final class InputOrigin {
  /** What is reached from a term by these fields in turn, and by any element of a container. */
  private record Projection(Term whole, List<String> fields) {}

  private final Predicate<Term> isInput;
  private final Map<Term, Term> defaults;
  private final Map<Term, Term> known = new HashMap<>();

  /** Traces values back to the variables that pass the test. */
  public InputOrigin(Predicate<Term> isInput) {
    this(isInput, Map.of());
  }

  /** The same where some inputs have defaults, which are the rules' and not the data's. */
  public InputOrigin(Predicate<Term> isInput, Map<Term, Term> defaults) {
    this.isInput = isInput;
    this.defaults = defaults;
  }

  /** When a fault is reached, less where it is the conversion of an input as it is. */
  public Term unexcused(FaultCondition hazard) {
    return hazard.operator() instanceof Conversion
        ? hazard.reached().and(isUnchanged(hazard.operands().get(0)).not())
        : hazard.reached();
  }

  public Term isUnchanged(Term value) {
    PostOrder.walkAlong(
        value,
        known::containsKey,
        term -> term.kind() == TermKind.IF ? term.operands().subList(1, 3) : List.of(),
        term ->
            known.put(
                term,
                term.kind() == TermKind.IF
                    ? term.operand(0).pick(isPassedOn(term, 1), isPassedOn(term, 2))
                    : inAllBranches(new Projection(term, List.of()))));
    return requireNonNull(known.get(value));
  }

  /** A value that is chosen for its size, as by {@code min}, is a quantity and no code. */
  private Term isPassedOn(Term choice, int branch) {
    Term value = choice.operand(branch);
    Set<Term> tests = new HashSet<>();
    PostOrder.walk(choice.operand(0), tests::contains, Term::isConnective, tests::add);
    boolean ordered =
        tests.stream()
            .anyMatch(
                test -> test.kind() == TermKind.LESS_OR_EQUAL && test.operands().contains(value));
    return ordered ? value.terms().truth(false) : isUnchanged(value);
  }

  /** The parameter of a recursive function may be among its own sources, which does no harm. */
  private Term inAllBranches(Projection value) {
    Terms terms = value.whole().terms();
    List<Term> unchanged = new ArrayList<>();
    Set<Projection> seen = new HashSet<>();
    Deque<Projection> open = new ArrayDeque<>(List.of(value));
    while (!open.isEmpty()) {
      Projection next = open.pop();
      if (!seen.add(next) || isEmpty(next.whole())) {
        continue;
      }
      if (isInput.test(next.whole())) {
        unchanged.add(isGiven(next));
        continue;
      }
      List<Projection> sources = sources(next.whole(), next.fields());
      if (sources.isEmpty()) {
        return terms.truth(false);
      }
      open.addAll(sources);
    }
    return terms.and(unchanged);
  }

  private Term isGiven(Projection input) {
    Term fallback = defaults.get(input.whole());
    if (fallback == null) {
      return input.whole().terms().truth(true);
    }
    Term passedOn =
        input.fields().isEmpty()
            ? isUnchanged(fallback)
            : inAllBranches(new Projection(fallback, input.fields()));
    return input.whole().eq(fallback).implies(passedOn);
  }

  private static boolean isEmpty(Term term) {
    return term.isConstant() && term.value() instanceof Elements all && all.elements().isEmpty();
  }

  /** What it is taken from; nothing if it is computed. */
  private static List<Projection> sources(Term whole, List<String> fields) {
    if (whole.kind() == TermKind.FIELD) {
      List<String> longer = Stream.concat(Stream.of(whole.field()), fields.stream()).toList();
      return List.of(new Projection(whole.operand(0), longer));
    }
    if (whole.kind() == TermKind.RECORD && !fields.isEmpty()) {
      Term field = CompoundTerms.field(whole, fields.get(0));
      return List.of(new Projection(field, fields.subList(1, fields.size())));
    }
    List<Term> sources =
        switch (whole.kind()) {
          case IF -> whole.operands().subList(1, 3);
          case LIST, SET, UNION -> whole.operands();
          case CONCAT -> whole.type() instanceof Type.ListOf ? whole.operands() : List.of();
          case ELEMENT, SLICE, INTERSECT, EXCEPT -> List.of(whole.operand(0));
          default -> whole.terms().sourcesOf(whole);
        };
    return sources.stream().map(source -> new Projection(source, fields)).toList();
  }
}
