package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;

/** What the rules of a form do with the lists of its groups, and so what a summary must keep. */
final class GroupUses {
  /**
   * A quantifier, extreme, sum, count or test of membership over a derived list, which a few
   * entries decide or bound.
   *
   * @param key equal for those that are written alike and mean the same
   */
  record Aggregation(Expr list, boolean additive, Object key) {}

  private static final Set<Operator> ORDERS =
      Set.of(Comparison.LESS, Comparison.AT_MOST, Comparison.GREATER, Comparison.AT_LEAST);

  private final GenericForm generic;
  private final DerivedLists derived;
  private final ComparedSums compared;
  private final SplitSums split;
  private final Map<GroupTemplate, List<Num>> factors = new HashMap<>();
  private final Map<GroupTemplate, EntryNeeds> needs = new HashMap<>();
  private final IdentityHashMap<Expr, Aggregation> aggregations = new IdentityHashMap<>();
  private final Set<Object> counted = new HashSet<>();
  private final Map<GroupTemplate, Set<Variable>> outnumbered = new HashMap<>();

  /** The readings of a derived list that need no more than the entries that are spelled out. */
  private final Set<Expr> covered = Collections.newSetFromMap(new IdentityHashMap<>());

  GroupUses(GenericForm generic) {
    this.generic = generic;
    List<Expr> parts = new ArrayList<>();
    Exprs.walkThroughCalls(
        new Expr.Junction(Expr.Connective.AND, generic.expressions(), Span.NONE), parts::add);
    derived = new DerivedLists(generic, parts);
    generic
        .groups()
        .forEach(group -> add(group, new EntryNeeds(0, 0, false, group.fewest(), group.most())));
    for (Variable variable : generic.form().variables()) {
      Expr definition = generic.definition(variable);
      if (definition != null && !derived.groups(variable).isEmpty()) {
        cover(definition);
      }
    }
    parts.forEach(this::examine);
    compared = new ComparedSums(generic, this, parts);
    split = new SplitSums(generic, this, parts);
    for (GroupTemplate group : generic.groups()) {
      add(group, EntryNeeds.ofWitnesses(compared.witnesses(group) + split.witnesses(group)));
    }
    // Whether such a variable has a value may be decided by any one entry.
    generic.form().rules().stream()
        .flatMap(rule -> rule.named().stream())
        .filter(named -> !generic.lists().containsKey(named))
        .forEach(
            named -> derived.groups(named).forEach(group -> add(group, EntryNeeds.ofWitnesses(1))));
  }

  DerivedLists derived() {
    return derived;
  }

  ComparedSums compared() {
    return compared;
  }

  SplitSums split() {
    return split;
  }

  /** The numbers that go with its size in arithmetic, as in {@code 30 * size(trips)}. */
  List<Num> factors(GroupTemplate group) {
    return factors.getOrDefault(group, List.of());
  }

  EntryNeeds needs(GroupTemplate group) {
    return needs.getOrDefault(group, EntryNeeds.NONE);
  }

  @Nullable Aggregation aggregation(Expr expression) {
    return aggregations.get(expression);
  }

  /** See {@link Repetition#outnumbered}. */
  Set<Variable> outnumbered(GroupTemplate group) {
    return outnumbered.getOrDefault(group, Set.of());
  }

  /** The number of the entry that {@code first(g)} or {@code g[2]} is; else 0. */
  static int position(Expr.Apply apply) {
    if (apply.operator() == Sequence.INDEX
        && apply.parts().get(1) instanceof Expr.Constant index
        && index.value() instanceof Num number
        && number.signum() > 0
        && number.compare(Num.of(EntryNeeds.MANY)) <= 0) {
      return (int) number.longValue();
    }
    return apply.operator() == Sequence.FIRST ? 1 : 0;
  }

  /** Each part is examined before the parts of it. */
  private void examine(Expr part) {
    if (part.type().isNumber() && part.parts().size() == 2) {
      noteFactor(part.parts().get(0), part.parts().get(1));
      noteFactor(part.parts().get(1), part.parts().get(0));
    }
    if (part instanceof Expr.Read && !covered.contains(part)) {
      derived.groups(part).forEach(group -> add(group, EntryNeeds.OPAQUE));
    } else if (part instanceof Expr.HasValue has && generic.groupIn(has.operand()) != null) {
      cover(has.operand());
    } else if (part instanceof Expr.Loop loop && loop.gathering() != Expr.Gathering.LIST) {
      aggregate(loop, loop.source(), DerivedLists.turn(loop), false);
    } else if (part instanceof Expr.Apply apply && !apply.parts().isEmpty()) {
      examine(apply, apply.operator(), apply.parts().get(0));
    }
  }

