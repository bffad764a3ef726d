package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;

/**
 * A form with one generic entry for each group, as lowering leaves it. It cannot be evaluated
 * unless it has no group.
 *
 * @param homes the group in whose entries a variable lies, for each that is in one. An entry's own
 *     item is among them
 * @param lists the variables that stand for a group as a list. Each has the fields that its readers
 *     need, and so rests on no others
 */
public record GenericForm(
    Form form,
    List<GroupTemplate> groups,
    Map<Variable, GroupTemplate> homes,
    Map<Variable, GroupTemplate> lists) {
  public GenericForm {
    groups = List.copyOf(groups);
  }

  /** The group that the expression names, if it is just such a name. */
  @Nullable GroupTemplate groupIn(Expr expression) {
    return expression instanceof Expr.Read read ? lists.get(read.variable()) : null;
  }

  /** The group in whose entries a section lies. */
  @Nullable GroupTemplate around(@Nullable Section section) {
    Section entry = Section.entryOf(section);
    return entry == null ? null : homes.get(entry.tick());
  }

  @Nullable GroupTemplate parent(GroupTemplate group) {
    return around(group.section());
  }

  /** Whether the second is the first, or lies in it. Null stands for the form. */
  boolean encloses(@Nullable GroupTemplate outer, @Nullable GroupTemplate inner) {
    GroupTemplate next = inner;
    while (next != null && !next.equals(outer)) {
      next = parent(next);
    }
    return Objects.equals(next, outer);
  }

  /** What gives a variable its value, if that is one expression and never an answer. */
  @Nullable Expr definition(Variable variable) {
    Form.Equation equation = form.equation(variable);
    List<Rule> lets = form.lets(variable);
    if (equation != null) {
      return equation.value();
    }
    return lets.size() == 1 && form.item(variable) == null ? lets.get(0).body() : null;
  }

  /** Every expression that a state evaluates, but for the bodies of functions. */
  List<Expr> expressions() {
    List<Expr> all = new ArrayList<>();
    form.equations().forEach(equation -> all.add(equation.value()));
    Stream.concat(
            form.sections().stream().map(Section::shownIf),
            form.items().stream().map(Item::shownIf))
        .filter(Objects::nonNull)
        .forEach(shownIf -> all.add(shownIf.condition()));
    form.items().stream()
        .map(Item::defaultValue)
        .filter(Objects::nonNull)
        .forEach(each -> all.add(each.value()));
    form.rules().forEach(rule -> all.addAll(rule.expressions()));
    return all;
  }
}
