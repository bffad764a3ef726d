package org.ruleproof.core.forms.run;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.DependencyGraph;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Chooses the questions that fill a form, and takes only answers that leave a valid state within
 * reach. Leaving an item out is not final at first, since a later answer may require it; if a rule
 * is still violated at the end, such items come up again, and then it is. To leave an item its
 * default is final at once.
 */
public final class Interview {
  /**
   * What to ask next.
   *
   * @param options of a menu, those that can still be selected
   * @param reasons why it comes up, where it was left out or no one rule needs it; else none
   */
  public record Turn(Item item, List<Item> options, boolean required, List<String> reasons) {
    private Turn because(List<String> why) {
      return new Turn(item, options, required, why);
    }
  }

  /**
   * Where the interview stands.
   *
   * @param passed the names of the items that were left out for now
   * @param declined the names of those that are to stay unanswered
   */
  private record Position(State state, Set<String> passed, Set<String> declined) {}

  private final Filling filling;

  private final boolean thorough;
  private final Deque<Position> history = new ArrayDeque<>();
  private final Map<String, List<String>> forcedEntries = new HashMap<>();
  private Set<String> passed = Set.of();
  private Set<String> declined;

  /**
   * Starts one.
   *
   * @param declined what is known to stay unselected
   * @param thorough whether to offer items that no rule needs
   */
  public Interview(Filling filling, Set<Variable> declined, boolean thorough) {
    this.filling = filling;
    this.declined = plus(Set.of(), declined.stream().map(Variable::name));
    this.thorough = thorough;
  }

  /** Nothing once the form is filled, has terminated, or cannot be completed. */
  public Optional<Turn> next() {
    Status status;
    Set<String> needed;
    do {
      if (filling.state().terminated()) {
        return Optional.empty();
      }
      Map<Variable, Value> settled = filling.answers();
      declinedVariables().forEach(variable -> settled.put(variable, Value.ABSENT));
      status = filling.configurator().status(settled);
      if (!status.consistent()) {
        return Optional.empty();
      }
      needed = filling.configurator().needed(status);
    } while (selectForced(needed));
    Set<String> always = needed;
    Set<String> never = Set.copyOf(status.never());
    List<Turn> open =
        filling.form().declared().stream()
            .flatMap(item -> turn(item, always, never).stream())
            .toList();
    Set<Variable> lacking = lacking();
    return open.stream()
        .filter(turn -> turn.required() || isWorthAsking(turn.item(), lacking))
        .findFirst()
        .map(
            turn ->
                passed.contains(turn.item().name()) ? turn.because(whyNeeded(choices(turn))) : turn)
        .or(() -> againstViolations(open));
  }

  /** Why the rules added this entry unasked; nothing if the person did. */
  public List<String> whyForced(Section entry) {
    return forcedEntries.getOrDefault(entry.tick().name(), List.of());
  }

  /** The first turn that a violated rule rests on, or else the first of all. */
  private Optional<Turn> againstViolations(List<Turn> open) {
    State state = filling.state();
    List<State.Violation> violations = state.violations();
    for (Turn turn : violations.isEmpty() ? List.<Turn>of() : open) {
      List<Variable> own = choices(turn).map(Item::variable).toList();
      Set<Variable> affected = new HashSet<>(filling.form().dependencies().recomp(own));
      affected.addAll(own);
      List<State.Violation> felt =
          violations.stream().filter(each -> restsOn(each.rule(), affected)).toList();
      if (!felt.isEmpty()) {
        return Optional.of(turn.because(worded(felt)));
      }
    }
    return open.stream()
        .findFirst()
        .filter(turn -> !violations.isEmpty())
        .map(turn -> turn.because(worded(violations)));
  }

  private static boolean restsOn(@Nullable Rule rule, Set<Variable> variables) {
    return rule != null && !Collections.disjoint(rule.mentions(), variables);
  }

  private List<String> worded(List<State.Violation> violations) {
    return violations.stream().map(each -> Messages.of(each, filling.state())).distinct().toList();
  }

  /** What the rules say that would leave no valid state without these. */
  private List<String> whyNeeded(Stream<Item> items) {
    List<Variable> without =
        Stream.concat(declinedVariables().stream(), items.map(Item::variable)).toList();
    return filling.whyStuck(without).orElse(List.of()).stream()
        .map(cause -> Messages.of(cause, filling.state()))
        .distinct()
        .toList();
  }

