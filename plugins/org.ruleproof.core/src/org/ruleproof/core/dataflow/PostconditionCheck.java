package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.QuerySolver;
import org.ruleproof.core.values.Value;

/**
 * {@code never-applies}: a branch of a postcondition that no tokens lead to. The tokens in the file
 * are only a sample, since a run may set others, so they can clear a branch but not condemn one.
 */
final class PostconditionCheck {
  /** After this many sets of tokens, the solver is the quicker way to a branch. */
  private static final int MOST_SAMPLES = 10_000;

  private final RunningRule rule;
  private final Budget budget;
  private final List<Postconditions.Branch> untaken;

  private PostconditionCheck(RunningRule rule, Budget budget) {
    this.rule = rule;
    this.budget = budget;
    this.untaken = Postconditions.branches(rule.model().postcondition());
  }

  /** Checks every rule, after an exploration with these semantics. */
  static List<Finding> findings(Semantics semantics, Budget budget) {
    List<Finding> findings = new ArrayList<>();
    // A postcondition that does not hold has no value, which only this mode can express.
    Encoder encoder = new Encoder(new Terms(), Encoder.Faults.TOLERATED, budget);
    try (QuerySolver solver = new QuerySolver(budget)) {
      for (RunningRule rule : semantics.rules()) {
        PostconditionCheck check = new PostconditionCheck(rule, budget);
        semantics
            .completed(rule)
            .limit(MOST_SAMPLES)
            .takeWhile(work -> !check.untaken.isEmpty())
            .forEach(check::clearBranchesOf);
        if (!check.untaken.isEmpty()) {
          findings.addAll(check.solve(encoder, solver));
        }
      }
    }
    return findings;
  }

  private void clearBranchesOf(Work work) {
    Map<Integer, Value> tokens = new HashMap<>();
    List<Value> read = work.tokensRead();
    IntStream.range(0, read.size()).forEach(i -> tokens.put(rule.inflows[i], read.get(i)));
    Environment watching =
        new Environment() {
          @Override
          public Value value(Variable variable) {
            return tokens.getOrDefault(variable.slot(), Value.ABSENT);
          }

          @Override
          public void entered(Expr.Choice choice, int index) {
            untaken.removeIf(branch -> branch.is(choice, index));
          }
        };
    try {
      Machine.evaluate(rule.model().postcondition(), watching, budget);
    } catch (LimitExceeded exceeded) {
      // What it did not reach is left to the solver.
    }
  }

  private List<Finding> solve(Encoder encoder, QuerySolver solver) {
    Terms terms = encoder.terms();
    Map<Variable, Encoded> tokens = new HashMap<>();
    Encoder.Variables variables =
        variable ->
            tokens.computeIfAbsent(
                variable, flow -> Encoded.of(terms.intermediate(flow.name(), flow.type())));
    FiringRule model = rule.model();
    Term enabled = encoder.encode(model.enabling(), variables).holds();
    Term allowed = encoder.encode(model.precondition(), variables).holds();
    InstrumentedEncoding postcondition = encoder.explore(model.postcondition(), variables);
    List<Finding> findings = new ArrayList<>();
    for (Postconditions.Branch branch : untaken) {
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
        findings.add(Finding.undecided(place, rule.bubble.name(), question, unknown.reason()));
      }
    }
    return findings;
  }

  private Finding neverTaken(Postconditions.Branch branch) {
    String message = rule + " never takes this branch, whatever tokens it reads";
    return Finding.of(Code.NEVER_APPLIES, branch.place(), rule.bubble.name(), message)
        .advising(
            branch.isLaterAlternative()
                ? "`or` takes the first part that holds. To have either happen, write a rule for each."
                : "Correct its condition or the rule's, or remove it.");
  }
}
