package org.ruleproof.diagrams.explanations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.groups.FormExample;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.graph.EdgeKind;

/** Finds the rules of a form that a finding cites, and tells which way each of them points. */
final class FormExplanation {
  private final Form form;
  private final Finding finding;
  private final RuleChain chain;
  private final Set<Cause> cited;
  private final FormNames names;

  private boolean isAboutName;

  private FormExplanation(FormBlock block, Form form, Finding finding, RuleChain chain) {
    this.form = form;
    this.finding = finding;
    this.chain = chain;
    cited = new HashSet<>(finding.because());
    names = new FormNames(block, form, finding.example() != null, chain);
  }

  static void fill(RuleChain chain, FormBlock block, Finding finding, Budget budget) {
    Map<String, Value> example = finding.example();
    Form form = example == null ? block.form() : sized(block, example, budget);
    FormExplanation explanation = new FormExplanation(block, form, finding, chain);
    explanation.addSubject();
    explanation.addConditions();
    explanation.addRules();
    explanation.addExpectation(block.template().examples());
    if (example != null) {
      explanation.addRun(example, budget);
    }
    explanation.names.addMemberships();
  }

  private static Form sized(FormBlock block, Map<String, Value> example, Budget budget) {
    try {
      return block.sizedFor(example.keySet(), budget).form();
    } catch (BadValue | LimitExceeded tooManyEntries) {
      return block.form();
    }
  }

  private void addSubject() {
    // A let declares its variable where it sets it, and a finding there is about that rule too.
    form.variables().stream()
        .filter(variable -> variable.place().equals(finding.place()) && !form.isInternal(variable))
        .max(
            Comparator.comparing(variable -> form.declaredName(variable).equals(finding.subject())))
        .ifPresent(
            subject -> {
              names.of(List.of(subject)).stream().findFirst().ifPresent(chain::subject);
              isAboutName = form.item(subject) != null;
            });
    for (Section section : form.sections()) {
      if (section.place().equals(finding.place()) && section.kind() != Section.Kind.ENTRY) {
        chain.subject(names.of(section));
        isAboutName = true;
      }
    }
  }

  private boolean isEvidence(Cause source) {
    return cited.contains(source) || (!isAboutName && source.place().encloses(finding.place()));
  }

  private void addRules() {
    form.rules().stream().filter(rule -> isEvidence(rule.source())).forEach(this::add);
    for (Group group : form.groups()) {
      if (isEvidence(group.bounds().source())) {
        chain.step(
            group.bounds().source(),
            List.of(),
            EdgeKind.MENTION,
            List.of(names.of(group.section())));
      }
    }
    for (Item item : form.declared()) {
      if (item.within() != null && isEvidence(item.within().source())) {
        chain.step(
            item.within().source(),
            List.of(),
            EdgeKind.MENTION,
            names.of(List.of(item.variable())));
      }
    }
    for (Variable variable : form.variables()) {
      definition(variable, this::isEvidence);
    }
  }

  private void addExpectation(List<FormExample> examples) {
    examples.stream()
        .flatMap(example -> example.expectations().stream())
        .filter(claim -> claim.place().encloses(finding.place()))
        .forEach(
            claim -> {
              Set<String> read =
                  Exprs.reads(claim.condition()).stream()
                      .map(Variable::name)
                      .collect(Collectors.toSet());
              List<Variable> variables =
                  form.variables().stream()
                      .filter(each -> read.contains(form.declaredName(each)))
                      .toList();
              chain.step(Cause.at(claim.place()), names.of(variables), EdgeKind.MENTION, List.of());
            });
  }

  private void add(Rule rule) {
    Set<Variable> from = reads(rule.guard());
    Set<Variable> to = new LinkedHashSet<>(rule.named());
    EdgeKind kind = rule.constrains() ? EdgeKind.REQUIRES : EdgeKind.MENTION;
    Expr body = rule.body();
    Variable target = rule.target();
    if (rule.effect() instanceof Rule.Allow allow) {
      kind = EdgeKind.MENTION;
      to.addAll(allow.among());
    } else if (rule.effect() instanceof Rule.Exclude) {
      kind = EdgeKind.EXCLUDES;
    } else if (target != null) {
      kind = EdgeKind.DEPENDENCY;
      from.addAll(reads(body));
      to.add(target);
    } else if (body != null && rule.constrains()) {
      split(Conditions.bare(body), from, to);
    } else {
      from.addAll(reads(body));
    }
    rule.conditions().stream()
        .filter(shownIf -> cited.contains(shownIf.source()))
        .forEach(shownIf -> from.addAll(reads(shownIf.condition())));
    chain.step(rule.source(), names.of(from), kind, names.of(to));
  }