  /**
   * Answers a turn; with no answers, leaves its item out.
   *
   * @return what the rules against it say, if it is refused
   */
  public Optional<List<String>> answer(Turn turn, Map<Variable, Value> answers) {
    Position before = new Position(filling.state(), passed, declined);
    Item item = turn.item();
    forcedEntries.remove(item.name());
    if (answers.isEmpty()
        && !turn.required()
        && !passed.contains(item.name())
        && !filling.hasDefault(item.variable())) {
      passed = plus(passed, Stream.of(item.name()));
    } else {
      filling.change(answers);
      declined =
          plus(
              declined,
              choices(turn).map(Item::name).filter(name -> !filling.isAnswered(variable(name))));
      State tried = filling.state();
      Optional<List<Cause>> refusal = filling.whyStuck(declinedVariables());
      if (refusal.isPresent()) {
        restore(before);
        return Optional.of(
            refusal.get().stream().distinct().map(cause -> Messages.of(cause, tried)).toList());
      }
    }
    history.push(before);
    return Optional.empty();
  }

  /** Takes back the last answer, if there is one. */
  public boolean back() {
    Position earlier = history.poll();
    if (earlier != null) {
      restore(earlier);
    }
    return earlier != null;
  }

  private List<Variable> declinedVariables() {
    return declined.stream().map(this::variable).toList();
  }

  private Variable variable(String name) {
    return Answers.item(filling.form(), name).variable();
  }

  /** A feature or an entry that the rules leave no choice about is not worth a question. */
  private boolean selectForced(Set<String> always) {
    Map<Variable, Value> forced = new HashMap<>();
    for (Item item : filling.form().declared()) {
      boolean isTick = item.kind() == Item.Kind.FEATURE || item.kind() == Item.Kind.ENTRY;
      if (isTick && always.contains(item.name()) && isVacant(item)) {
        forced.put(item.variable(), Value.TRUE);
      }
    }
    if (!forced.isEmpty()) {
      filling.form().groups().forEach(group -> noteForced(group, forced.keySet()));
      filling.change(forced);
    }
    return !forced.isEmpty();
  }

  /** Those that the range demands take no solver, and the first of them no word. */
  private void noteForced(Group group, Set<Variable> forced) {
    for (int index = 0; index < group.entries().size(); index++) {
      Item entry = group.entries().get(index);
      if (!forced.contains(entry.variable())) {
        continue;
      }
      if (!(group.counts().low() instanceof Num least) || least.compare(Num.of(index)) <= 0) {
        forcedEntries.put(entry.name(), whyNeeded(Stream.of(entry)));
      } else if (index > 0) {
        forcedEntries.put(entry.name(), List.of(group.bounds().message()));
      }
    }
  }

  private Optional<Turn> turn(Item item, Set<String> always, Set<String> never) {
    List<Item> vacant =
        (item.isAnswerable() ? List.of(item) : item.options())
            .stream().filter(each -> isVacant(each) && !never.contains(each.name())).toList();
    boolean selected = filling.state().isSelected(item.variable());
    boolean required =
        (!selected && always.contains(item.name()))
            || vacant.stream()
                .anyMatch(
                    each -> always.contains(each.name()) && !filling.hasDefault(each.variable()));
    return vacant.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Turn(item, item.isAnswerable() ? List.of() : vacant, required, List.of()));
  }

  private boolean isVacant(Item item) {
    return filling.isOpen(item)
        && !filling.isAnswered(item.variable())
        && !declined.contains(item.name())
        && item.kind() != Item.Kind.COPIES;
  }

  private boolean isWorthAsking(Item item, Set<Variable> lacking) {
    return !passed.contains(item.name())
        && (!filling.state().isSelected(item.variable()) || filling.hasDefault(item.variable()))
        && (thorough || lacking.contains(item.variable()));
  }

  /** The variables that a let in force has no value for, and all without one that those rest on. */
  private Set<Variable> lacking() {
    State state = filling.state();
    Map<Variable, List<DependencyGraph.Edge>> byUser =
        filling.form().dependencies().edges().stream()
            .collect(Collectors.groupingBy(DependencyGraph.Edge::user));
    Deque<Variable> open = new ArrayDeque<>(byUser.keySet());
    open.removeIf(variable -> state.letInForce(variable) == null);
    Set<Variable> lacking = new HashSet<>();
    while (!open.isEmpty()) {
      Variable variable = open.pop();
      if (!state.isSelected(variable) && lacking.add(variable)) {
        byUser.getOrDefault(variable, List.of()).forEach(edge -> open.push(edge.used()));
      }
    }
    return lacking;
  }

  private static Stream<Item> choices(Turn turn) {
    return turn.item().isAnswerable() ? Stream.of(turn.item()) : turn.options().stream();
  }

  private void restore(Position position) {
    filling.restore(position.state());
    passed = position.passed();
    declined = position.declined();
  }

  private static <T> Set<T> plus(Set<T> set, Stream<T> more) {
    return Stream.concat(set.stream(), more).collect(Collectors.toUnmodifiableSet());
  }
}
