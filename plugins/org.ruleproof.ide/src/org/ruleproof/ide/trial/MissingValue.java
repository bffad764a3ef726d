package org.ruleproof.ide.trial;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.FieldSelection;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;

/** Why something has no value: the answers that its evaluation lacked, or the fault that it met. */
final class MissingValue {
  private static final int MOST_NAMED = 3;

  private final FormInstance instance;
  private final Set<Variable> met = new HashSet<>();
  private final Deque<Variable> open = new ArrayDeque<>();
  private final SortedSet<Variable> awaited =
      new TreeSet<>(Comparator.comparingInt(Variable::slot));
  private final List<Variable> hidden = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  private MissingValue(FormInstance instance) {
    this.instance = instance;
  }

  /** The questions that are asked, and whose answers an expression lacks. */
  static List<Variable> awaitedBy(Expr expression, FormInstance instance) {
    MissingValue missing = new MissingValue(instance);
    missing.evaluate(expression);
    missing.follow();
    return List.copyOf(missing.awaited);
  }

  /** Of a computed variable. */
  static TrialMessage of(Variable variable, FormInstance instance) {
    MissingValue missing = new MissingValue(instance);
    missing.lacks(variable);
    missing.follow();
    return missing.message();
  }

  private TrialMessage message() {
    ConditionWording wording = instance.wording();
    if (!faults.isEmpty()) {
      return new TrialMessage(TrialMessage.Tone.WARNING, wording.fault(faults.get(0)));
    }
    List<String> labels = awaited.stream().map(wording::quoted).distinct().toList();
    String text = "No rule gives it a value for these answers.";
    if (!labels.isEmpty()) {
      int more = labels.size() - MOST_NAMED;
      text =
          "Waits for "
              + String.join(", ", labels.subList(0, Math.min(MOST_NAMED, labels.size())))
              + (more > 0 ? " and " + more + " more." : ".");
    } else if (!hidden.isEmpty()) {
      text =
          "It needs " + wording.quoted(hidden.get(0)) + ", which is not asked after these answers.";
    }
    return new TrialMessage(TrialMessage.Tone.INFO, text);
  }

  private void follow() {
    State state = instance.state();
    Form form = state.form();
    while (!open.isEmpty()) {
      Variable next = open.pop();
      Rule let = state.letInForce(next);
      Form.Equation equation = form.equation(next);
      Item.Default fallback = form.defaultOf(next);
      if (let != null || equation != null) {
        evaluate(requireNonNull(let != null ? let.body() : requireNonNull(equation).value()));
      } else if (form.item(next) == null) {
        form.lets(next).stream().map(Rule::guard).filter(Objects::nonNull).forEach(this::evaluate);
      } else if (!instance.isAsked(next)) {
        hidden.add(next);
        form.shownIfs(next).forEach(shownIf -> evaluate(shownIf.condition()));
      } else if (fallback != null) {
        evaluate(fallback.value());
      } else {
        awaited.add(next);
      }
    }
  }

  /** What it only tests for a value, or has a fallback for, it can do without. */
  private void evaluate(Expr expression) {
    Set<Variable> needed = Conditions.valuesRead(expression);
    Set<String> fields = new HashSet<>();
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Coalesce fallback
              && Conditions.bare(fallback) == fallback
              && fallback.parts().get(0) instanceof Expr.Read optional) {
            needed.remove(optional.variable());
          } else if (part instanceof Expr.Apply apply
              && apply.operator() instanceof FieldSelection field) {
            fields.add(field.name());
          }
        });
    State state = instance.state();
    Set<Variable> read = new LinkedHashSet<>();
    Value value = state.evaluate(Conditions.bare(expression), faults::add, read::add);
    for (Variable variable : read) {
      if (needed.contains(variable)) {
        lacks(variable);
      }
      if (value == Value.ABSENT && state.form().isInternal(variable)) {
        inEntries(variable, fields);
      }
    }
  }

  /** The list of a group has a value even while these fields of its entries have none. */
  private void inEntries(Variable list, Set<String> fields) {
    State state = instance.state();
    for (Variable part : state.form().dependencies().uses(list)) {
      boolean exists =
          instance.isAsked(part)
              || state.form().lets(part).stream().anyMatch(let -> state.allHold(let.conditions()));
      if (state.form().isInternal(part)) {
        inEntries(part, fields);
      } else if (exists && fields.contains(ValueWording.ownName(part.name()))) {
        lacks(part);
      }
    }
  }

  private void lacks(Variable variable) {
    if (!instance.state().isSelected(variable) && met.add(variable)) {
      open.add(variable);
    }
  }
}
