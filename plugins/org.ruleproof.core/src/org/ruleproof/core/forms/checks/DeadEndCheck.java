package org.ruleproof.core.forms.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.DeadEnd;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.forms.model.State;

/**
 * {@code dead-end}. The rules are cut into one for each name in a list, and sorted by the last item
 * that they mention, so that those about earlier items are a prefix. A rule about a group as a
 * whole counts as just after the last item that it needs: whoever cannot keep it in one more entry
 * can leave that entry out.
 */
final class DeadEndCheck {
  private final FormCheckContext context;
  private final Form form;

  /**
   * For each variable: twice the index among the declared items of the last that it rests on, or
   * -1. It is one more where that is by way of a whole group.
   */
  private final int[] last;

  /** The rules that mention no item, and then those that end at or after each item. */
  private final List<List<Rule>> stages = new ArrayList<>();

  private DeadEndCheck(FormCheckContext context) {
    this.context = context;
    form = context.form();
    last = new int[form.variables().size()];
    Arrays.fill(last, -1);
    stages.add(new ArrayList<>());
    for (Item item : form.declared()) {
      last[form.indexOf(item.variable())] = stages.size() - 1;
      item.options()
          .forEach(option -> last[form.indexOf(option.variable())] = last(item.variable()));
      stages.add(new ArrayList<>(0));
      stages.add(new ArrayList<>(0));
    }
    for (Variable variable : form.dependencies().order()) {
      int latest = Math.max(last(variable), lastOf(form.dependencies().uses(variable)));
      last[form.indexOf(variable)] = form.isInternal(variable) ? latest | 1 : latest;
    }
    Stream.concat(form.ranges().stream(), form.rules().stream())
        .filter(Rule::constrains)
        .flatMap(rule -> rule.byName().stream())
        .forEach(rule -> stages.get(lastOf(rule.mentions()) + 1).add(rule));
  }

  static void run(FormCheckContext context) {
    new DeadEndCheck(context).run();
  }

  private void run() {
    Set<Variable> between = entriesBetween();
    int[] suspects =
        IntStream.range(0, form.declared().size())
            .filter(index -> !liesIn(form.declared().get(index), between))
            .map(index -> 2 * index)
            .filter(this::isConstrained)
            .toArray();
    if (suspects.length == 0) {
      return;
    }
    List<Rule> sorted = stages.stream().flatMap(List::stream).toList();
    int[] before = new int[stages.size()];
    for (int stage = 1; stage < before.length; stage++) {
      before[stage] = before[stage - 1] + stages.get(stage - 1).size();
    }
    try (FormAnalysis analysis =
        new FormAnalysis(form, List.of(), sorted, context.analysis().budget())) {
      // From a valid state, little has to be repaired for each question.
      analysis.can(StateQuery.ANY_STATE);
      Set<String> reported = new HashSet<>();
      for (int index : suspects) {
        Variable input = form.declared().get(index / 2).variable();
        if (reported.contains(form.declaredName(input))) {
          continue;
        }
        List<Rule> demands = stages.get(index + 1);
        DeadEnd end = analysis.deadEnd(List.of(input), before[index + 1], demands, null);
        if (end instanceof DeadEnd.None && mayBeOutnumbered(input, demands)) {
          end =
              new DeadEnd.Open(
                  "each entry of a group may forbid another value; " + form.repetition().advice());
        } else if (end instanceof DeadEnd.Found) {
          reported.add(form.declaredName(input));
        }
        report(end, input, sorted.subList(0, before[index + 1]), demands);
      }
    }
  }

  /** Those between the first and the last of a group have no dead end that the first has not. */
  private Set<Variable> entriesBetween() {
    return form.groups().stream()
        .flatMap(group -> group.entries().subList(0, group.entries().size() - 1).stream().skip(1))
        .map(Item::variable)
        .collect(Collectors.toSet());
  }

  private static boolean liesIn(Item item, Set<Variable> entries) {
    return Section.pathTo(item.section()).stream()
        .anyMatch(
            section -> section.kind() == Section.Kind.ENTRY && entries.contains(section.tick()));
  }

  private boolean mayBeOutnumbered(Variable input, List<Rule> demands) {
    if (!form.repetition().outnumbered().contains(form.declaredName(input))) {
      return false;
    }
    Set<Variable> ofGroups =
        new HashSet<>(form.variables().stream().filter(form::isInternal).toList());
    ofGroups.addAll(form.dependencies().recomp(List.copyOf(ofGroups)));
    return demands.stream().anyMatch(rule -> !Collections.disjoint(ofGroups, rule.mentions()));
  }

  /** Whether it is an input whose value, not only its status, matters to a rule of its stage. */
  private boolean isConstrained(int index) {
    Item item = form.declared().get(index / 2);
    if (item.kind() != Item.Kind.INPUT || last(item.variable()) != index) {
      return false;
    }
    Item.Within within = item.within();
    Deque<Expr> open = new ArrayDeque<>();
    stages.get(index + 1).stream()
        .filter(rule -> within == null || !rule.source().equals(within.source()))
        .forEach(rule -> open.addAll(rule.expressions()));
    Set<Variable> seen = new HashSet<>();
    while (!open.isEmpty() && !seen.contains(item.variable())) {
      for (Variable read : Conditions.valuesRead(open.pop())) {
        if (last(read) == index && seen.add(read)) {
          form.lets(read).forEach(let -> open.addAll(let.expressions()));
          Optional.ofNullable(form.equation(read))
              .ifPresent(equation -> open.add(equation.value()));
        }
      }
    }
    return seen.contains(item.variable());
  }

  private void report(DeadEnd end, Variable input, List<Rule> earlier, List<Rule> demands) {
    String name = form.declaredName(input);
    String question = "earlier answers can leave `" + name + "` no acceptable value";
    if (end instanceof DeadEnd.Open open) {
      context.reportIfOpen(new Possibility.Open(open.reason()), input.place(), name, question);
    } else if (end instanceof DeadEnd.Found found) {
      State example =
          found
              .state()
              .without(
                  form.items().stream()
                      .map(Item::variable)
                      .filter(item -> last(item) >= last(input))
                      .toList());
      String message =
          "earlier answers can make `" + name + "` required, and leave it no acceptable value";
      context.reportExample(
          Finding.of(Code.DEAD_END, input.place(), name, message)
              .because(found.because())
              .advising("Refuse such answers where they are given, or relax these rules."),
          example,
          question,
          state ->
              found.decisive().stream().allMatch(v -> state.value(v).equals(example.value(v)))
                  && earlier.stream().noneMatch(state::isViolated)
                  && demands.stream().anyMatch(state::isViolated));
    }
  }

  private int last(Variable variable) {
    return last[form.indexOf(variable)];
  }

  private int lastOf(Collection<Variable> variables) {
    int latest = -1;
    for (Variable variable : variables) {
      latest = Math.max(latest, last(variable));
    }
    return latest;
  }
}
