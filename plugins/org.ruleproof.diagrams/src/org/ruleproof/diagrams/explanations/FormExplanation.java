package org.ruleproof.diagrams.explanations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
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
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.FormBlock;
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
import org.ruleproof.diagrams.builders.SectionFrames;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.NodeKind;

/** Finds the rules of a form that a finding cites, and tells which way each of them points. */
final class FormExplanation {
  private final Form form;
  private final Finding finding;
  private final RuleChain chain;
  private final Set<Cause> cited;
  private final Set<Variable> mentioned = new LinkedHashSet<>();
  private final Map<Variable, Section> counted = new HashMap<>();
  private final NodeKind itemKind;
  private boolean isAboutName;

  private FormExplanation(FormBlock block, Form form, Finding finding, RuleChain chain) {
    this.form = form;
    this.finding = finding;
    this.chain = chain;
    cited = new HashSet<>(finding.because());
    form.groups().forEach(group -> counted.put(group.size(), group.section()));
    itemKind = block instanceof FeatureModel ? NodeKind.FEATURE : NodeKind.QUESTION;
  }

  static void fill(RuleChain chain, FormBlock block, Finding finding, Budget budget) {
    Map<String, Value> example = finding.example();
    Form form = example == null ? block.form() : sized(block, example, budget);
    FormExplanation explanation = new FormExplanation(block, form, finding, chain);
    explanation.addSubject();
    explanation.addConditions();
    explanation.addRules();
    if (example != null) {
      explanation.addRun(example, budget);
    }
    explanation.addMemberships();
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
              names(List.of(subject)).stream().findFirst().ifPresent(chain::subject);
              isAboutName = form.item(subject) != null;
            });
    for (Section section : form.sections()) {
      if (section.place().equals(finding.place()) && section.kind() != Section.Kind.ENTRY) {
        chain.subject(name(section));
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
            group.bounds().source(), List.of(), EdgeKind.MENTION, List.of(name(group.section())));
      }
    }
    for (Item item : form.declared()) {
      if (item.within() != null && isEvidence(item.within().source())) {
        chain.step(
            item.within().source(), List.of(), EdgeKind.MENTION, names(List.of(item.variable())));
      }
    }
    for (Variable variable : form.variables()) {
      definition(variable, this::isEvidence);
    }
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
    chain.step(rule.source(), names(from), kind, names(to));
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
          names(reads(given.value())),
          EdgeKind.DEPENDENCY,
          names(List.of(variable)));
    }
    if (equation != null && !isHidden(variable) && wanted.test(equation.source())) {
      chain.step(
          equation.source(),
          names(reads(equation.value())),
          EdgeKind.DEPENDENCY,
          names(List.of(variable)));
    }
  }

  /** Follows the values of the example back to its answers. */
  private void addRun(Map<String, Value> example, Budget budget) {
    Map<Variable, Value> answers = new LinkedHashMap<>();
    example.forEach(
        (name, value) ->
            Optional.ofNullable(form.named(name))
                .ifPresent(item -> answers.put(item.variable(), value)));
    State state = State.of(form, Answers.withEntries(form, answers), budget);
    Map<String, List<String>> values = new LinkedHashMap<>();
    Set<Variable> done = new HashSet<>();
    while (done.size() < mentioned.size()) {
      for (Variable variable : mentioned.stream().filter(done::add).toList()) {
        if (state.isSelected(variable)) {
          Optional.ofNullable(state.letInForce(variable)).ifPresent(this::add);
          definition(variable, source -> !state.isAnswered(variable));
          values
              .computeIfAbsent(form.declaredName(variable), name -> new ArrayList<>())
              .add(answer(variable, state));
        }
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
        names(List.of(item.variable())).forEach(name -> owners.put(item.shownIf(), name));
      }
    }
    for (Section section : form.sections()) {
      if (section.shownIf() != null
          && section.kind() != Section.Kind.ENTRY
          && isEvidence(section.shownIf().source())) {
        conditions.add(section.shownIf());
        owners.put(section.shownIf(), name(section));
      }
    }
    for (Item.ShownIf shownIf : conditions) {
      chain.step(
          shownIf.source(),
          Stream.ofNullable(owners.get(shownIf)).toList(),
          EdgeKind.REQUIRES,
          names(reads(shownIf.condition())));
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

  private void addMemberships() {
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

  private String name(Section section) {
    return chain.name(
        SectionFrames.declared(section.name()),
        NodeKind.QUESTION,
        section.place(),
        section.label());
  }

  /** The variables that only serve the check stand for those that they are made of. */
  private List<String> names(Collection<Variable> variables) {
    Set<String> names = new LinkedHashSet<>();
    Set<Variable> met = new HashSet<>(variables);
    Deque<Variable> open = new ArrayDeque<>(variables);
    while (!open.isEmpty()) {
      Variable next = open.remove();
      Item item = form.item(next);
      if (item != null
          && item.section() != null
          && (item.kind() == Item.Kind.ENTRY || item.kind() == Item.Kind.COPIES)) {
        names.add(name(item.section()));
      } else if (counted.containsKey(next)) {
        names.add(name(counted.get(next)));
      } else if (isHidden(next)) {
        form.dependencies().uses(next).stream().filter(met::add).forEach(open::add);
      } else {
        // An example is told by the answers to questions, and a proof by each option.
        Variable drawn = finding.example() == null ? next : form.declaring(next);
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

  private boolean isHidden(Variable variable) {
    return form.isInternal(variable) || form.isPackageInput(variable);
  }

  private static Set<Variable> reads(@Nullable Expr expression) {
    return expression == null
        ? new LinkedHashSet<>()
        : new LinkedHashSet<>(Exprs.reads(expression));
  }
}
