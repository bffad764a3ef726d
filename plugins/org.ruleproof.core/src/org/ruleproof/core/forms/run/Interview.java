package org.ruleproof.core.forms.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.DependencyGraph;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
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
   */
  public record Turn(Item item, List<Item> options, boolean required) {}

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
        .or(
            () ->
                filling.state().violations().isEmpty()
                    ? Optional.empty()
                    : open.stream().findFirst());
  }

  /**
   * Answers a turn; with no answers, leaves its item out.
   *
   * @return what the rules against it say, if it is refused
   */
  public Optional<List<String>> answer(Turn turn, Map<Variable, Value> answers) {
    Position before = new Position(filling.state(), passed, declined);
    Item item = turn.item();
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
      filling.change(forced);
    }
    return !forced.isEmpty();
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
        : Optional.of(new Turn(item, item.isAnswerable() ? List.of() : vacant, required));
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
