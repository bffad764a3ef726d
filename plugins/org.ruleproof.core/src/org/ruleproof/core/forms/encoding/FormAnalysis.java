package org.ruleproof.core.forms.encoding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Backbone;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;

/**
 * Exact answers about the states of a form that has no cycle. Each answer starts from the state
 * found for the last, so a question that this happens to answer costs next to nothing. For one
 * thread.
 */
public final class FormAnalysis implements AutoCloseable {
  /** The solver may try a question about a list in several ways, each with all the time. */
  private static final int SHARES_OF_TIME = 4;

  private final Form form;
  private final Budget budget;
  private final List<Rule> rules;
  private final int ranges;
  private final Encoding encoding;
  private final List<Term> conditions = new ArrayList<>();
  private final Constraints constraints;
  private final @Nullable CutDownForm cutDown;
  private final boolean hasLists;
  private final BitSet all;
  private final Explanations explanations;

  /** For a goal, the most of the first rules that it is known to be possible under. */
  private final Map<Term, Integer> possibleUnder = new HashMap<>();

  private @Nullable Constraints hurried;
  private long asked;

  public FormAnalysis(Form form, Budget budget) {
    this(form, form.ranges(), form.rules(), budget);
  }

  /** About the states that keep some other rules than the form's own. */
  public FormAnalysis(Form form, List<Rule> ranges, List<Rule> rules, Budget budget) {
    this.form = form;
    this.budget = budget;
    this.rules = ranges.isEmpty() ? rules : Stream.concat(ranges.stream(), rules.stream()).toList();
    this.ranges = ranges.size();
    encoding = Encoding.of(form, budget);
    for (Rule rule : this.rules) {
      conditions.add(encoding.keeps(rule));
    }
    cutDown =
        CutDownForm.copiesIn(form).isEmpty() ? null : new CutDownForm(encoding, this.rules, budget);
    hasLists = cutDown != null && CutDownForm.readWholeList(conditions);
    Budget proofs = hasLists ? forLists(budget) : budget;
    constraints = new Constraints(encoding.terms(), conditions, proofs);
    all = constraints.all();
    explanations = new Explanations(encoding, this.rules, this.ranges, constraints, proofs);
  }

  /** Whether the condition holds in some valid state. */
  public Possibility can(Expr condition) {
    return can(StateQuery.holds(condition));
  }

  public Possibility can(StateQuery question) {
    return can(question, all);
  }

  /** Whether it holds in some state that keeps the ranges and the first so many rules. */
  public Possibility can(Expr condition, int firstRules) {
    return can(StateQuery.holds(condition), firstRules);
  }

  /** What was found possible under more rules is not asked again. */
  public Possibility can(StateQuery question, int firstRules) {
    Term goal = question.in(encoding);
    if (possibleUnder.getOrDefault(goal, -1) >= firstRules) {
      return new Possibility.Possible(() -> witness(null, question, first(firstRules)));
    }
    Possibility answer = can(question, first(firstRules));
    if (answer instanceof Possibility.Possible) {
      possibleUnder.put(goal, firstRules);
    }
    return answer;
  }

  /**
   * Looks for a dead end: answers that keep the ranges and the first so many rules, after which no
   * answers to {@code open} keep their ranges and the {@code demands}.
   *
   * @param open inputs, unknowns or menus
   * @param where a condition that the dead end must meet, or null; it may not read what is open
   */
  public DeadEnd deadEnd(
      List<Variable> open, int firstRules, List<Rule> demands, @Nullable Expr where) {
    asked++;
    Term start = where == null ? encoding.terms().truth(true) : encoding.holds(where);
    List<Rule> kept = new ArrayList<>();
    for (Rule range : rules.subList(0, ranges)) {
      if (!Collections.disjoint(open, range.mentions())) {
        kept.add(range);
      }
    }
    kept.addAll(demands);
    BitSet earlier = first(firstRules);
    DeadEndSearch search = new DeadEndSearch(encoding, open, kept, budget);
    DeadEnd end = search.run(start, goal -> decide(same -> goal, earlier));
    if (!(end instanceof DeadEnd.Found) || form.groups().isEmpty()) {
      return end;
    }
    DeadEnd smaller =
        search.run(start, goal -> smallest(decide(same -> goal, earlier), same -> goal, earlier));
    return smaller instanceof DeadEnd.Found ? smaller : end;
  }

  /** The set must not change while the evidence is still wanted. */
  public Possibility can(StateQuery question, BitSet inForce) {
    Verdict verdict = decide(question, inForce);
    long number = ++asked;
    if (verdict instanceof Verdict.Possible) {
      return new Possibility.Possible(
          () -> witness(number == asked ? verdict : null, question, inForce));
    }
    return verdict instanceof Verdict.Unknown unknown
        ? new Possibility.Open(unknown.reason())
        : new Possibility.Impossible(() -> explain(question, inForce));
  }

