package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;

/** The condition that a term lies within the ranges of its type. */
final class RefinementTerms {
  private RefinementTerms() {}

  static Term within(Term term, Refinement refinement) {
    List<Term> parts = new ArrayList<>();
    if (term.isConstant() || term.type() == Type.Basic.NOTHING) {
      return term.terms()
          .truth(term.type() == Type.Basic.NOTHING || refinement.admits(term.value()));
    }
    if (refinement.range() != null) {
      parts.add(term.within(refinement.range()));
    }
    if (refinement.size() != null) {
      parts.add(size(term).within(refinement.size()));
    }
    if (refinement.element() != null) {
      parts.add(each(term, refinement.element()));
    }
    refinement
        .fields()
        .forEach((name, field) -> parts.add(within(CompoundTerms.field(term, name), field)));
    return term.terms().and(parts);
  }

  private static Term size(Term term) {
    if (!(term.type() instanceof Type.SetOf)) {
      return CompoundTerms.size(term);
    }
    UnrolledElements members = UnrolledElements.of(term);
    Term count =
        term.terms()
            .count(members.candidates().stream().map(UnrolledElements.Member::present).toList());
    return members
        .complete()
        .pick(
            count,
            term.terms()
                .guess(Type.Basic.INTEGER, "it depends on the size of a set", members.complete()));
  }

  private static Term each(Term container, Refinement element) {
    UnrolledElements members = UnrolledElements.of(container);
    Term spelled =
        container
            .terms()
            .and(
                members.candidates().stream()
                    .map(member -> member.present().implies(within(member.value(), element)))
                    .toList());
    return spelled.and(
        members
            .complete()
            .or(
                container
                    .terms()
                    .guess(
                        Type.Basic.BOOLEAN,
                        "it depends on every element of a list",
                        members.complete())));
  }
}
