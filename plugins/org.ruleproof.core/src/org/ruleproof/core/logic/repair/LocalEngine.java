package org.ruleproof.core.logic.repair;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.sat.CnfEncoder;
import org.ruleproof.core.logic.sat.OrderEncoding;
import org.ruleproof.core.logic.sat.TseitinGates;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * One value for every variable, which {@link RepairSearch} changes as questions ask. Like the SAT
 * solver, it sees a condition that has no Boolean encoding as free, so its solutions need checking.
 */
public final class LocalEngine extends TseitinGates {
  private final ClauseStore store = new ClauseStore();
  private final RepairSearch repair = new RepairSearch(store);
  private final CnfEncoder clauses = new CnfEncoder(this);
  private final Consumer<Term> changes;

  /** Of what is not Boolean, and of calls of true unknowns. */
  private final Map<Term, Value> values = new HashMap<>();

  /** For each SAT variable, the flag that it is or the variable whose values it cuts. */
  private final List<@Nullable Term> subjects = new ArrayList<>();

  /** Variables whose value is a text that has just been given a place among the cuts. */
  private final Set<Term> renumbered = new LinkedHashSet<>();

  private @Nullable Term subject;
  private boolean nextTruth;
  private int group = ClauseStore.ALWAYS;

  /** Tells {@code changes} of each variable whose value it changes. */
  public LocalEngine(Consumer<Term> changes) {
    this.changes = changes;
    subjects.add(null);
  }

  public void add(int number, Term condition) {
    group = number;
    clauses.add(condition);
  }

  /** The literals that together say that the goal holds. */
  public IntList literals(Term goal) {
    return clauses.conjuncts(goal);
  }

  public int literal(Term condition) {
    return clauses.literal(condition);
  }

  public RepairSearch.Outcome solve(IntList goals, BitSet inForce, boolean blame) {
    renumbered.forEach(this::place);
    renumbered.clear();
    RepairSearch.Outcome outcome = repair.solve(goals, inForce, blame);
    Set<Term> moved = new HashSet<>();
    IntList changed = repair.changed();
    for (int i = 0; i < changed.size(); i++) {
      Term variable = subjects.get(Math.abs(changed.getInt(i)));
      if (variable != null && variable.type() == Type.Basic.BOOLEAN) {
        changes.accept(variable);
      } else if (variable != null && moved.add(variable)) {
        values.put(
            variable,
            Objects.requireNonNull(clauses.domain(variable))
                .valueIn(store::holds, store.variables()));
        changes.accept(variable);
      }
    }
    return outcome;
  }

  public RepairSearch repair() {
    return repair;
  }

  /** Whether the clauses take the condition to hold. */
  public boolean believes(Term condition) {
    return store.holds(literal(condition));
  }

  /** The values as they stand. It is good until they next change. */
  public Model model() {
    return new Model(this::valueOf);
  }

  private @Nullable Value valueOf(Term term) {
    return clauses.known(term) != 0 ? Value.of(store.holds(clauses.known(term))) : values.get(term);
  }

  /** Takes over another solver's values for everything in the conditions. */
  public void adopt(Model model, List<Term> conditions) {
    Set<Term> done = new HashSet<>();
    for (Term condition : conditions) {
      PostOrder.walk(
          condition,
          done::contains,
          term -> {
            done.add(term);
            adopt(term, model.valueOf(term));
          });
    }
  }

  /** Takes over the values of the variables alone, from a model that may rest on this one's. */
  public void adoptValues(Model model, List<Term> conditions) {
    Set<Term> below = new LinkedHashSet<>();
    conditions.forEach(condition -> PostOrder.walk(condition, below::contains, below::add));
    Model before = model();
    Map<Term, Value> changed = new LinkedHashMap<>();
    for (Term term : below) {
      if ((term.kind() == TermKind.VARIABLE || term.kind() == TermKind.CALL)
          && !model.valueOf(term).equals(before.valueOf(term))) {
        changed.put(term, model.valueOf(term));
      }
    }
    changed.forEach(this::adopt);
  }

  private void adopt(Term term, Value value) {
    if (value == Value.ABSENT) {
      return;
    }
    if (term.kind() == TermKind.VARIABLE || term.kind() == TermKind.CALL) {
      values.put(term, value);
      place(term);
      changes.accept(term);
    }
    int literal = clauses.known(term);
    if (literal != 0) {
      repair.force(value == Value.TRUE ? literal : -literal);
    }
  }

  /** Makes the cuts of a variable agree with its value. */
  private void place(Term variable) {
    OrderEncoding domain = clauses.domain(variable);
    if (domain != null) {
      domain.literalsOf(valueOrUsual(variable)).forEach(repair::force);
    }
  }

  private Value valueOrUsual(Term variable) {
    return values.getOrDefault(variable, TermSemantics.placeholder(variable.type()));
  }

  @Override
  protected int flag(Term atom) {
    subject = atom.kind() == TermKind.VARIABLE ? atom : null;
    nextTruth = atom.isTrue() || values.get(atom) == Value.TRUE;
    return fresh();
  }

  @Override
  protected int cut(Term variable, Predicate<Value> isBelow) {
    subject = variable;
    nextTruth = isBelow.test(valueOrUsual(variable));
    return fresh();
  }

  @Override
  protected void numbered(Term variable, Value text) {
    if (valueOrUsual(variable).equals(text)) {
      renumbered.add(variable);
    }
  }

  @Override
  protected int fresh() {
    subjects.add(subject);
    subject = null;
    return store.variable(nextTruth);
  }

  @Override
  protected void clause(int... literals) {
    store.add(ClauseStore.ALWAYS, literals);
  }

  @Override
  protected void require(int... literals) {
    store.add(group, literals);
  }

  @Override
  protected int and(int... inputs) {
    nextTruth = count(inputs) == inputs.length;
    return super.and(inputs);
  }

  @Override
  protected int pick(int condition, int then, int otherwise) {
    nextTruth = store.holds(store.holds(condition) ? then : otherwise);
    return super.pick(condition, then, otherwise);
  }

  /** Counted directly: a counter's gates would all have to be repaired along with its inputs. */
  @Override
  protected int atMost(int bound, int[] inputs) {
    nextTruth = count(inputs) <= bound;
    int output = fresh();
    store.addAtLeast(ClauseStore.ALWAYS, inputs.length - bound, negated(inputs), -output);
    store.addAtLeast(ClauseStore.ALWAYS, bound + 1, inputs, output);
    return output;
  }

  private int count(int[] literals) {
    int count = 0;
    for (int literal : literals) {
      count += store.holds(literal) ? 1 : 0;
    }
    return count;
  }
}
