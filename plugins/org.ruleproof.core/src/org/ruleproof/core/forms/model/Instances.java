package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Sorts what a form holds by its declaration. What is declared in a repeated group has an instance
 * in each entry, and a finding speaks of them all; anything else is its only instance.
 */
public final class Instances {
  private Instances() {}

  public static List<List<Item>> ofItems(Form form) {
    return by(form, form.questions(), item -> form.declaredName(item.variable()));
  }

  public static List<List<Rule>> ofRules(Form form) {
    return by(form, form.rules(), Rule::declaration);
  }

  /** Of the headings and the groups, outer ones first. */
  public static List<List<Section>> ofSections(Form form) {
    List<Section> declared =
        form.sections().stream().filter(each -> each.kind() != Section.Kind.ENTRY).toList();
    return by(form, declared, Section::place);
  }

  private static <T> List<List<T>> by(Form form, List<T> all, Function<T, Object> declaration) {
    if (form.groups().isEmpty()) {
      return all.stream().map(List::of).toList();
    }
    Map<Object, List<T>> instances = new LinkedHashMap<>();
    for (T each : all) {
      instances.computeIfAbsent(declaration.apply(each), key -> new ArrayList<>()).add(each);
    }
    return List.copyOf(instances.values());
  }
}