  /** The same with the solver's model, which is good until the next question. */
  public Verdict check(Term goal, BitSet inForce) {
    asked++;
    return decide(same -> goal, inForce);
  }

  private Verdict decide(StateQuery question, BitSet inForce) {
    Term goal = question.in(encoding);
    if (cutDown == null) {
      return constraints.check(goal, inForce);
    }
    // Whichever is asked second is wasted on what is impossible, so the quicker goes first.
    boolean ofLists = readWholeList(List.of(goal));
    Verdict withFew = ofLists ? cutDown.check(question, inForce) : null;
    if (withFew instanceof Verdict.Possible) {
      return withFew;
    }
    Verdict verdict = (ofLists ? hurried() : constraints).check(goal, inForce);
    if (!(verdict instanceof Verdict.Unknown)) {
      return verdict;
    }
    withFew = withFew != null ? withFew : cutDown.check(question, inForce);
    return withFew instanceof Verdict.Impossible ? new Verdict.Unknown(cutDown.doubt()) : withFew;
  }

  /** The constraints, with the time for a proof about a whole list. */
  private Constraints hurried() {
    if (!hasLists && hurried == null) {
      hurried = new Constraints(encoding.terms(), conditions, forLists(budget));
    }
    return hurried != null ? hurried : constraints;
  }

  /** Such a proof comes at once or not at all. */
  private static Budget forLists(Budget budget) {
    return budget.share(Limit.SOLVER_TIME, SHARES_OF_TIME);
  }

  private boolean readWholeList(List<Term> goals) {
    return hasLists || CutDownForm.readWholeList(goals);
  }

  private State witness(@Nullable Verdict current, StateQuery question, BitSet inForce) {
    if (current == null || !form.groups().isEmpty()) {
      asked++;
    }
    Verdict verdict = current != null ? current : decide(question, inForce);
    // Asked again, the solver may run out of time. Whoever shows an example replays it first.
    Map<Variable, Value> answers =
        verdict instanceof Verdict.Possible found ? encoding.answersIn(found.model()) : Map.of();
    if (!form.groups().isEmpty()
        && smallest(verdict, question, inForce) instanceof Verdict.Possible smaller) {
      answers = encoding.answersIn(smaller.model());
    }
    return State.of(form, answers, budget);
  }

  /** The latest verdict, with as few entries as will do if it is possible. */
  private Verdict smallest(Verdict verdict, StateQuery question, BitSet inForce) {
    if (!(verdict instanceof Verdict.Possible first)) {
      return verdict;
    }
    BiFunction<Term, Boolean, Verdict> within =
        (bound, withCopies) ->
            withCopies || cutDown == null
                ? constraints.check(question.in(encoding).and(bound), inForce)
                : cutDown.check(question.and(same -> bound), inForce);
    return new FewestEntries(encoding, first, within, budget).search();
  }

  /** That the rule at an index of the form's is violated. */
  public StateQuery breaking(int rule) {
    int number = numberOf(rule);
    return in -> (in == encoding ? conditions.get(number) : in.keeps(rules.get(number))).not();
  }

  public List<Cause> explain(StateQuery question) {
    return explain(question, all);
  }

  public List<Cause> explain(StateQuery question, BitSet inForce) {
    asked++;
    return explanations.of(question, inForce);
  }

  /** Tries every item both ways, in the valid states that meet a condition. */
  public Backbone backbone(StateQuery given, List<Term> facts) {
    asked++;
    Term goal = given.in(encoding);
    return cutDown == null || !readWholeList(selections(encoding))
        ? Backbone.of(constraints, goal, facts, selections(encoding))
        : cutDown
            .backbone(given, facts)
            .widened(
                cutDown.selections(),
                constraints,
                goal,
                facts,
                selections(encoding),
                cutDown.doubt());
  }

  /** That it is selected, for each item that a person knows of. */
  static List<Term> selections(Encoding in) {
    return in.form().questions().stream().map(item -> in.selected(item.variable())).toList();
  }

  public Form form() {
    return form;
  }

  public Budget budget() {
    return budget;
  }

  /** The terms that questions are put in. */
  public Encoding encoding() {
    return encoding;
  }

  /** The numbers of all ranges and rules, in a set that the caller may change. */
  public BitSet all() {
    return constraints.all();
  }

  /** The number of the rule at an index of the form's. */
  public int numberOf(int rule) {
    return ranges + rule;
  }

  private BitSet first(int count) {
    BitSet first = new BitSet();
    first.set(0, numberOf(count));
    return first;
  }

  @Override
  public void close() {
    constraints.close();
    if (hurried != null) {
      hurried.close();
    }
    if (cutDown != null) {
      cutDown.close();
    }
  }
}
