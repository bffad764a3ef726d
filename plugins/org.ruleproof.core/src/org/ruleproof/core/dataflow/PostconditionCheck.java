package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.QuerySolver;

/**
 * {@code never-applies}: a branch of a postcondition that no tokens lead to. The tokens and
 * constants in the file are only a sample, since a run may set others, so they can clear a branch
 * but not condemn one.
 */
final class PostconditionCheck {
  private final CompiledRule rule;

  private PostconditionCheck(CompiledRule rule) {
    this.rule = rule;
  }

  /** Checks rules, after an exploration with them. */
  static List<Finding> findings(List<CompiledRule> rules, Budget budget) {
    List<Finding> findings = new ArrayList<>();
    // A postcondition that does not hold has no value, which only this mode can express.
    Encoder encoder = new Encoder(new Terms(), Encoder.Faults.TOLERATED, budget);
    try (QuerySolver solver = new QuerySolver(budget)) {
      for (CompiledRule rule : rules) {
        if (!rule.untaken().isEmpty()) {
          findings.addAll(new PostconditionCheck(rule).solve(encoder, solver));
        }
      }
    }
    return findings;
  }

  private List<Finding> solve(Encoder encoder, QuerySolver solver) {
    Terms terms = encoder.terms();
    Map<Variable, Encoded> tokens = new HashMap<>();
    Encoder.Variables variables =
        variable ->
            tokens.computeIfAbsent(
                variable, flow -> Encoded.of(terms.intermediate(flow.name(), flow.type())));
    FiringRule model = rule.model;
    Term enabled = encoder.encode(model.enabling(), variables).holds();
    Term allowed = encoder.encode(model.precondition(), variables).holds();
    InstrumentedEncoding postcondition = encoder.explore(model.postcondition(), variables);
    List<Finding> findings = new ArrayList<>();
    for (Postconditions.Branch branch : rule.untaken()) {
      Span place = branch.place();
      if (findings.stream().anyMatch(outer -> outer.place().encloses(place))) {
        continue;
      }
      Term taken = postcondition.enters(branch.choice(), branch.index());
      Verdict verdict = solver.check(List.of(enabled, allowed, taken));
      if (verdict instanceof Verdict.Impossible) {
        findings.add(neverTaken(branch));
      } else if (verdict instanceof Verdict.Unknown unknown) {
        String question = rule + " can take this branch";
        findings.add(Finding.undecided(place, rule.family.name(), question, unknown.reason()));
      }
    }
    return findings;
  }

  private Finding neverTaken(Postconditions.Branch branch) {
    String message = rule + " never takes this branch, whatever tokens it reads";
    return Finding.of(Code.NEVER_APPLIES, branch.place(), rule.family.name(), message)
        .advising(
            branch.isLaterAlternative()
                ? "`or` takes the first part that holds. To have either happen, write a rule for each."
                : "Correct its condition or the rule's, or remove it.");
  }
}
