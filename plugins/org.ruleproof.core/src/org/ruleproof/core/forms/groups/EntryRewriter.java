package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.ExprCopier;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Puts an expression of the generic form in the terms of one entry, or of the whole form. Where a
 * group is summarised, an {@linkplain GroupUses.Aggregation aggregation} goes over the entries that
 * are spelled out, and any other use of its list over them all.
 */
final class EntryRewriter extends ExprCopier {
  private final Expansion expansion;
  private final EntryScope scope;
  private final GenericForm generic;
  private final DerivedLists derived;

  EntryRewriter(Expansion expansion, EntryScope scope) {
    this.expansion = expansion;
    this.scope = scope;
    generic = expansion.generic();
    derived = expansion.uses().derived();
  }

  /** A variable that is a derived list holds only what the entries that are spelled out give. */
  Expr definition(Variable variable, Expr value) {
    return derived.groups(variable).isEmpty() ? copy(value) : spelled(value);
  }

  @Nullable Expr optional(@Nullable Expr expression) {
    return expression == null ? null : copy(expression);
  }

  @Override
  public Expr call(Expr.Call call) {
    return new Expr.Call(expansion.function(call.function()), copy(call.parts()), call.place());
  }

  @Override
  public Expr read(Expr.Read read) {
    Span place = read.place();
    GroupTemplate group = generic.groupIn(read);
    if (group != null) {
      return scope.spelled(group).wholeList(read.type(), place);
    }
    Expr own = new Expr.Read(scope.variable(read.variable()), place);
    if (derived.groups(read.variable()).stream()
        .noneMatch(each -> scope.spelled(each).isSummarised())) {
      return own;
    }
    Expr whole = copy(requireNonNull(generic.definition(read.variable())));
    return Exprs.ifElse(
        new Expr.HasValue(own, place),
        whole,
        new Expr.Constant(Value.ABSENT, own.type(), place),
        place);
  }

  @Override
  public Expr hasValue(Expr.HasValue hasValue) {
    GroupTemplate group = generic.groupIn(hasValue.operand());
    return group == null
        ? super.hasValue(hasValue)
        : Conditions.selected(scope.spelled(group).ticks().get(0), hasValue.place());
  }

  @Override
  public Expr loop(Expr.Loop loop) {
    return expansion.uses().aggregation(loop) == null
        ? super.loop(loop)
        : from(loop, this::spelled);
  }

  @Override
  public Expr apply(Expr.Apply apply) {
    Operator operator = apply.operator();
    GroupTemplate named = apply.parts().isEmpty() ? null : generic.groupIn(apply.parts().get(0));
    if (named != null && operator == Sequence.SIZE) {
      return new Expr.Read(scope.spelled(named).size(), apply.place());
    }
    if (named != null
        && (operator == Sequence.INDEX
            || operator == Sequence.FIRST
            || operator == Sequence.LAST)) {
      return entryAt(apply, scope.spelled(named));
    }
    GroupUses.Aggregation aggregation = expansion.uses().aggregation(apply);
    if (aggregation == null) {
      return withLemmas(apply);
    }
    Expr result = applied(apply, aggregation.list(), spelled(aggregation.list()));
    for (GroupTemplate template : derived.groups(aggregation.list())) {
      SpelledGroup group = scope.spelled(template);
      if (aggregation.additive() && group.isSummarised()) {
        result = Exprs.apply(Arithmetic.ADD, apply.place(), result, splitting(apply, template));
      }
    }
    return result;
  }

  /** The rest of a sum or count, which gets to know of the sums that it splits. */
  private Expr splitting(Expr.Apply count, GroupTemplate template) {
    SpelledGroup group = scope.spelled(template);
    Object key = aggregationOf(count).key();
    Expr rest = restOf(count, template);
    for (Expr.Apply sum : expansion.uses().split().by(key)) {
      Supplier<Expr> claim =
          () -> {
            List<Expr> operands =
                new ArrayList<>(List.of(restOf(sum, template), restOf(count, template)));
            for (EntryScope entry : group.scopes()) {
              operands.add(shareOf(sum, template, entry));
              operands.add(shareOf(count, template, entry));
            }
            return group.splitting(count, sum, operands);
          };
      Expr lemma = group.lemma(List.of(key, aggregationOf(sum).key()), claim);
      rest = Exprs.apply(new WithLemma(), count.place(), rest, lemma);
    }
    return rest;
  }

  private Expr restOf(Expr.Apply sum, GroupTemplate group) {
    return scope
        .spelled(group)
        .restOfSum(aggregationOf(sum).key(), sum, entry -> shareOf(sum, group, entry));
  }

