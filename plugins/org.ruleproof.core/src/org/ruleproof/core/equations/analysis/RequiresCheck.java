package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/** {@code inconsistent}: no inputs within their ranges meet the {@code requires}. */
final class RequiresCheck {
  private final PackageAnalysis inquiry;
  private final List<Claim> requires;

  RequiresCheck(PackageAnalysis inquiry) {
    this.inquiry = inquiry;
    requires = inquiry.rules.requires();
  }

  /** At most one for each group that shares inputs. */
  List<Finding> findings() {
    List<Finding> found = new ArrayList<>();
    BitSet asked = new BitSet();
    for (int last = requires.size() - 1; last >= 0; last--) {
      if (!asked.get(last)) {
        BitSet group = inquiry.requires.groupOf(last, requires.size());
        asked.or(group);
        Verdict verdict = inquiry.inRange.ask(inquiry.allHold(group), 0);
        if (verdict instanceof Verdict.Impossible) {
          found.add(inconsistent(group));
        } else if (verdict instanceof Verdict.Unknown unknown) {
          found.add(
              Finding.undecided(
                  requires.get(last).place(),
                  inquiry.rules.name(),
                  "any inputs meet the `requires`",
                  unknown.reason()));
        }
      }
    }
    return found;
  }

  /** On the last of those that it takes, with the others and the ranges as its causes. */
  private Finding inconsistent(BitSet group) {
    List<Term> required = inquiry.symbolic.required();
    Map<Term, Cause> facts = new LinkedHashMap<>();
    group.stream()
        .forEach(
            each -> facts.putIfAbsent(required.get(each), Cause.at(requires.get(each).place())));
    List<Cause> causes =
        inquiry.inRange.forbidding(inquiry.terms.truth(true), facts, 0).orElse(List.of());
    Claim last =
        requires.get(
            group.stream()
                .filter(each -> causes.contains(Cause.at(requires.get(each).place())))
                .max()
                .orElse(group.length() - 1));
    String message =
        "no inputs meet "
            + last.condition().place().quoted()
            + (causes.size() > 1 ? " and the other rules on them" : "");
    return Finding.of(Code.INCONSISTENT, last.place(), inquiry.rules.name(), message)
        .because(causes.size() > 1 ? causes : List.of())
        .advising("Until that is fixed, nothing else about the package is proved.");
  }
}
