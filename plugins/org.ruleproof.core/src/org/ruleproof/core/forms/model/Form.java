package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A form: its items and rules in written order. Immutable.
 *
 * <p>All its variables share one run of slots. Each is an item's, or is defined by lets or by an
 * equation, or is an unknown; any other never has a value.
 */
public final class Form {
  /** A definition that {@code uses} brings in. */
  public record Equation(Variable variable, Expr value, Cause source) {}

  /**
   * A variable that stands for what is not modelled. Like an input it may have any value or none,
   * but it is not an item, and no example rests on it.
   *
   * @param comment what it stands for
   */
  public record Unknown(Variable variable, String comment) {}

  private final String name;
  private final String label;
  private final Span place;
  private final List<Variable> variables;
  private final List<Item> declared;
  private final List<Item> items;
  private final List<Rule> rules;
  private final List<Equation> equations;
  private final List<Unknown> unknowns;
  private final @Nullable Item[] itemAt;
  private final @Nullable Item[] menuAt;
  private final @Nullable Equation[] equationAt;
  private final Map<Variable, List<Rule>> lets = new HashMap<>();
  private final @Nullable Unknown[] unknownAt;
  private final boolean hasShownIf;
  private final Set<Variable> rangedInPackage;

  /** In a part of a form: by slot, the index of each variable in its own part. */
  private final int @Nullable [] indexes;

  private volatile @Nullable DependencyGraph dependencies;

  /**
   * Makes a form.
   *
   * @param variables all of them, each at its slot
   * @param declared the items that are not options
   */
  public Form(
      String name,
      String label,
      Span place,
      List<Variable> variables,
      List<Item> declared,
      List<Rule> rules,
      List<Equation> equations,
      List<Unknown> unknowns) {
    this(name, label, place, variables, declared, rules, equations, unknowns, Set.of(), null);
  }

  private Form(
      String name,
      String label,
      Span place,
      List<Variable> variables,
      List<Item> declared,
      List<Rule> rules,
      List<Equation> equations,
      List<Unknown> unknowns,
      Set<Variable> rangedInPackage,
      int @Nullable [] indexes) {
    this.rangedInPackage = rangedInPackage;
    this.indexes = indexes;
    this.name = name;
    this.label = label;
    this.place = place;
    this.variables = List.copyOf(variables);
    this.declared = List.copyOf(declared);
    this.rules = List.copyOf(rules);
    this.equations = List.copyOf(equations);
    this.unknowns = List.copyOf(unknowns);
    itemAt = new Item[variables.size()];
    menuAt = new Item[variables.size()];
    equationAt = new Equation[variables.size()];
    unknownAt = new Unknown[variables.size()];
    List<Item> all = new ArrayList<>();
    for (Item item : declared) {
      all.add(item);
      all.addAll(item.options());
      for (Item option : item.options()) {
        menuAt[indexOf(option.variable())] = item;
      }
    }
    items = List.copyOf(all);
    hasShownIf = items.stream().anyMatch(item -> item.shownIf() != null);
    index();
  }

  private void index() {
    for (Item item : items) {
      itemAt[indexOf(item.variable())] = item;
    }
    for (Rule rule : rules) {
      Variable target = rule.target();
      if (target != null) {
        lets.computeIfAbsent(target, variable -> new ArrayList<>()).add(rule);
      }
    }
    lets.replaceAll((variable, list) -> List.copyOf(list));
    equations.forEach(equation -> equationAt[indexOf(equation.variable())] = equation);
    unknowns.forEach(unknown -> unknownAt[indexOf(unknown.variable())] = unknown);
  }

  public String name() {
    return name;
  }

  /** For people, or empty. */
  public String label() {
    return label;
  }

  public Span place() {
    return place;
  }

  /** Every variable, at its slot. */
  public List<Variable> variables() {
    return variables;
  }

  /** Where a variable stands among {@link #variables}: at its slot, unless this is a part. */
  public int indexOf(Variable variable) {
    return indexes == null ? variable.slot() : indexes[variable.slot()];
  }

  /** How many variables and rules it has. */
  public int size() {
    return variables.size() + rules.size();
  }

