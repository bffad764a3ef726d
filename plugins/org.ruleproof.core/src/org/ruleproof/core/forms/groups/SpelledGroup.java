package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A group in one place, while its entries are being spelled out. */
final class SpelledGroup {
  private final Expansion expansion;
  private final EntryScope outer;
  private final GroupTemplate group;
  private final EntryValues records;
  private final String name;
  private final Span place;
  private final EntryNeeds.Spelled spelled;
  private final List<EntryScope> scopes = new ArrayList<>();
  private final List<Item> entries = new ArrayList<>();

  /** The internal variables, by what they hold: its size, a list, a sum's rest or a lemma. */
  private final Map<Object, Variable> internal = new HashMap<>();

  private @Nullable List<Variable> ticks;
  private @Nullable Variable further;

  SpelledGroup(Expansion expansion, EntryScope outer, GroupTemplate group) {
    this.expansion = expansion;
    this.outer = outer;
    this.group = group;
    records = new EntryValues(expansion.generic(), group);
    name = outer.named(group.name());
    place = group.entry().place();
    spelled = expansion.plan().of(group, name);
    for (int number = 1; number <= spelled.entries(); number++) {
      scopes.add(new EntryScope(expansion, outer, group, name + "[" + number + "]"));
    }
  }

  String name() {
    return name;
  }

  List<EntryScope> scopes() {
    return scopes;
  }

  boolean isSummarised() {
    return spelled.summarised();
  }

  Set<Variable> outnumbered() {
    return isSummarised() ? expansion.uses().outnumbered(group) : Set.of();
  }

  /** For each entry, the variable that is selected while it exists. */
  List<Variable> ticks() {
    if (ticks == null) {
      ticks = scopes.stream().map(scope -> scope.variable(group.entry().tick())).toList();
    }
    return ticks;
  }

  /** The item of one entry after another. Each is shown while the one before it exists. */
  Item nextEntry(Item generic) {
    int index = entries.size();
    entries.add(item(Item.Kind.ENTRY, ticks().get(index), generic.label(), null, index));
    return entries.get(index);
  }

  @Nullable Item copies() {
    Item.Within some = new Item.Within(new Range(Num.ONE, null, false), group.source());
    return isSummarised() ? item(Item.Kind.COPIES, further(), "", some, scopes.size()) : null;
  }

  private Item item(
      Item.Kind kind, Variable variable, String label, Item.@Nullable Within within, int before) {
    Item.ShownIf shownIf = before == 0 ? null : new Item.ShownIf(exists(before), group.source());
    return new Item(
        kind,
        variable,
        label,
        within,
        shownIf,
        List.of(),
        "",
        null,
        outer.section(group.section()));
  }

  Group finish() {
    List<Expr> bounds = new ArrayList<>();
    Range counts = group.counts();
    if (group.fewest() > 0) {
      bounds.add(
          group.fewest() <= scopes.size()
              ? exists((int) group.fewest())
              : sizeIs(Comparison.AT_LEAST, requireNonNull(counts.low())));
    }
    if (group.most() < scopes.size()) {
      bounds.add(Conditions.not(exists((int) group.most() + 1), place));
    } else if (counts.high() != null && isSummarised()) {
      bounds.add(sizeIs(Comparison.AT_MOST, counts.high()));
    }
    Section section = requireNonNull(outer.section(group.section()));
    Rule rule =
        new Rule(
            new Rule.Ensure(Exprs.and(bounds, place)),
            null,
            demand(),
            group.source(),
            null,
            section);
    return new Group(section, size(), counts, rule, entries, copies(), spelled.room());
  }

  private String demand() {
    Range counts = group.counts();
    Value low = requireNonNull(counts.low());
    Value high = counts.high();
    String count;
    if (high == null) {
      count = "at least " + low;
    } else if (low.equals(high)) {
      count = low.toString();
    } else {
      count = (low.equals(Num.ZERO) ? "at most " : "from " + low + " to ") + high;
    }
    return "`%s` must have %s %s"
        .formatted(name, count, Num.ONE.equals(high == null ? low : high) ? "entry" : "entries");
  }

  private Expr exists(int number) {
    return Conditions.selected(ticks().get(number - 1), place);
  }

