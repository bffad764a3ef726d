package org.ruleproof.core.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The states of a small form, found by trying every answer. */
public final class EveryState {
  /** Wider than the ranges of random forms, so that dropping a range makes a difference. */
  private static final List<Value> INTEGERS =
      IntStream.rangeClosed(-3, 6).<Value>mapToObj(Num::of).toList();

  /** A state, and the ranges and rules that it breaks. */
  public record Tried(State state, Set<Cause> broken) {}

  private final List<Tried> all = new ArrayList<>();

  public EveryState(Form form) {
    for (Map<Variable, Value> answers : answersTo(form.items())) {
      State state = State.of(form, answers, Budget.STANDARD);
      Set<Cause> broken = new HashSet<>();
      state.violations().forEach(violation -> broken.add(violation.source()));
      all.add(new Tried(state, broken));
    }
  }

  public static List<Map<Variable, Value>> answersTo(List<Item> items) {
    List<Map<Variable, Value>> all = List.of(Map.of());
    for (Item item : items) {
      List<Map<Variable, Value>> longer = new ArrayList<>(all);
      for (Value value : valuesOf(item)) {
        for (Map<Variable, Value> answers : all) {
          longer.add(new HashMap<>(answers));
          longer.get(longer.size() - 1).put(item.variable(), value);
        }
      }
      all = longer;
    }
    return all;
  }

  static List<Value> valuesOf(Item item) {
    Type type = item.variable().type();
    if (item.kind() != Item.Kind.INPUT) {
      return item.isAnswerable() ? List.of(Value.TRUE) : List.of();
    }
    if (type == Type.Basic.INTEGER) {
      return INTEGERS;
    }
    return type == Type.Basic.SIGNAL ? List.of(Value.SIGNAL) : List.of(Value.TRUE, Value.FALSE);
  }

  /** The state that an example gives. */
  public static State replay(Form form, Map<String, Value> example) {
    Map<Variable, Value> answers = new HashMap<>();
    for (Item item : form.items()) {
      answers.put(item.variable(), example.getOrDefault(item.name(), Value.ABSENT));
    }
    return State.of(form, answers, Budget.STANDARD);
  }

  public List<State> valid() {
    return keeping(cause -> true).toList();
  }

  /** Those that break none of the chosen ranges and rules. */
  Stream<State> keeping(Predicate<Cause> chosen) {
    return all.stream().filter(tried -> tried.broken.stream().noneMatch(chosen)).map(Tried::state);
  }
}