  private void examine(Expr.Apply apply, Operator operator, Expr first) {
    GroupTemplate group = generic.groupIn(first);
    List<Expr> rest = apply.parts().subList(1, apply.parts().size());
    if (group != null && (operator == Sequence.SIZE || position(apply) > 0)) {
      cover(first);
      add(group, new EntryNeeds(0, position(apply), false, 0, 0));
    } else if (operator == Sequence.SIZE || operator == Aggregate.SUM) {
      aggregate(apply, first, rest, true);
    } else if (operator == Aggregate.MIN
        || operator == Aggregate.MAX
        || operator == Membership.CONTAINS) {
      aggregate(apply, first, rest, false);
    } else if (operator == Membership.IN) {
      aggregate(apply, rest.get(0), List.of(first), false);
    } else if (operator instanceof Comparison) {
      noteSize(first, rest.get(0));
      noteSize(rest.get(0), first);
    }
  }

  private void noteSize(Expr compared, Expr limit) {
    if (limit instanceof Expr.Constant constant
        && constant.value() instanceof Num number
        && number.isLong()
        && number.longValue() < EntryNeeds.MANY) {
      measuredBy(compared)
          .forEach(group -> add(group, new EntryNeeds(0, 0, false, number.longValue(), 0)));
    }
  }

  private void noteFactor(Expr size, Expr factor) {
    if (factor instanceof Expr.Constant constant && constant.value() instanceof Num number) {
      measuredBy(size)
          .forEach(group -> factors.computeIfAbsent(group, key -> new ArrayList<>()).add(number));
    }
  }

  /** The groups behind the list whose size this is. */
  private Set<GroupTemplate> measuredBy(Expr number) {
    Expr size = number instanceof Expr.Read read ? generic.definition(read.variable()) : number;
    return size instanceof Expr.Apply apply && apply.operator() == Sequence.SIZE
        ? derived.groups(apply.parts().get(0))
        : Set.of();
  }

  /** A sum has two witnesses: the entries that add least and most to it. */
  private void aggregate(Expr whole, Expr list, List<Expr> others, boolean additive) {
    Set<GroupTemplate> groups = derived.groups(list);
    Binding bound = whole instanceof Expr.Loop loop ? loop.binding() : null;
    if (groups.isEmpty() || !derived.areClosed(others, bound, groups)) {
      return;
    }
    Object key = List.of(whole.place().text(), whole.type(), readings(whole));
    aggregations.put(whole, new Aggregation(list, additive, key));
    cover(list);
    if (counted.add(key)) {
      for (GroupTemplate group : groups) {
        add(
            group,
            EntryNeeds.ofWitnesses(
                (additive ? 2 : 1) + forLaterInputs(whole, list, others, group)));
      }
    }
  }

  /** The lists of one group count as one reading, whichever fields they have. */
  private List<Object> readings(Expr whole) {
    return Exprs.reads(whole).stream()
        .<Object>map(read -> generic.lists().containsKey(read) ? generic.lists().get(read) : read)
        .toList();
  }

  /**
   * The search for dead ends holds the entries fixed and tries all values of a later input. If a
   * quantifier only sets one threshold or condition by that input, two more witnesses serve for all
   * its values. Otherwise each value may need its own.
   */
  private int forLaterInputs(Expr whole, Expr list, List<Expr> others, GroupTemplate group) {
    List<Expr> perEntry = new ArrayList<>(others);
    addTurns(list, perEntry);
    Set<Variable> later = new LinkedHashSet<>();
    List<Boolean> areThresholds = new ArrayList<>();
    BiConsumer<Expr, Boolean> note =
        (part, isOrdered) -> {
          List<Variable> inputs =
              DerivedLists.freeLocals(part).isEmpty() ? laterInputs(part, group) : List.of();
          if (!inputs.isEmpty()) {
            later.addAll(inputs);
            areThresholds.add(isOrdered || part.type() == Type.Basic.BOOLEAN);
          }
        };
    for (Expr root : perEntry) {
      note.accept(root, false);
      Exprs.walk(
          root,
          part -> {
            if (!DerivedLists.freeLocals(part).isEmpty()) {
              boolean isOrder =
                  part instanceof Expr.Apply apply && ORDERS.contains(apply.operator());
              part.parts().forEach(operand -> note.accept(operand, isOrder));
            }
          });
    }
    if (whole instanceof Expr.Loop && areThresholds.equals(List.of(true))) {
      return 2;
    }
    outnumbered.computeIfAbsent(group, key -> new HashSet<>()).addAll(later);
    return 0;
  }

  private List<Variable> laterInputs(Expr part, GroupTemplate group) {
    return generic.form().dependencies().answersRead(Stream.of(part)).stream()
        .filter(answer -> answer.slot() > group.entry().tick().slot())
        .toList();
  }

  private void addTurns(Expr list, List<Expr> turns) {
    if (derived.groups(list).isEmpty()) {
      return;
    }
    if (list instanceof Expr.Loop loop) {
      turns.addAll(DerivedLists.turn(loop));
    } else if (list instanceof Expr.Read read) {
      Optional.ofNullable(generic.definition(read.variable()))
          .ifPresent(each -> addTurns(each, turns));
    }
    DerivedLists.sources(list).forEach(source -> addTurns(source, turns));
  }

  private void cover(Expr list) {
    if (!derived.groups(list).isEmpty()) {
      covered.add(list);
      DerivedLists.sources(list).forEach(this::cover);
    }
  }

  private void add(GroupTemplate group, EntryNeeds more) {
    needs.merge(group, more, EntryNeeds::plus);
  }
}
