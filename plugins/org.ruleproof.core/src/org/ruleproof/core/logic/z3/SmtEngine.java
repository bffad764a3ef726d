package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;

/** One Z3 context and its solver, asked about terms. */
final class SmtEngine implements AutoCloseable {
  /** Which of Z3's slow theories are used. */
  record Theories(boolean strings, boolean sequences, boolean products) {}

  private static final int SLACK_MILLIS = 100;
  private static final int SHORTENINGS = 4;

  private final Budget budget;
  private final Context context = new Context();
  private final com.microsoft.z3.Solver solver = context.mkSimpleSolver();
  private final Z3Sorts sorts;
  private final Z3Terms translation;
  private final Map<Term, BoolExpr> selectors = new HashMap<>();
  private @Nullable Z3Model model;
  private boolean broken;
  private int timeout;
  private int given;

  SmtEngine(Budget budget, Theories theories) {
    this.budget = budget;
    sorts =
        new Z3Sorts(
            context,
            theories.strings ? new Z3Strings(context) : new Z3Tokens(context, this::assume),
            theories.sequences
                ? new Z3Sequences(context)
                : new Z3ListTokens(context, this::assume));
    translation = new Z3Terms(context, sorts, theories.products);
  }

  /** Whether it was interrupted, failed or was retired, and so must not be asked again. */
  boolean isBroken() {
    return broken;
  }

  void retire() {
    broken = true;
  }

  /** Does work on this engine under a watchdog. Nothing comes of it if that interrupts Z3. */
  Optional<Verdict> guarded(Deadline deadline, Supplier<Verdict> work) {
    Watchdog watchdog = new Watchdog(context::interrupt, budget, deadline);
    Verdict verdict;
    try {
      verdict = work.get();
    } catch (Z3Exception refusal) {
      broken = true;
      String reason = "the solver gave up (" + refusal.getMessage() + ")";
      verdict = deadline.millisLeft() > 0 ? new Verdict.Unknown(reason) : null;
    } finally {
      broken |= watchdog.stop();
    }
    budget.check();
    return Optional.ofNullable(verdict);
  }

  /** Adds what is new in a list that only grows. */
  void catchUpWith(List<Term> conditions) {
    while (given < conditions.size()) {
      add(conditions.get(given++));
    }
  }

  /** Gives Z3 the lemmas that a question calls for. */
  void prepare(List<Term> question) {
    question.forEach(translation::of);
    translation.calendar.prepare(question);
  }

  private void add(Term condition) {
    assume(translation.condition(condition));
  }

  private void assume(BoolExpr condition) {
    solver.add(new BoolExpr[] {condition});
  }

  /** The model of a possible verdict is unchecked, and good only until the next question. */
  Verdict check(List<Term> assumptions, Deadline deadline) {
    BoolExpr[] literals = assumptions.stream().map(this::selector).toArray(BoolExpr[]::new);
    for (Term fact = translation.nextFact(); fact != null; fact = translation.nextFact()) {
      add(fact);
    }
    allowTime(deadline);
    Status status = solver.check(literals);
    while (status == Status.SATISFIABLE && sorts.texts().refutes(solver::getModel)) {
      budget.check();
      status = deadline.millisLeft() > 0 ? solver.check(literals) : Status.UNKNOWN;
    }
    if (status == Status.SATISFIABLE) {
      model = new Z3Model(context, withShortLists(literals), sorts, translation);
      return new Verdict.Possible(new Model(model::valueOf));
    }
    if (status == Status.UNKNOWN) {
      return new Verdict.Unknown("it is beyond what the solver can decide");
    }
    Set<BoolExpr> core = new HashSet<>(Arrays.asList(solver.getUnsatCore()));
    return new Verdict.Impossible(
        assumptions.stream().filter(term -> core.contains(selector(term))).toList());
  }

  /** Z3 gives thousands of elements to a list that it is free to, so it is asked for fewer. */
  private com.microsoft.z3.Model withShortLists(BoolExpr[] literals) {
    com.microsoft.z3.Model found = solver.getModel();
    Set<BoolExpr> wanted = new LinkedHashSet<>(sorts.lists().briefness());
    for (int tries = 0; tries < SHORTENINGS; tries++) {
      if (wanted.stream().allMatch(brief -> found.eval(brief, true).isTrue())) {
        break;
      }
      Status status =
          solver.check(
              Stream.concat(Stream.of(literals), wanted.stream()).toArray(BoolExpr[]::new));
      if (status != Status.UNSATISFIABLE) {
        return status == Status.SATISFIABLE ? solver.getModel() : found;
      }
      Arrays.asList(solver.getUnsatCore()).forEach(wanted::remove);
    }
    return found;
  }

  /** Setting it takes longer than an easy question, so a time-out that is a little late stays. */
  private void allowTime(Deadline deadline) {
    int left = (int) Math.max(1, Math.min(Integer.MAX_VALUE, deadline.millisLeft() + 1));
    if (left > timeout || left < timeout - SLACK_MILLIS) {
      timeout = left;
      Params limits = context.mkParams();
      limits.add("timeout", timeout);
      solver.setParameters(limits);
    }
  }

  private BoolExpr selector(Term assumption) {
    BoolExpr selector = selectors.get(assumption);
    if (selector == null) {
      selector = translation.condition(assumption);
      if (assumption.kind() != TermKind.VARIABLE) {
        BoolExpr meaning = selector;
        selector = context.mkBoolConst("assume" + assumption.id());
        assume(context.mkImplies(selector, meaning));
      }
      selectors.put(assumption, selector);
    }
    return selector;
  }

  /** What the last model chose for the variables and the true unknowns. */
  Map<Term, Value> choices() {
    Map<Term, Value> choices = new LinkedHashMap<>();
    for (Term term : translation.met(TermKind.VARIABLE)) {
      choices.put(term, lastModel().valueOf(term));
    }
    for (Term call : translation.met(TermKind.CALL)) {
      if (call.function().computation() == null) {
        choices.put(call, lastModel().valueOf(call));
      }
    }
    return choices;
  }

  /**
   * Tells Z3 the true result of each call that the last model got wrong. One that rests on a guess
   * is passed over, since no example could come of it, and so is a fold, which has lemmas.
   *
   * @return one such call, or null if there was none
   */
  @Nullable Term correctCalls(Model evaluated) {
    Term corrected = null;
    for (Term call : List.copyOf(translation.met(TermKind.CALL))) {
      Uninterpreted function = call.function();
      if (function.computation() != null
          && FoldCall.of(call) == null
          && evaluated.valueOf(call) != Value.ABSENT) {
        Terms terms = call.terms();
        List<Term> at =
            call.operands().stream()
                .map(term -> terms.constant(lastModel().valueOf(term), term.type()))
                .toList();
        Value truth = function.computation().at(at.stream().map(Term::value).toList());
        if (truth != Value.ABSENT && !truth.equals(lastModel().valueOf(call))) {
          add(terms.call(function, at).eq(terms.constant(truth, call.type())));
          corrected = call;
        }
      }
    }
    return corrected;
  }

  CalendarTheory calendar() {
    return translation.calendar;
  }

  boolean hasPatterns() {
    return !translation.met(TermKind.MATCHES).isEmpty();
  }

  List<Term> guesses() {
    return translation.met(TermKind.GUESS);
  }

  /** The texts that the conditions mention. */
  Set<Value> texts() {
    return sorts.mentioned();
  }

  private Z3Model lastModel() {
    return Objects.requireNonNull(model);
  }

  @Override
  public void close() {
    context.close();
  }
}
