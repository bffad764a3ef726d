package org.ruleproof.ide.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Caption;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormLayout;
import org.ruleproof.core.forms.model.FormLayout.Element;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;

/** Finds the parts of a form's layout by the variables and rules that they are about. */
final class LayoutIndex {
  /** The question or note that a rule is about, and the rule's message in the layout's language. */
  record Owner(String name, Caption label, Caption message) {}

  private final Form form;
  private final FormLayout layout;
  private final Map<Variable, Caption> labels = new HashMap<>();
  private final Map<Rule, Owner> owners = new HashMap<>();
  private final Map<Variable, Group> groups = new HashMap<>();
  private final Map<Variable, List<Rule>> limits = new HashMap<>();
  private final List<Variable> named;
  private final List<Rule> unmodelled;

  LayoutIndex(Form form, String language) {
    this.form = form;
    layout = form.layout(language);
    layout.all().forEach(this::add);
    form.equations().forEach(each -> labels.putIfAbsent(each.variable(), Caption.of(each.label())));
    for (Group group : form.groups()) {
      groups.put(group.size(), group);
      group.entries().forEach(entry -> groups.put(entry.variable(), group));
    }
    for (Rule rule : form.rules()) {
      if (rule.effect() instanceof Rule.Allow allow && allow.most() == 1 && allow.menu() != null) {
        limits.computeIfAbsent(allow.menu(), menu -> new ArrayList<>()).add(rule);
      }
    }
    named =
        form.variables().stream()
            .filter(each -> !form.isInternal(each) && !form.isCopies(each))
            .toList();
    unmodelled =
        form.rules().stream()
            .filter(rule -> rule.expressions().stream().anyMatch(this::isUnmodelled))
            .toList();
  }

  private void add(Element element) {
    if (element instanceof FormLayout.Question question) {
      labels.put(question.item().variable(), question.label());
      question.choices().forEach(choice -> labels.put(choice.item().variable(), choice.label()));
      question
          .rules()
          .forEach(
              (rule, message) ->
                  owners.put(rule, new Owner(question.item().name(), question.label(), message)));
    } else if (element instanceof FormLayout.Note note) {
      note.rules()
          .forEach(
              (rule, message) -> owners.put(rule, new Owner(note.name(), note.label(), message)));
    } else if (element instanceof FormLayout.Repeat repeat && repeat.exists() != null) {
      labels.put(repeat.exists(), repeat.label());
    }
  }

  Form form() {
    return form;
  }

  FormLayout layout() {
    return layout;
  }

  @Nullable Owner owner(Rule rule) {
    return owners.get(rule);
  }

  /** The rules that allow just one option of a menu. */
  List<Rule> limitsToOne(Item menu) {
    return limits.getOrDefault(menu.variable(), List.of());
  }

  /** The variables that the author has named. */
  List<Variable> named() {
    return named;
  }

  /** The name of the row that shows a variable: an option's menu, an entry's group. */
  String rowName(Variable variable) {
    Group group = groups.get(variable);
    return group != null ? group.name() : form.declaring(variable).name();
  }

  String label(Variable variable, State state) {
    Group group = groups.get(variable);
    Item item = form.item(variable);
    if (group != null) {
      return ValueWording.label(group.section().label(), ValueWording.ownName(group.name()));
    }
    return ValueWording.label(
        labels.getOrDefault(variable, Caption.NONE).in(state),
        item != null && form.menuOf(item) != null
            ? form.shortName(item)
            : ValueWording.ownName(variable.name()));
  }

  /** The rules that read something of which the form knows no value. */
  List<Rule> unmodelledRules() {
    return unmodelled;
  }

  boolean isUnmodelled(Expr expression) {
    return !form.unknowns().isEmpty()
        && behind(Exprs.reads(expression)).stream()
            .anyMatch(each -> form.isUnknown(each) && !layout.today().contains(each));
  }

  /** The items and unknowns that these variables are, or are computed from, as declared. */
  List<Variable> behind(Collection<Variable> variables) {
    Set<Variable> met = new HashSet<>(variables);
    Deque<Variable> open = new ArrayDeque<>(met);
    List<Variable> found = new ArrayList<>();
    while (!open.isEmpty()) {
      Variable next = open.pop();
      if (form.item(next) != null || form.isUnknown(next)) {
        found.add(next);
      } else {
        form.dependencies().uses(next).stream().filter(met::add).forEach(open::push);
      }
    }
    found.sort(Comparator.comparingInt(Variable::slot));
    return found;
  }
}