  /** A clause leads from what it denies to what it affirms, as the implication that it is. */
  private static void split(Expr condition, Set<Variable> from, Set<Variable> to) {
    if (!(condition instanceof Expr.Junction junction)
        || junction.connective() == Expr.Connective.AND) {
      to.addAll(reads(condition));
      return;
    }
    List<Expr> parts = junction.parts();
    for (int i = 0; i < parts.size(); i++) {
      boolean isPremise =
          junction.connective() == Expr.Connective.IMPLIES
              ? i < parts.size() - 1
              : Conditions.whatIsNegated(Conditions.bare(parts.get(i))) != null;
      (isPremise ? from : to).addAll(reads(parts.get(i)));
    }
  }

  /** Adds the default or the equation of a variable, if it has one that passes the test. */
  private void definition(Variable variable, Predicate<Cause> wanted) {
    Item.Default given = form.defaultOf(variable);
    Form.Equation equation = form.equation(variable);
    if (given != null && wanted.test(given.source())) {
      chain.step(
          given.source(),
          names.of(reads(given.value())),
          EdgeKind.DEPENDENCY,
          names.of(List.of(variable)));
    }
    if (equation != null && !names.isHidden(variable) && wanted.test(equation.source())) {
      chain.step(
          equation.source(),
          names.of(reads(equation.value())),
          EdgeKind.DEPENDENCY,
          names.of(List.of(variable)));
    }
  }

  /** Follows the values of the example back to its answers. */
  private void addRun(Map<String, Value> example, Budget budget) {
    Map<Variable, Value> answers = new LinkedHashMap<>();
    example.forEach(
        (name, value) ->
            Optional.ofNullable(form.named(name))
                .ifPresent(item -> answers.put(item.variable(), value)));
    State state;
    try {
      state = State.of(form, Answers.withEntries(form, answers), budget);
    } catch (BadValue cannotBeRun) {
      // The finding says why, and there are no values to show.
      return;
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    Set<Variable> done = new HashSet<>();
    while (done.size() < names.mentioned().size()) {
      for (Variable variable : names.mentioned().stream().filter(done::add).toList()) {
        if (state.isSelected(variable)) {
          Optional.ofNullable(state.letInForce(variable)).ifPresent(this::add);
          definition(variable, source -> !state.isAnswered(variable));
          values
              .computeIfAbsent(form.declaredName(variable), name -> new ArrayList<>())
              .add(answer(variable, state));
        }
      }
    }
    for (Group group : form.groups()) {
      String size = state.value(group.size()).display();
      if (state.isSelected(group.size())) {
        values
            .computeIfAbsent(names.of(group.section()), name -> new ArrayList<>())
            .add(size + (size.equals("1") ? " entry" : " entries"));
      }
    }
    values.forEach((name, each) -> chain.value(name, String.join(", ", each)));
  }

  /**
   * A {@code shown if} leads from what it hides, as far as that is in the picture, to what it
   * tests.
   */
  private void addConditions() {
    IdentityHashMap<Item.ShownIf, String> owners = new IdentityHashMap<>();
    List<Item.ShownIf> conditions = new ArrayList<>();
    for (Item item : form.items()) {
      if (item.shownIf() != null
          && item.previousEntry() == null
          && isEvidence(item.shownIf().source())) {
        conditions.add(item.shownIf());
        names.of(List.of(item.variable())).forEach(name -> owners.put(item.shownIf(), name));
      }
    }
    for (Section section : form.sections()) {
      if (section.shownIf() != null
          && section.kind() != Section.Kind.ENTRY
          && isEvidence(section.shownIf().source())) {
        conditions.add(section.shownIf());
        owners.put(section.shownIf(), names.of(section));
      }
    }
    for (Item.ShownIf shownIf : conditions) {
      chain.step(
          shownIf.source(),
          Stream.ofNullable(owners.get(shownIf)).toList(),
          EdgeKind.REQUIRES,
          names.of(reads(shownIf.condition())));
    }
  }

  private String answer(Variable variable, State state) {
    Item item = form.item(variable);
    return item == null || item.options().isEmpty()
        ? state.value(variable).display()
        : item.options().stream()
            .filter(option -> state.isSelected(option.variable()))
            .map(form::shortName)
            .collect(Collectors.joining(", "));
  }

  private static Set<Variable> reads(@Nullable Expr expression) {
    return expression == null
        ? new LinkedHashSet<>()
        : new LinkedHashSet<>(Exprs.reads(expression));
  }
}