  /** One of its {@link FormParts}, whose variables keep their slots. */
  Form part(List<Variable> own, List<Item> ownItems, List<Rule> ownRules, int[] ownIndexes) {
    List<Equation> ownEquations =
        own.stream().map(this::equation).filter(Objects::nonNull).toList();
    List<Unknown> ownUnknowns =
        own.stream().map(variable -> unknownAt[variable.slot()]).filter(Objects::nonNull).toList();
    return new Form(
        name,
        label,
        place,
        own,
        ownItems,
        ownRules,
        ownEquations,
        ownUnknowns,
        rangedInPackage,
        ownIndexes);
  }

  /** The same form, knowing to which of its inputs the package that it uses gives a range. */
  public Form withRangedInPackage(Set<Variable> inputs) {
    return new Form(
        name,
        label,
        place,
        variables,
        declared,
        rules,
        equations,
        unknowns,
        Set.copyOf(inputs),
        indexes);
  }

  /** Such a range refuses no answer, but shows that the input is a quantity and no code. */
  public boolean hasRangeInPackage(Variable input) {
    return rangedInPackage.contains(input);
  }

  /** The items that are not options. */
  public List<Item> declared() {
    return declared;
  }

  /** Every item, each menu followed by its options. */
  public List<Item> items() {
    return items;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** The ranges of the inputs, as rules. */
  public List<Rule> ranges() {
    List<Rule> ranges = new ArrayList<>();
    for (Item item : declared) {
      Item.Within within = item.within();
      if (within != null) {
        ranges.add(within.asRule(item.variable()));
      }
    }
    return ranges;
  }

  /** Whether it has a let, a {@code shown if} or an equation. */
  public boolean hasDefinitions() {
    return hasShownIf || !lets.isEmpty() || !equations.isEmpty();
  }

  public List<Equation> equations() {
    return equations;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public @Nullable Item item(Variable variable) {
    return itemAt[indexOf(variable)];
  }

  /** The menu or row of buttons that an option is in; null for any other item. */
  public @Nullable Item menuOf(Item item) {
    return menuAt[indexOf(item.variable())];
  }

  /** The menu of an option; any other variable itself. */
  public Variable declaring(Variable variable) {
    Item menu = menuAt[indexOf(variable)];
    return menu == null ? variable : menu.variable();
  }

  /** An option's name without its menu's; any other item's whole name. */
  public String shortName(Item item) {
    Item menu = menuOf(item);
    return menu == null ? item.name() : item.name().substring(menu.name().length() + 1);
  }

  /** A variable's name as a rule file has to write it. */
  public String spelling(Variable variable) {
    Item item = item(variable);
    Item menu = menuAt[indexOf(variable)];
    return item == null || menu == null
        ? Spelling.name(variable.name())
        : Spelling.name(menu.name()) + "." + Spelling.name(shortName(item));
  }

  /** The one value of an item that is only ever selected or not; null where there is a choice. */
  public @Nullable Value tick(Variable variable) {
    Item item = item(variable);
    if (item != null && item.kind() != Item.Kind.INPUT) {
      return Value.TRUE;
    }
    return variable.type() == Type.Basic.SIGNAL ? Value.SIGNAL : null;
  }

  /** The lets of a variable, in written order. */
  public List<Rule> lets(Variable variable) {
    return lets.getOrDefault(variable, List.of());
  }

  public @Nullable Equation equation(Variable variable) {
    return equationAt[indexOf(variable)];
  }

  public boolean isUnknown(Variable variable) {
    return unknownAt[indexOf(variable)] != null;
  }

  /** The conditions that must all hold for a variable to be shown: its menu's, then its own. */
  public List<Item.ShownIf> shownIfs(Variable variable) {
    Item menu = menuAt[indexOf(variable)];
    Item item = itemAt[indexOf(variable)];
    Item.ShownIf outer = menu == null ? null : menu.shownIf();
    Item.ShownIf own = item == null ? null : item.shownIf();
    if (outer == null) {
      return own == null ? List.of() : List.of(own);
    }
    return own == null ? List.of(outer) : List.of(outer, own);
  }

  public DependencyGraph dependencies() {
    DependencyGraph known = dependencies;
    if (known == null) {
      known = new DependencyGraph(this);
      dependencies = known;
    }
    return known;
  }
}
