package org.ruleproof.core.forms.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.solving.Constraints;

/**
 * Finds the minimal causes of something impossible: first among the rules, with every definition in
 * force, and then among the lets, {@code shown if} conditions and equations that those rules rest
 * on.
 */
final class Explanations {
  /** How far down chains of definitions to look. Most proofs need only the first few links. */
  private static final int[] HORIZONS = {32, 1_000};

  private final Form form;
  private final Encoding encoding;
  private final List<Rule> rules;
  private final Constraints exact;
  private final Budget budget;

  /** One declaration can hold several ranges and a {@code shown if}, and is cited as a whole. */
  private final Map<Cause, List<Rule>> rangesIn;

  /** The first {@code ranges} of the rules are the ranges. */
  Explanations(Encoding encoding, List<Rule> rules, int ranges, Constraints exact, Budget budget) {
    this.form = encoding.form();
    this.encoding = encoding;
    this.rules = rules;
    this.exact = exact;
    this.budget = budget;
    rangesIn = rules.stream().limit(ranges).collect(Collectors.groupingBy(Rule::source));
  }

  List<Cause> of(StateQuery question, BitSet inForce) {
    IntList found = exact.explain(question.in(encoding), inForce);
    // A proof that was found once can only have run out of time now.
    IntList numbers = found != null ? found : IntArrayList.toList(inForce.stream());
    List<Rule> core = new ArrayList<>(numbers.size());
    List<Cause> causes = new ArrayList<>(numbers.size());
    for (int i = 0; i < numbers.size(); i++) {
      core.add(rules.get(numbers.getInt(i)));
      causes.add(core.get(i).source());
    }
    if (!form.hasDefinitions()
        && (rangesIn.isEmpty() || Collections.disjoint(rangesIn.keySet(), causes))) {
      return causes;
    }
    Relaxation relaxation = new Relaxation(0);
    for (int horizon : HORIZONS) {
      relaxation = new Relaxation(horizon);
      List<Cause> needed = among(question, inAllEntries(core, inForce), relaxation);
      if (needed != null) {
        return needed;
      } else if (relaxation.beyond().isEmpty()) {
        break;
      }
    }
    causes.addAll(relaxation.switches().keySet());
    causes.addAll(form.dependencies().sourcesBehind(relaxation.beyond()));
    return causes;
  }

  /** A rule of a group is cited once, and so stands for all its instances. */
  private List<Rule> inAllEntries(List<Rule> core, BitSet inForce) {
    if (form.groups().isEmpty()) {
      return core;
    }
    Set<Object> cited = core.stream().map(Rule::declaration).collect(Collectors.toSet());
    return inForce.stream()
        .mapToObj(rules::get)
        .filter(rule -> cited.contains(rule.declaration()))
        .toList();
  }

  /** A minimal set of the rules and the definitions in sight, or null if those are not enough. */
  private @Nullable List<Cause> among(StateQuery question, List<Rule> core, Relaxation relaxation) {
    Encoding loose = Encoding.relaxed(form, budget, relaxation);
    Term goal = question.in(loose);
    Map<Cause, Term> said = new LinkedHashMap<>();
    core.forEach(rule -> said.merge(rule.source(), loose.keeps(rule), Term::and));
    Set<Cause> cited = new LinkedHashSet<>(said.keySet());
    cited.addAll(relaxation.switches().keySet());
    for (Cause cause : cited) {
      for (Rule range : rangesIn.getOrDefault(cause, List.of())) {
        said.merge(cause, loose.keeps(range), Term::and);
      }
    }
    relaxation.switches().forEach((cause, on) -> said.merge(cause, on, Term::and));
    List<Cause> causes = List.copyOf(said.keySet());
    try (Constraints constraints =
        new Constraints(loose.terms(), List.copyOf(said.values()), budget)) {
      IntList needed = constraints.explain(goal, constraints.all());
      return needed == null ? null : needed.intStream().mapToObj(causes::get).toList();
    }
  }
}
