package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Builds lists, sets, texts and records, and takes them apart. */
public final class CompoundTerms {
  /** How deep a list is taken apart for its size. */
  private static final int SPLITS = 8;

  private CompoundTerms() {}

  /** The same value as a term of a type that accepts it. Numbers need no change. */
  public static Term widen(Term term, Type type) {
    Terms terms = term.terms();
    if (term.type().equals(type) || (term.type().isNumber() && type.isNumber())) {
      return term;
    }
    if (term.type() == Basic.NOTHING) {
      return terms.placeholder(type);
    }
    if (term.isConstant()) {
      return terms.constant(term.value(), type);
    }
    if (type instanceof Type.RecordOf record) {
      return record(
          terms, record, record.fields().keySet().stream().map(name -> field(term, name)).toList());
    }
    if (term.kind() == TermKind.LIST || term.kind() == TermKind.SET) {
      return literal(terms, (Type.Container) type, term.operands());
    }
    if (((Type.Container) term.type()).element() == Basic.NOTHING) {
      return terms.placeholder(type);
    }
    if (type instanceof Type.ListOf list) {
      return FoldTerms.list(term, UnrolledElements.Member::of, list);
    }
    Uninterpreted same =
        new Uninterpreted(
            "widening to " + type, List.of(term.type()), type, values -> values.get(0));
    Term widened = terms.call(same, List.of(term));
    terms.addSource(widened, term);
    return widened;
  }

  /** A list or set of the given elements. */
  public static Term literal(Terms terms, Type.Container type, List<Term> elements) {
    List<Term> widened = elements.stream().map(element -> widen(element, type.element())).toList();
    return terms.make(
        type instanceof Type.ListOf ? TermKind.LIST : TermKind.SET, type, widened, null);
  }

  /** A record, its fields given in the type's order. */
  public static Term record(Terms terms, Type.RecordOf type, List<Term> fields) {
    List<Term> widened = new ArrayList<>();
    type.fields().values().forEach(field -> widened.add(widen(fields.get(widened.size()), field)));
    // The names are part of the key, since equal record types may order their fields differently.
    return terms.make(TermKind.RECORD, type, widened, List.copyOf(type.fields().keySet()));
  }

  public static Term field(Term record, String name) {
    Map<String, Type> fields = ((Type.RecordOf) record.type()).fields();
    if (record.kind() == TermKind.RECORD) {
      return record.operand(List.copyOf(fields.keySet()).indexOf(name));
    }
    return record
        .terms()
        .make(TermKind.FIELD, Objects.requireNonNull(fields.get(name)), List.of(record), name);
  }

  /**
   * {@link TermKind#CONCAT}, {@link TermKind#UNION}, {@link TermKind#INTERSECT} or {@link
   * TermKind#EXCEPT}.
   */
  public static Term combine(TermKind kind, Term a, Term b) {
    Type type = Objects.requireNonNull(a.type().join(b.type()));
    return a.terms().make(kind, type, widen(a, type), widen(b, type));
  }

  /** The size of a list, a set or a text. */
  public static Term size(Term sequence) {
    Term known = sequence.terms().knownSize(sequence);
    if (known != null) {
      return known;
    }
    if (sequence.type() instanceof Type.SetOf) {
      UnrolledElements members = UnrolledElements.of(sequence);
      return members.orElse(members.count(), () -> FoldTerms.size(sequence));
    }
    boolean inParts = sequence.terms().areForProofs() && sequence.type() instanceof Type.ListOf;
    return pieces(sequence)
        .map(UnrolledElements::count)
        .orElseGet(() -> inParts ? sizeInParts(sequence, SPLITS) : length(sequence));
  }

  /** So that the size of what a loop keeps is a count, and its list need not be spoken of. */
  private static Term sizeInParts(Term list, int splits) {
    IntFunction<Term> part = index -> sizeInParts(list.operand(index), splits - 1);
    if (splits > 0 && list.kind() == TermKind.CONCAT) {
      return part.apply(0).plus(part.apply(1));
    } else if (splits > 0 && list.kind() == TermKind.IF) {
      return list.operand(0).pick(part.apply(1), part.apply(2));
    }
    FoldCall fold = FoldCall.of(list);
    return fold != null ? fold.count() : length(list);
  }

  /** The same of a list or a text, without looking at what it is joined from. */
  public static Term length(Term sequence) {
    if (RangeTerms.isRange(sequence)) {
      return RangeTerms.size(sequence);
    }
    return sequence.kind() == TermKind.LIST
        ? sequence.terms().number(sequence.operands().size())
        : sequence.terms().make(TermKind.SIZE, Basic.INTEGER, sequence);
  }

  /** The element of a list at an index from 0. */
  public static Term element(Term list, Term index) {
    if (RangeTerms.isRange(list)) {
      return RangeTerms.element(list, index);
    }
    if (list.kind() == TermKind.LIST
        && index.isConstant()
        && index.value() instanceof Num at
        && at.isLong()
        && at.signum() >= 0
        && at.longValue() < list.operands().size()) {
      return list.operand((int) at.longValue());
    }
    return list.terms().make(TermKind.ELEMENT, ((Type.ListOf) list.type()).element(), list, index);
  }

  public static Term slice(Term list, Term from, Term to) {
    return list.terms().make(TermKind.SLICE, list.type(), list, from, to);
  }

  /** Whether a list or set holds an element, or a text another. */
  public static Term contains(Term whole, Term part) {
    Terms terms = whole.terms();
    if (!(whole.type() instanceof Type.Container container)) {
      return terms.make(TermKind.CONTAINS, Basic.BOOLEAN, whole, part);
    }
    Optional<List<Term>> listed = listed(whole);
    if (listed.isPresent()) {
      return terms.or(listed.get().stream().map(part::eq).toList());
    }
    Optional<UnrolledElements> known = pieces(whole);
    if (known.isPresent()) {
      return terms.or(
          known.get().candidates().stream()
              .map(member -> member.present().and(part.eq(member.value())))
              .toList());
    }
    if (container.element() == Basic.INTEGER && part.type() == Basic.DECIMAL) {
      Term floor = ArithmeticTerms.floor(part);
      return floor.eq(part).and(contains(whole, floor));
    }
    Type element = Objects.requireNonNull(container.element().join(part.type()));
    Type type =
        container instanceof Type.ListOf ? new Type.ListOf(element) : new Type.SetOf(element);
    return terms.make(TermKind.CONTAINS, Basic.BOOLEAN, widen(whole, type), widen(part, element));
  }

  /** All that a list may hold, if it is joined from literals that may each be left out. */
  private static Optional<UnrolledElements> pieces(Term list) {
    boolean joined =
        list.type() instanceof Type.ListOf
            && (list.kind() == TermKind.CONCAT || list.kind() == TermKind.IF);
    return joined
        ? Optional.of(UnrolledElements.of(list)).filter(members -> members.complete().isTrue())
        : Optional.empty();
  }

  /** The elements as written, if the term is a constant or a literal. */
  public static Optional<List<Term>> listed(Term container) {
    if (container.isConstant()) {
      Type type = ((Type.Container) container.type()).element();
      List<Value> values = ((Elements) container.value()).elements();
      return Optional.of(
          values.stream().map(value -> container.terms().constant(value, type)).toList());
    }
    boolean literal = container.kind() == TermKind.LIST || container.kind() == TermKind.SET;
    return literal ? Optional.of(container.operands()) : Optional.empty();
  }
}
