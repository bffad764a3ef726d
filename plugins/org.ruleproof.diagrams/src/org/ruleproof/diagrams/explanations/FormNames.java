package org.ruleproof.diagrams.explanations;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.diagrams.builders.SectionFrames;
import org.ruleproof.diagrams.graph.NodeKind;

/** Gives a form's variables the names under which the picture of a finding shows them. */
final class FormNames {
  private final Form form;
  private final RuleChain chain;
  private final NodeKind itemKind;
  private final boolean byMenus;
  private final Map<Variable, Section> groupOfSize = new HashMap<>();
  private final Set<Variable> mentioned = new LinkedHashSet<>();

  /**
   * Makes the names.
   *
   * @param byMenus whether a menu stands for its options, as it does in an example
   */
  FormNames(FormBlock block, Form form, boolean byMenus, RuleChain chain) {
    this.form = form;
    this.chain = chain;
    this.byMenus = byMenus;
    itemKind = block instanceof FeatureModel ? NodeKind.FEATURE : NodeKind.QUESTION;
    form.groups().forEach(group -> groupOfSize.put(group.size(), group.section()));
  }

  /** The variables that have been given a name so far. */
  Set<Variable> mentioned() {
    return Collections.unmodifiableSet(mentioned);
  }

  String of(Section section) {
    return chain.name(
        SectionFrames.declared(section.name()),
        NodeKind.QUESTION,
        section.place(),
        section.label());
  }

  /** The variables that only serve the check stand for those that they are made of. */
  List<String> of(Collection<Variable> variables) {
    Set<String> names = new LinkedHashSet<>();
    Set<Variable> met = new HashSet<>(variables);
    Deque<Variable> open = new ArrayDeque<>(variables);
    while (!open.isEmpty()) {
      Variable next = open.remove();
      Item item = form.item(next);
      Section group =
          item != null && item.standsForEntries() ? item.section() : groupOfSize.get(next);

      if (group != null) {
        names.add(of(group));
      } else if (isHidden(next)) {
        form.dependencies().uses(next).stream().filter(met::add).forEach(open::add);
      } else {
        Variable drawn = byMenus ? form.declaring(next) : next;
        mentioned.add(drawn);
        names.add(
            chain.name(
                form.declaredName(drawn),
                item == null ? NodeKind.CALCULATION : itemKind,
                drawn.place(),
                item == null ? "" : item.label()));
      }
    }
    return List.copyOf(names);
  }

  boolean isHidden(Variable variable) {
    return form.isInternal(variable) || form.isPackageInput(variable);
  }

  /** Ties each option to its menu, and each item to its sections. */
  void addMemberships() {
    for (Variable variable : mentioned) {
      Variable menu = form.declaring(variable);
      Item item = form.item(menu);
      if (menu != variable) {
        chain.member(form.declaredName(variable), form.declaredName(menu));
      }
      for (Section section : Section.pathTo(item == null ? null : item.section())) {
        chain.member(form.declaredName(variable), SectionFrames.declared(section.name()));
      }
    }
  }
}
