package org.ruleproof.core.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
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
  private final int ranges;
  private final Constraints exact;
  private final Encoding encoding;
  private final Budget budget;
  private @Nullable Relaxed relaxed;

  /**
   * The rules, and after them all that each definition or declaration says. One declaration can
   * hold several ranges and a {@code shown if}, and is cited as a whole.
   */
  private static final class Relaxed {
    final Encoding encoding;
    final Constraints constraints;
    final List<Cause> causes = new ArrayList<>();
    final int definitions;

    /** For each range, the number of its declaration. */
    final int[] declarations;

    Relaxed(Form form, List<Rule> rules, int ranges, Budget budget) {
      Map<Cause, Term> switches = new LinkedHashMap<>();
      encoding = Encoding.relaxed(form, budget, switches);
      form.variables().forEach(encoding::value);
      definitions = switches.size();
      List<Term> conditions = new ArrayList<>(rules.stream().map(encoding::keeps).toList());
      rules.forEach(rule -> causes.add(rule.source()));
      for (int range = 0; range < ranges; range++) {
        switches.merge(causes.get(range), conditions.get(range), Term::and);
      }
      Map<Cause, Integer> numbers = new HashMap<>();
      switches.forEach(
          (cause, condition) -> {
            numbers.put(cause, causes.size());
            causes.add(cause);
            conditions.add(condition);
          });
      declarations = causes.stream().limit(ranges).mapToInt(numbers::get).toArray();
      constraints = new Constraints(encoding.terms(), conditions, budget);
    }
  }

  /** The first {@code ranges} of the rules are the ranges. */
  Explanations(Encoding encoding, List<Rule> rules, int ranges, Constraints exact, Budget budget) {
    this.ranges = ranges;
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
    if (ranges == 0 && !form.hasDefinitions()) {
      List<Cause> causes = new ArrayList<>(core.size());
      core.forEach((int number) -> causes.add(rules.get(number).source()));
      return causes;
    }
    Relaxed loose = relaxed();
    BitSet candidates = new BitSet();
    candidates.set(rules.size(), rules.size() + loose.definitions);
    core.intStream().map(n -> n < ranges ? loose.declarations[n] : n).forEach(candidates::set);
    IntList needed = loose.constraints.explain(question.in(loose.encoding), candidates);
    IntStream numbers = needed != null ? needed.intStream() : candidates.stream();
    return numbers.mapToObj(loose.causes::get).toList();
  }

  private Relaxed relaxed() {
    if (relaxed == null) {
      relaxed = new Relaxed(form, rules, ranges, budget);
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
