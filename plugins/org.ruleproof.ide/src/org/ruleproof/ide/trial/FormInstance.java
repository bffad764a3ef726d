package org.ruleproof.ide.trial;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormLayout;
import org.ruleproof.core.forms.model.FormLayout.Element;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.JavaFailure;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * The state of a form as one of its parts sees it: the form itself, or an entry of a {@link
 * FormLayout.Repeat}, which has the answers around it and its own.
 */
final class FormInstance {
  private static final int MOST_OFFERED = 10;

  private final LayoutIndex index;
  private final Map<String, String> typed;
  private final String prefix;
  private final Set<Item> illegible = new HashSet<>();
  private final State state;
  private final ConditionWording wording;

  /** {@code start} gives the state for the answers to the elements. */
  private FormInstance(
      LayoutIndex index,
      Map<String, String> typed,
      String prefix,
      List<Element> elements,
      Function<Map<Variable, Value>, State> start) {
    this.index = index;
    this.typed = typed;
    this.prefix = prefix;
    Map<Variable, Value> answers = new HashMap<>();
    read(elements, answers);
    state = start.apply(answers);
    Form form = index.form();
    wording =
        new ConditionWording(index.named(), this::label, variable -> form.tick(variable) == null);
  }

  static FormInstance of(LayoutIndex index, TrialAnswers answers, Budget budget) {
    return new FormInstance(
        index,
        answers.typed(),
        "",
        index.layout().elements(),
        given -> {
          Value today = Value.Day.of(LocalDate.now(ZoneId.systemDefault()));
          index.layout().today().forEach(day -> given.put(day, today));
          return State.of(index.form(), given, JavaFailure.raisedBy(JavaCode.NONE), budget);
        });
  }

  FormInstance entry(FormLayout.Repeat repeat, String key) {
    return new FormInstance(
        index,
        typed,
        key + ".",
        repeat.elements(),
        given -> {
          Optional.ofNullable(repeat.exists()).ifPresent(exists -> given.put(exists, Value.TRUE));
          return state.with(given);
        });
  }

  /** The items that take the answer to a question. */
  static List<Item> answerable(Item question) {
    return question.isAnswerable() ? List.of(question) : question.options();
  }

  /** How many entries a group has before any is added: the least that it needs, if that is few. */
  static int offered(Group group) {
    return group.counts().closed(Type.Basic.INTEGER).low() instanceof Num least
            && least.compareTo(Num.of(Math.min(MOST_OFFERED, group.entries().size()))) <= 0
        ? Math.max(0, Integer.parseInt(least.display()))
        : 0;
  }

  private void read(List<Element> elements, Map<Variable, Value> answers) {
    for (Element element : elements) {
      if (element instanceof FormLayout.Question question) {
        answerable(question.item()).forEach(item -> read(item, answers));
      } else if (element instanceof FormLayout.Entries entries) {
        List<Item> all = entries.group().entries();
        all.forEach(entry -> read(entry, answers));
        all.subList(0, offered(entries.group()))
            .forEach(entry -> answers.put(entry.variable(), Value.TRUE));
      }
      if (!(element instanceof FormLayout.Repeat)) {
        read(element.elements(), answers);
      }
    }
  }

  private void read(Item item, Map<Variable, Value> answers) {
    String text = typed(item.name());
    try {
      if (text != null) {
        answers.put(item.variable(), Answers.parse(index.form(), item.name(), text).getValue());
      }
    } catch (BadValue bad) {
      illegible.add(item);
    }
  }

  LayoutIndex index() {
    return index;
  }

  State state() {
    return state;
  }

  ConditionWording wording() {
    return wording;
  }

  /** The key of what has this name here. */
  String key(String name) {
    return prefix + name;
  }

  @Nullable String typed(String name) {
    return typed.get(key(name));
  }

  /** The items whose answers are no values of their types. */
  Set<Item> illegible() {
    return illegible;
  }

  String label(Variable variable) {
    return index.label(variable, state);
  }

  /** Whether an answer to the variable would count. */
  boolean isAsked(Variable variable) {
    return index.form().item(variable) != null
        && !index.form().isCopies(variable)
        && state.isShown(variable)
        && state.letInForce(variable) == null;
  }
}