  private Expr sizeIs(Comparison comparison, Value count) {
    return Guards.compare(
        new Expr.Read(size(), place), comparison, Exprs.number((Num) count, place), place);
  }

  Variable size() {
    return internal(
        Sequence.SIZE,
        () -> {
          Expr count = Conditions.count(ticks(), place);
          return isSummarised()
              ? Exprs.apply(Arithmetic.ADD, place, count, orZero(new Expr.Read(further(), place)))
              : count;
        });
  }

  /** The entries that are spelled out, as a list of this type. */
  Expr spelledList(Type type, Span use) {
    Supplier<Expr> list =
        () -> {
          List<Expr> operands = new ArrayList<>();
          for (int number = 1; number <= scopes.size(); number++) {
            operands.add(exists(number));
            operands.add(records.of(scopes.get(number - 1), type));
          }
          return new Expr.Apply(new EntryList(), operands, type, place);
        };
    return new Expr.Read(internal(type, list), use);
  }

  /** All its entries. */
  Expr wholeList(Type type, Span use) {
    Expr spelledOut = spelledList(type, use);
    return isSummarised()
        ? Exprs.apply(
            new WithCopies(doubt("")), use, spelledOut, orZero(new Expr.Read(further(), use)))
        : spelledOut;
  }

  /** One entry alone, as a list of this type. */
  Expr alone(EntryScope entry, Type type) {
    return new Expr.Apply(Sequence.LIST, List.of(records.of(entry, type)), type, place);
  }

  /** What the further entries add to a sum, given what one entry adds to it. */
  Expr restOfSum(Object key, Expr sum, Function<EntryScope, Expr> share) {
    Supplier<Expr> rest =
        () -> {
          List<Expr> operands = new ArrayList<>(List.of(new Expr.Read(further(), place)));
          scopes.forEach(entry -> operands.add(share.apply(entry)));
          List<Num> bounds =
              TermBounds.of(sum, group, expansion.generic(), expansion.uses().factors(group));
          RestOfSum operator = new RestOfSum(bounds, doubt(" that differ from each other"));
          return Exprs.ifElse(
              Conditions.selected(further(), place),
              new Expr.Apply(operator, operands, sum.type(), place),
              Exprs.number(Num.ZERO, place),
              place);
        };
    return new Expr.Read(internal(key, rest), sum.place());
  }

  /** Something that is true of the further entries, if there are any. */
  Expr lemma(Object key, Supplier<Expr> claim) {
    Expr some =
        Guards.compare(
            new Expr.Read(further(), place),
            Comparison.AT_LEAST,
            Exprs.number(Num.ONE, place),
            place);
    return new Expr.Read(internal(key, () -> Guards.or(Guards.not(some), claim.get())), place);
  }

  /** That the rest of a count splits that of a sum, given their rests and each entry's shares. */
  Expr splitting(Expr count, Expr sum, List<Expr> restsAndShares) {
    List<Expr> operands = new ArrayList<>(List.of(new Expr.Read(further(), place)));
    operands.addAll(restsAndShares);
    SplitRest operator =
        new SplitRest(TermBounds.of(sum, group, expansion.generic(), TermBounds.numbersIn(count)));
    return new Expr.Coalesce(
        List.of(new Expr.Apply(operator, operands, Type.Basic.BOOLEAN, place), Guards.TRUE),
        Type.Basic.BOOLEAN,
        place);
  }

  private String doubt(String which) {
    return "it depends on more than %d entries of `%s`%s; %s"
        .formatted(scopes.size(), group.name(), which, expansion.advice());
  }

  private Variable further() {
    if (further == null) {
      further = expansion.add(name + "[...]", group.name(), Type.Basic.INTEGER, place);
    }
    return further;
  }

  private Expr orZero(Expr count) {
    return new Expr.Coalesce(
        List.of(count, Exprs.number(Num.ZERO, place)), Type.Basic.INTEGER, place);
  }

  private Variable internal(Object key, Supplier<Expr> value) {
    Variable known = internal.get(key);
    if (known == null) {
      known = expansion.define(name, group, value.get());
      internal.put(key, known);
    }
    return known;
  }
}
