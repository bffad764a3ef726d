package org.ruleproof.core.programs.search;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.tree.Contract.Clause;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Value;

/**
 * Checks contracts while a goal runs, and notes why branches gave nothing. A check can cost more
 * than the run, so calls below the goal's own text are checked only while they are few and cheap.
 */
public class ContractMonitor implements Observer {
  private static final int DEEP_EVENTS = 1_000;
  private static final long DEEP_STEPS = 10_000;
  private static final long OWN_STEPS = 20_000_000;

  /**
   * A clause that did not hold.
   *
   * @param site the node whose call breaks a {@code requires}; otherwise the goal with the clause
   * @param witness the values for which a quantifier in it fails, or empty
   */
  public record Breach(Goal site, Clause clause, Instance instance, String witness) {
    public boolean isOfRequires() {
      return instance.goal().contract().requires().contains(clause);
    }

    public String message() {
      return instance
          + ", which breaks `"
          + (isOfRequires() ? "requires " : "ensures ")
          + clause.text()
          + "`"
          + forWitness();
    }

    /** To end a sentence with. */
    public String forWitness() {
      return witness.isEmpty() ? "" : ", for " + witness;
    }
  }

  private final JavaCode java;
  private final Budget own;
  private final Budget deep;
  private final Map<List<Object>, Breach> breaches = new LinkedHashMap<>();
  private final Set<Clause> tooCostly = new LinkedHashSet<>();
  private List<Value> suspects = List.of();

  /** Of the clause that was evaluated last. */
  private String witness = "";

  private int eventsLeft;
  private boolean knewAll = true;
  private @Nullable Fault fault;
  private @Nullable Instance deadEnd;

  public ContractMonitor(Trees trees, JavaCode java, Budget budget) {
    this.java = java;
    this.own = budget.with(Limit.STEPS, Math.min(OWN_STEPS, budget.allowed(Limit.STEPS)));
    this.deep = budget.with(Limit.STEPS, DEEP_STEPS);
    this.eventsLeft = trees.hasContracts() ? DEEP_EVENTS : 0;
  }

  /** Makes quantifiers over all values try these first. */
  public void suspect(List<Value> values) {
    suspects = values;
  }

  /** Checks the {@code requires} of the goal that is about to be run. */
  public boolean admits(Goal goal, List<Value> inputs) {
    Value[] values = inputs.toArray(Value[]::new);
    for (Clause clause : goal.contract().requires()) {
      if (isFalse(clause, values, 0)) {
        breach(new Breach(goal, clause, Instance.of(goal, values), witness), 0);
        return false;
      }
    }
    return true;
  }

  /** The first breach of each clause at each site. */
  public List<Breach> breaches() {
    return List.copyOf(breaches.values());
  }

  /** The clauses of the goal's own text that took too long to check. */
  public List<Clause> unchecked() {
    return List.copyOf(tooCostly);
  }

  /** Whether every clause so far could be evaluated. */
  public boolean knewAll() {
    return knewAll;
  }

  /** The first fault of a guard or an action, with its place. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault).map(first -> first.place() + ": " + first.getMessage());
  }

  /** Says that a call has no result, and gives the likeliest reason. */
  public String explainNoResult(Instance call) {
    Optional<String> stuck =
        Optional.ofNullable(deadEnd).map(at -> "the guards leave no way on at " + at.call());
    return call.call()
        + " has no result"
        + fault().or(() -> stuck).map(why -> ": " + why).orElse("");
  }

  @Override
  public boolean isWatching() {
    return eventsLeft > 0;
  }

  @Override
  public void called(Node site, Goal target, Value[] inputs, int depth) {
    if (checks(depth)) {
      for (Clause clause : target.contract().requires()) {
        if (isFalse(clause, inputs, depth)) {
          breach(new Breach(site, clause, Instance.of(target, inputs), witness), depth);
        }
      }
    }
  }

  @Override
  public void gave(Goal goal, Value[] inputs, Value[] outputs, int depth) {
    if (!checks(depth)
        || goal.contract().ensures().isEmpty()
        || goal.contract().requires().stream().anyMatch(clause -> isFalse(clause, inputs, depth))) {
      return;
    }
    Value[] values = Stream.concat(Stream.of(inputs), Stream.of(outputs)).toArray(Value[]::new);
    for (Clause clause : goal.contract().ensures()) {
      if (isFalse(clause, values, depth)) {
        breach(new Breach(goal, clause, Instance.of(goal, inputs, outputs), witness), depth);
      }
    }
  }

  @Override
  public void stuck(Node node, Value[] inputs, int depth) {
    deadEnd = deadEnd == null ? Instance.of(node, inputs) : deadEnd;
  }

  @Override
  public void faulted(Fault met, int depth) {
    fault = fault == null ? met : fault;
  }

  /** A clause of a contract met a fault, and so does not hold. */
  protected void clauseFaulted(Fault met, int depth) {}

  protected void breach(Breach breach, int depth) {
    breaches.putIfAbsent(List.of(breach.site(), breach.clause().place()), breach);
  }

  /**
   * The value of a clause; {@link Value#ABSENT} where it faults, and null where it is not known.
   */
  protected final @Nullable Value evaluate(Clause clause, Value[] values, int depth) {
    if (tooCostly.contains(clause) || (depth > 0 && eventsLeft == 0)) {
      return null;
    }
    try {
      SampledClause sample =
          new SampledClause(Stream.concat(suspects.stream(), Stream.of(values)).toList());
      Environment slots = new CompiledFormula.Slots(values, java, null, sample);
      Value value =
          sample.settle(
              () -> Machine.evaluate(clause.expression(), slots, depth == 0 ? own : deep));
      witness = sample.witness();
      return value;
    } catch (Fault failed) {
      witness = "";
      clauseFaulted(failed, depth);
      return failed.reason() == Fault.Reason.EXTERNAL ? null : Value.ABSENT;
    } catch (LimitExceeded costly) {
      eventsLeft = 0;
      if (depth == 0) {
        tooCostly.add(clause);
      }
      return null;
    }
  }

  protected final boolean isFalse(Clause clause, Value[] values, int depth) {
    Value value = evaluate(clause, values, depth);
    knewAll &= value != null;
    return value != null && value != Value.TRUE;
  }

  private boolean checks(int depth) {
    if (depth > 0 && eventsLeft > 0) {
      eventsLeft--;
    }
    return depth == 0 || eventsLeft > 0;
  }
}
