package org.ruleproof.core.forms.comparing;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;

/** One of two versions of a form, with its variables under the names that the new one has. */
final class FormVersion {
  private final Form form;
  private final Renaming renaming;
  private final Map<String, Variable> byName = new HashMap<>();

  FormVersion(Form form, Renaming renaming) {
    this.form = form;
    this.renaming = renaming;
    form.variables().forEach(variable -> byName.put(name(variable), variable));
  }

  /** The names that can be renamed: those of its variables and responses. */
  static Set<String> names(Form form) {
    Set<String> names = new LinkedHashSet<>();
    form.variables().forEach(variable -> names.add(variable.name()));
    form.rules().stream().map(Rule::subject).filter(name -> !name.isEmpty()).forEach(names::add);
    return names;
  }

  Form form() {
    return form;
  }

  Renaming renaming() {
    return renaming;
  }

  String name(Variable variable) {
    return renaming.apply(variable.name());
  }

  @Nullable Variable variable(String name) {
    return byName.get(name);
  }

  @Nullable Item item(String name) {
    Variable variable = byName.get(name);
    return variable == null ? null : form.item(variable);
  }

  /** The variable of that name, if it takes an answer or is an unknown. */
  @Nullable Variable open(String name) {
    Variable variable = byName.get(name);
    return variable != null && isOpen(variable) ? variable : null;
  }

  boolean isOpen(Variable variable) {
    Item item = form.item(variable);
    return item == null ? form.isUnknown(variable) : item.isAnswerable();
  }

  List<Item> answerable() {
    return form.items().stream().filter(Item::isAnswerable).toList();
  }

  /** Its ranges, and then its rules. */
  List<Rule> rules() {
    return Stream.concat(form.ranges().stream(), form.rules().stream()).toList();
  }
}
