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
      parts.add(CompoundTerms.size(term).within(refinement.size()));
    }
    if (refinement.element() != null) {
      parts.add(each(term, refinement.element()));
    }
    refinement
        .fields()
        .forEach((name, field) -> parts.add(within(CompoundTerms.field(term, name), field)));
    return term.terms().and(parts);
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
        members.orElse(
            container.terms().truth(true),
            () -> FoldTerms.all(container, each -> within(each, element))));
  }
}
