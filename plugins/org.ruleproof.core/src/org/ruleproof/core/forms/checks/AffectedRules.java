package org.ruleproof.core.forms.checks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormExpression;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/**
 * The rules that a fault in a formula can break: its own, and those that need what rests on it.
 * They are no guard against the fault, since they refuse the answers only because of it.
 */
final class AffectedRules {
  /** The rules that a state can violate: where each stands, and those that mention a variable. */
  record Index(Map<Rule, Integer> positions, Map<Variable, List<Rule>> mentioning) {
    static Index of(Form form) {
      Index index = new Index(new HashMap<>(), new HashMap<>());
      for (int position = 0; position < form.rules().size(); position++) {
        Rule rule = form.rules().get(position);
        if (rule.constrains()) {
          index.positions.put(rule, position);
          for (Variable variable : rule.mentions()) {
            index.mentioning.computeIfAbsent(variable, key -> new ArrayList<>()).add(rule);
          }
        }
      }
      return index;
    }
  }

  private final FormAnalysis analysis;
  private final BitSet inForce;

  /** Each, with those of its parts that the fault does not touch. */
  private final Map<Rule, List<Rule>> affected = new LinkedHashMap<>();

  private final List<Term> kept = new ArrayList<>();

  AffectedRules(FormAnalysis analysis, Index index, FormExpression formula) {
    this.analysis = analysis;
    Rule own = formula.rule();
    List<Variable> decided = formula.decides();
    if (!decided.isEmpty()) {
      Set<Variable> lost = new LinkedHashSet<>(decided);
      lost.addAll(analysis.form().dependencies().recomp(decided));
      for (Variable variable : lost) {
        for (Rule rule : index.mentioning().getOrDefault(variable, List.of())) {
          affected.computeIfAbsent(rule, key -> untouched(rule, lost));
        }
      }
    } else if (own != null && own.constrains()) {
      affected.put(own, List.of());
    }
    inForce = analysis.all();
    affected.forEach(
        (rule, parts) -> {
          inForce.clear(analysis.numberOf(requireNonNull(index.positions().get(rule))));
          parts.forEach(part -> kept.add(analysis.encoding().keeps(part)));
        });
  }

  /** Of the names in its list, or of the conditions that it joins by {@code and}. */
  private static List<Rule> untouched(Rule rule, Set<Variable> lost) {
    List<Rule> parts =
        rule.body() instanceof Expr.Junction all && all.connective() == Expr.Connective.AND
            ? all.parts().stream().map(part -> rule.with(new Rule.Ensure(part))).toList()
            : rule.byName();
    return parts.stream().filter(part -> Collections.disjoint(lost, part.mentions())).toList();
  }

  /** Whether the goal holds in a state that keeps all the other rules. */
  Possibility can(Term goal) {
    return analysis.can(same -> goal.and(goal.terms().and(kept)), inForce);
  }

  /** The same with a model, which is good until the next question. */
  Verdict check(Term goal) {
    return analysis.check(goal.and(goal.terms().and(kept)), inForce);
  }

  boolean areAllThatBreak(State state) {
    return state.violations().stream()
        .map(broken -> affected.get(broken.rule()))
        .allMatch(parts -> parts != null && parts.stream().noneMatch(state::isViolated));
  }
}
