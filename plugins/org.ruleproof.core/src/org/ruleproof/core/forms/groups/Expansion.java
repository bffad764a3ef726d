package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Repetition;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Type;

/** Spells out the entries of a generic form. Use it once. */
final class Expansion {
  private final GenericForm generic;
  private final GroupUses uses;
  private final EntryPlan plan;
  private final Budget budget;
  private final String advice;
  private final EntryScope whole;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Form.Equation> equations = new ArrayList<>();
  private final Map<Variable, String> declaredNames = new HashMap<>();
  private final Set<Variable> internal = new HashSet<>();
  private final Map<Function, Function> functions = new HashMap<>();
  private final Deque<Function> undefined = new ArrayDeque<>();

  Expansion(GenericForm generic, GroupUses uses, EntryPlan plan, Budget budget) {
    this.generic = generic;
    this.uses = uses;
    this.plan = plan;
    this.budget = budget;
    advice = plan.advice();
    whole = new EntryScope(this, null, null, "");
  }

  GenericForm generic() {
    return generic;
  }

  GroupUses uses() {
    return uses;
  }

  EntryPlan plan() {
    return plan;
  }

  String advice() {
    return advice;
  }

  FormTemplate.Flat flat(List<Expr> more) {
    Form form = generic.form();
    List<Variable> declared =
        form.variables().stream().filter(each -> !generic.lists().containsKey(each)).toList();
    Set<String> outnumbered = new HashSet<>();
    List<SpelledGroup> spelled = new ArrayList<>();
    inEachEntry(declared, generic.homes()::get, whole, this::declare, group -> {});

    List<Item> items = new ArrayList<>();
    inEachEntry(
        form.declared(),
        item -> generic.homes().get(item.variable()),
        whole,
        (item, scope) ->
            items.add(
                item.kind() == Item.Kind.ENTRY
                    ? scope.spelled(requireNonNull(scope.group())).nextEntry(item)
                    : scope.item(item)),
        group -> {
          spelled.add(group);
          Optional.ofNullable(group.copies()).ifPresent(items::add);
          group.outnumbered().forEach(input -> outnumbered.add(input.name()));
        });
    List<Rule> rules = new ArrayList<>();
    inEachEntry(
        form.rules(),
        rule -> generic.around(rule.section()),
        whole,
        (rule, scope) -> rules.add(scope.rule(rule)),
        group -> {});
    for (Form.Equation equation : form.equations()) {
      Expr value = whole.rewriter().definition(equation.variable(), equation.value());
      equations.add(
          new Form.Equation(
              whole.variable(equation.variable()), equation.label(), value, equation.source()));
    }
    List<Expr> expressions = more.stream().map(whole.rewriter()::copy).toList();
    List<Group> groups = spelled.stream().map(SpelledGroup::finish).toList();
    while (!undefined.isEmpty()) {
      Function original = undefined.pop();
      function(original).define(whole.rewriter().copy(requireNonNull(original.body())));
    }
    Set<Variable> ranged =
        declared.stream()
            .filter(form::hasRangeInPackage)
            .map(whole::variable)
            .collect(Collectors.toSet());

    Repetition repetition = new Repetition(groups, declaredNames, internal, outnumbered, advice);
    return new FormTemplate.Flat(
        new Form(form, variables, items, rules, equations, ranged, repetition), expressions);
  }

  /** Visits some members in written order, and those of a group once for each of its entries. */
  private <T> void inEachEntry(
      List<T> members,
      GroupOf<T> home,
      EntryScope scope,
      BiConsumer<T, EntryScope> visit,
      Consumer<SpelledGroup> after) {
    budget.check();
    int from = 0;
    while (from < members.size()) {
      GroupTemplate inner = home.apply(members.get(from));
      if (inner == null || inner.equals(scope.group())) {
        visit.accept(members.get(from++), scope);
        continue;
      }
      while (!Objects.equals(generic.parent(inner), scope.group())) {
        inner = requireNonNull(generic.parent(inner));
      }
      int to = from;
      while (to < members.size() && generic.encloses(inner, home.apply(members.get(to)))) {
        to++;
      }
      SpelledGroup group = scope.spelled(inner);
      for (EntryScope entry : group.scopes()) {
        inEachEntry(members.subList(from, to), home, entry, visit, after);
      }
      after.accept(group);
      from = to;
    }
  }

  /** Tells in whose entries a member lies. */
  @FunctionalInterface
  private interface GroupOf<T> {
    @Nullable GroupTemplate apply(T member);
  }

  private void declare(Variable declared, EntryScope scope) {
    scope.declare(
        declared,
        add(scope.named(declared.name()), declared.name(), declared.type(), declared.place()));
  }

  Variable add(String name, String declaredName, Type type, Span place) {
    Variable variable = new Variable(name, type, variables.size(), place);
    variables.add(variable);
    if (!name.equals(declaredName)) {
      declaredNames.put(variable, declaredName);
    }
    return variable;
  }

  /** Adds an internal variable, which goes by the name of its group. */
  Variable define(String name, GroupTemplate group, Expr value) {
    Variable variable = add(name, group.name(), value.type(), group.entry().place());
    internal.add(variable);
    equations.add(new Form.Equation(variable, "", value, group.source()));
    return variable;
  }

  /** A function that reads the form's variables is copied, and its body later. */
  Function function(Function original) {
    Function copy = functions.get(original);
    if (copy == null) {
      Expr body = original.body();
      copy = original;
      if (body != null && !original.isRun() && !Exprs.reads(body).isEmpty()) {
        copy =
            new Function(
                original.name(), original.parameters(), original.result(), original.place());
        undefined.push(original);
      }
      functions.put(original, copy);
    }
    return copy;
  }
}
