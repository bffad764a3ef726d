package org.ruleproof.core.forms.comparing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.values.Type;

/**
 * The conditions that test cases are to make true and false. One in a section counts only while
 * that is shown, and one in a repeated group in whichever entry.
 */
final class CaseConditions {
  /** What holds where a condition is true, and where it is false. */
  record Outcomes(Expr whenTrue, Expr whenFalse, Span place) {}

  private record Instance(Expr condition, @Nullable Section section, Object declaration) {}

  private final Deque<Instance> open = new ArrayDeque<>();

  private CaseConditions() {}

  static List<Outcomes> of(Form form) {
    CaseConditions all = new CaseConditions();
    for (Section section : form.sections()) {
      if (section.kind() != Section.Kind.ENTRY) {
        all.add(section.shownIf(), section.parent());
      }
    }
    form.groups().forEach(all::add);
    for (Item item : form.questions()) {
      if (item.kind() != Item.Kind.ENTRY) {
        all.add(item.shownIf(), item.section());
      }
      Optional.ofNullable(item.defaultValue())
          .ifPresent(each -> all.add(each.value(), item.section()));
    }
    for (Rule rule : form.rules()) {
      if (!(rule.effect() instanceof Rule.Assert)) {
        rule.expressions().forEach(each -> all.add(each, rule.section()));
      }
    }
    return all.outcomes();
  }

  /** Whether it has an entry, and whether it has a second. */
  private void add(Group group) {
    List<Item> entries = group.entries();
    for (int i = 0; i < Math.min(2, entries.size()); i++) {
      Span place = entries.get(i).place();
      open.add(
          new Instance(
              Conditions.selected(entries.get(i).variable(), place),
              group.section(),
              List.of(place, i)));
    }
  }

  private void add(Item.@Nullable ShownIf shownIf, @Nullable Section section) {
    if (shownIf != null) {
      add(shownIf.condition(), section);
    }
  }

  private void add(Expr root, @Nullable Section section) {
    open.add(
        new Instance(
            root, section, Section.entryOf(section) == null ? new Object() : root.place()));
  }

  /** Those under a {@code where} or in a loop are left out: they need its local names. */
  private List<Outcomes> outcomes() {
    Map<Object, List<Instance>> declared = new LinkedHashMap<>();
    Map<Object, Integer> numbers = new HashMap<>();
    while (!open.isEmpty()) {
      Instance next = open.remove();
      Expr condition = next.condition;
      int number = numbers.computeIfAbsent(next.declaration, key -> numbers.size());
      if (condition.type() == Type.Basic.BOOLEAN && !(condition instanceof Expr.Read)) {
        declared.computeIfAbsent(number, key -> new ArrayList<>()).add(next);
      }
      if (!(condition instanceof Expr.Where || condition instanceof Expr.Loop)) {
        List<Expr> parts = condition.parts();
        for (int i = 0; i < parts.size(); i++) {
          open.add(new Instance(parts.get(i), next.section, List.of(number, i)));
        }
      }
    }
    return declared.values().stream()
        .map(
            each ->
                new Outcomes(
                    somewhere(each, true), somewhere(each, false), each.get(0).condition.place()))
        .toList();
  }

  private static Expr somewhere(List<Instance> instances, boolean truth) {
    List<Expr> ways = new ArrayList<>();
    for (Instance instance : instances) {
      Expr holds = Exprs.holds(instance.condition);
      ways.add(
          Guards.and(
              Conditions.all(Section.conditionsOf(instance.section)),
              truth ? holds : Guards.not(holds)));
    }
    return Guards.or(ways);
  }
}
