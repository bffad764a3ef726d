package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;

/** One of two versions of a form, with its variables under the names that the new one has. */
final class FormVersion {
  /** The dots between the parts of a name. */
  private static final Pattern PARTS = Pattern.compile("(?<![\\[.])\\.");

  private final Form form;
  private final Renaming renaming;
  private final Map<String, Variable> byName = new HashMap<>();

  FormVersion(Form form, Renaming renaming) {
    this.form = form;
    this.renaming = renaming;
    named().forEach(variable -> byName.put(name(variable), variable));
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
    String declared = form.declaredName(variable);
    String renamed = renaming.apply(declared);
    if (declared.equals(variable.name()) || renamed.equals(declared)) {
      return renaming.apply(variable.name());
    }
    // Each part of the new name takes the number of the entry that the old part has.
    List<String> numbered = PARTS.splitAsStream(variable.name()).toList();
    List<String> parts = new ArrayList<>(PARTS.splitAsStream(renamed).toList());
    for (int i = 0; i < Math.min(parts.size(), numbered.size()); i++) {
      int bracket = numbered.get(i).indexOf('[');
      parts.set(i, parts.get(i) + (bracket < 0 ? "" : numbered.get(i).substring(bracket)));
    }
    return String.join(".", parts);
  }

  /** Its variables, but for those that are internal. */
  List<Variable> named() {
    return form.variables().stream().filter(variable -> !form.isInternal(variable)).toList();
  }

  /** Of those, one for each declaration: that of the first entry. */
  List<Variable> declarations() {
    Set<String> met = new HashSet<>();
    return named().stream()
        .filter(variable -> !form.isCopies(variable))
        .filter(variable -> met.add(form.declaredName(variable)))
        .toList();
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