  private Expr shareOf(Expr.Apply sum, GroupTemplate group, EntryScope entry) {
    Expr list = aggregationOf(sum).list();
    return applied(sum, list, share(list, group, entry));
  }

  private GroupUses.Aggregation aggregationOf(Expr.Apply sum) {
    return requireNonNull(expansion.uses().aggregation(sum));
  }

  /** A comparison that rests on two sums gets to know how their rests are ordered. */
  private Expr withLemmas(Expr.Apply apply) {
    Expr result = super.apply(apply);
    for (ComparedSums.Pair pair : expansion.uses().compared().in(apply)) {
      SpelledGroup group = scope.spelled(pair.group());
      if (group.isSummarised()) {
        Object key = Set.of(aggregationOf(pair.one()).key(), aggregationOf(pair.other()).key());
        Expr lemma =
            group.lemma(
                key,
                () ->
                    Guards.and(
                        keepsOrder(pair, Comparison.AT_MOST),
                        keepsOrder(pair, Comparison.AT_LEAST)));
        result = Exprs.apply(new WithLemma(), apply.place(), result, lemma);
      }
    }
    return result;
  }

  private Expr keepsOrder(ComparedSums.Pair pair, Comparison order) {
    GroupTemplate group = pair.group();
    Span place = group.entry().place();
    List<Expr> eachEntry =
        scope.spelled(group).scopes().stream()
            .map(
                entry ->
                    Guards.compare(
                        shareOf(pair.one(), group, entry),
                        order,
                        shareOf(pair.other(), group, entry),
                        place))
            .toList();
    return Guards.or(
        Guards.not(Guards.and(eachEntry)),
        Guards.compare(restOf(pair.one(), group), order, restOf(pair.other(), group), place));
  }

  private Expr applied(Expr.Apply apply, Expr list, Expr replacement) {
    List<Expr> parts =
        apply.parts().stream().map(part -> part == list ? replacement : copy(part)).toList();
    return new Expr.Apply(apply.operator(), parts, apply.type(), apply.place());
  }

  private Expr entryAt(Expr.Apply apply, SpelledGroup group) {
    Span place = apply.place();
    Expr list = apply.parts().get(0);
    int position = GroupUses.position(apply);
    if (position > 0) {
      return Exprs.apply(
          new EntryAt(group.name()), place, spelled(list), Exprs.number(Num.of(position), place));
    }
    Expr number =
        apply.operator() == Sequence.LAST
            ? new Expr.Read(group.size(), place)
            : copy(apply.parts().get(1));
    return Exprs.apply(new EntryAt(group.name()), place, copy(list), number);
  }

  /** A list, with only the entries that are spelled out if it is derived. */
  private Expr spelled(Expr list) {
    if (derived.groups(list).isEmpty()) {
      return copy(list);
    } else if (!(list instanceof Expr.Read)) {
      return from(list, this::spelled);
    }
    GroupTemplate group = generic.groupIn(list);
    return group != null
        ? scope.spelled(group).spelledList(list.type(), list.place())
        : new Expr.Read(scope.variable(((Expr.Read) list).variable()), list.place());
  }

  /** A loop or a derived list, with other lists in place of those that it is made of. */
  private Expr from(Expr whole, UnaryOperator<Expr> sources) {
    if (whole instanceof Expr.Loop loop) {
      Expr source = sources.apply(loop.source());
      Binding element = rebind(loop.binding());
      return new Expr.Loop(
          loop.gathering(),
          element,
          source,
          optional(loop.filter()),
          copy(loop.body()),
          loop.place());
    } else if (whole instanceof Expr.Chain chain) {
      List<Expr.Link> links =
          chain.links().stream()
              .map(
                  link ->
                      new Expr.Link(
                          link.operator(),
                          sources.apply(link.operand()),
                          link.type(),
                          link.place()))
              .toList();
      return new Expr.Chain(sources.apply(chain.first()), links, chain.place());
    }
    Expr.Apply apply = (Expr.Apply) whole;
    return new Expr.Apply(
        apply.operator(),
        apply.parts().stream().map(sources).toList(),
        apply.type(),
        apply.place());
  }

  /** What one entry of a group puts into a list. */
  private Expr share(Expr list, GroupTemplate group, EntryScope entry) {
    if (!derived.groups(list).contains(group)) {
      return new Expr.Constant(ListValue.EMPTY, list.type(), list.place());
    } else if (!(list instanceof Expr.Read)) {
      return from(list, source -> share(source, group, entry));
    }
    return generic.groupIn(list) != null
        ? scope.spelled(group).alone(entry, list.type())
        : share(requireNonNull(generic.definition(((Expr.Read) list).variable())), group, entry);
  }
}
