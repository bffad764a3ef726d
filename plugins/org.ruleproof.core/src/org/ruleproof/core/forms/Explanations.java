package org.ruleproof.core.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Constraints;
import org.ruleproof.core.logic.Term;

/**
 * Finds the minimal causes of something impossible: first among the rules, with every definition in
 * force, and then among the lets, {@code shown if} conditions and equations that those rules need.
 */
final class Explanations implements AutoCloseable {
  private final Form form;
  private final List<Rule> rules;
  private final Constraints exact;
  private final Encoding encoding;
  private final Budget budget;
  private @Nullable Relaxed relaxed;

  /** The rules, and after them a switch for each definition. */
  private record Relaxed(Encoding encoding, Constraints constraints, List<Cause> causes) {}

  Explanations(Encoding encoding, List<Rule> rules, Constraints exact, Budget budget) {
    this.form = encoding.form();
    this.encoding = encoding;
    this.rules = rules;
    this.exact = exact;
    this.budget = budget;
  }

  List<Cause> of(Question question, BitSet inForce) {
    IntList found = exact.explain(question.in(encoding), inForce);
    // A proof that was found once can only have run out of time now.
    IntList core = found != null ? found : IntArrayList.toList(inForce.stream());
    if (!form.hasDefinitions()) {
      List<Cause> causes = new ArrayList<>(core.size());
      core.forEach((int number) -> causes.add(rules.get(number).source()));
      return causes;
    }
    Relaxed loose = relaxed();
    BitSet candidates = new BitSet();
    candidates.set(rules.size(), loose.causes.size());
    core.forEach((int number) -> candidates.set(number));
    IntList needed = loose.constraints.explain(question.in(loose.encoding), candidates);
    IntStream numbers = needed != null ? needed.intStream() : candidates.stream();
    return numbers.mapToObj(loose.causes::get).toList();
  }

  private Relaxed relaxed() {
    if (relaxed == null) {
      Map<Cause, Term> switches = new LinkedHashMap<>();
      Encoding loose = Encoding.relaxed(form, budget, switches);
      form.variables().forEach(loose::value);
      List<Term> conditions = new ArrayList<>(rules.stream().map(loose::keeps).toList());
      List<Cause> causes = new ArrayList<>(rules.stream().map(Rule::source).toList());
      conditions.addAll(switches.values());
      causes.addAll(switches.keySet());
      relaxed = new Relaxed(loose, new Constraints(loose.terms(), conditions, budget), causes);
    }
    return relaxed;
  }

  @Override
  public void close() {
    if (relaxed != null) {
      relaxed.constraints.close();
    }
  }
}
