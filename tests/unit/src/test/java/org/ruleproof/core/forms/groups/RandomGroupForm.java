package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A small random form with sections, a repeated group and defaults: its text, and beside each line
 * what that means, written in Java. So it shares nothing with lowering or with the evaluator.
 */
public final class RandomGroupForm {
  /** The answers or values of one entry. Null is no value. */
  record Entry(Integer u, boolean t, Integer w) {}

  /** The answers or values of the form. */
  record Filled(Integer x, boolean p, boolean q, List<Entry> g) {}

  record Condition(String text, BiPredicate<Filled, Entry> holds) {
    static final Condition TRUE = new Condition("", (form, entry) -> true);

    String after(String words) {
      return text.isEmpty() ? "" : words + text;
    }

    Condition and(Condition other) {
      return new Condition(text + " and " + other.text, holds.and(other.holds));
    }
  }

  private record Quantity(String text, BiFunction<Filled, Entry, Integer> value) {}

  /**
   * A rule, a warning or a claim.
   *
   * @param on whether the sections around it are shown
   * @param met whether it is violated, warns or is false, given that
   */
  record Line(
      int number,
      String kind,
      boolean inEntries,
      BiPredicate<Filled, Entry> on,
      BiPredicate<Filled, Entry> met) {
    boolean isOnIn(Filled form) {
      return somewhere(form, on);
    }

    boolean isMetIn(Filled form) {
      return somewhere(form, on.and(met));
    }

    private boolean somewhere(Filled form, BiPredicate<Filled, Entry> test) {
      return inEntries
          ? form.g.stream().anyMatch(entry -> test.test(form, entry))
          : test.test(form, null);
    }
  }

  final List<Line> rules = new ArrayList<>();
  final Map<String, Integer> declaredOn = new HashMap<>();
  final int fewest;
  final int most;
  final Condition outer;
  final Condition group;
  final Condition inner;
  final Condition wSet;
  private final Random random;
  private final List<String> lines = new ArrayList<>();
  private final Quantity xDefault;
  private final Quantity uDefault;
  private final Condition tShown;

  private final Condition qShown;

  /** {@link Integer#MAX_VALUE} entries at most are any number. */
  public RandomGroupForm(long seed, int fewest, int most) {
    random = new Random(seed * 7919 + 5);
    this.fewest = fewest;
    this.most = most;
    xDefault = chance(30) ? constant(random.nextInt(3)) : null;
    uDefault = chance(50) ? null : chance(50) ? constant(random.nextInt(3)) : x();
    outer = chance(30) ? early() : Condition.TRUE;
    group = chance(30) ? early() : Condition.TRUE;
    inner = chance(50) ? compared(u(), 3) : Condition.TRUE;
    tShown = chance(30) ? (chance(50) ? early() : compared(u(), 3)) : Condition.TRUE;
    wSet = chance(30) ? early() : Condition.TRUE;
    qShown = chance(40) ? overall() : Condition.TRUE;

    lines.add("form F {");
    declare(
        "x", "input x: integer in 0..2" + (xDefault == null ? "" : " = " + xDefault.text) + ";");
    declare("p", "attention p;");
    declare("outer", "section outer" + outer.after(" shown if ") + " {");
    declare(
        "g",
        "repeat g in "
            + fewest
            + ".."
            + (most == Integer.MAX_VALUE ? "" : most)
            + group.after(" shown if ")
            + " {");
    declare(
        "g.u", "input u: integer in 0..2" + (uDefault == null ? "" : " = " + uDefault.text) + ";");
    declare("g.w", "let w be u + (if t then 1 else 0)" + wSet.after(" if ") + ";");
    declare("inner", "section inner" + inner.after(" shown if ") + " {");
    declare("g.t", "attention t" + tShown.after(" shown if ") + ";");
    addRules(random.nextInt(2), true, inner);
    lines.add("}");
    if (chance(60)) {
      add("require", "require u;", true, Condition.TRUE, (form, entry) -> entry.u == null);
    }
    addRules(random.nextInt(3), true, Condition.TRUE);
    lines.add("}");
    addRules(random.nextInt(2), false, outer);
    lines.add("}");
    declare("q", "attention q" + qShown.after(" shown if ") + ";");
    addRules(1 + random.nextInt(3), false, Condition.TRUE);
    lines.add("}");
  }

  public String text() {
    return String.join("\n", lines);
  }

  /** The values that some answers lead to. */
  Filled fill(Filled answers) {
    Integer x =
        answers.x != null || xDefault == null ? answers.x : xDefault.value.apply(answers, null);
    Filled early = new Filled(x, answers.p, false, List.of());
    List<Entry> entries = new ArrayList<>();
    for (Entry given : isGroupShown(early) ? answers.g : List.<Entry>of()) {
      Integer u = given.u != null || uDefault == null ? given.u : uDefault.value.apply(early, null);
      Entry begun = new Entry(u, false, null);
      boolean t = given.t && inner.holds.test(early, begun) && tShown.holds.test(early, begun);
      entries.add(
          new Entry(
              u,
              t,
              u != null && wSet.holds.test(early, begun) ? (Integer) (u + (t ? 1 : 0)) : null));
    }
    Filled late = new Filled(x, answers.p, false, entries);
    return new Filled(x, answers.p, answers.q && qShown.holds.test(late, null), entries);
  }

  boolean isGroupShown(Filled form) {
    return outer.holds.test(form, null) && group.holds.test(form, null);
  }

  /** The inputs that have a value in some of these states, and never that of their default. */
  List<String> withIdleDefault(List<Filled> states) {
    List<String> names = new ArrayList<>();
    if (xDefault != null
        && states.stream().noneMatch(form -> form.x.equals(xDefault.value.apply(form, null)))) {
      names.add("x");
    }
    List<Boolean> stands = new ArrayList<>();
    for (Filled form : uDefault == null ? List.<Filled>of() : states) {
      form.g.stream()
          .filter(entry -> entry.u != null)
          .forEach(entry -> stands.add(entry.u.equals(uDefault.value.apply(form, null))));
    }
    if (!stands.isEmpty() && !stands.contains(true)) {
      names.add("g.u");
    }
    return names;
  }

  boolean hasRightSize(Filled form) {
    return !isGroupShown(form) || (fewest <= form.g.size() && form.g.size() <= most);
  }

  /** The lines of the rules that the values violate. */
  Set<Integer> violated(Filled form) {
    Set<Integer> violated = new TreeSet<>();
    rules.stream()
        .filter(rule -> rule.kind.equals("require") && rule.isMetIn(form))
        .forEach(rule -> violated.add(rule.number));
    if (!hasRightSize(form)) {
      violated.add(declaredOn.get("g"));
    }
    return violated;
  }

  private void declare(String name, String line) {
    lines.add(line);
    declaredOn.put(name, lines.size());
  }

  private void addRules(int count, boolean inEntries, Condition on) {
    for (int i = 0; i < count; i++) {
      Condition one = inEntries ? ofEntry() : overall();
      Condition guard =
          chance(25)
              ? Condition.TRUE
              : inEntries ? ofEntry() : chance(50) ? q() : chance(50) ? early() : overall();
      switch (random.nextInt(5)) {
        case 0 ->
            add(
                "warn",
                "warn if " + one.text + guard.after(" and ") + " message \"!\";",
                inEntries,
                on,
                one.and(guard).holds);
        case 1 ->
            add(
                "ensures",
                "ensures "
                    + (guard.text.isEmpty() ? "" : guard.text + " implies ")
                    + one.text
                    + ";",
                inEntries,
                on,
                guard.holds.and(one.holds.negate()));
        default ->
            add(
                "require",
                "require (" + one.text + ")" + guard.after(" if ") + ";",
                inEntries,
                on,
                guard.holds.and(one.holds.negate()));
      }
    }
  }

  private void add(
      String kind, String text, boolean inEntries, Condition on, BiPredicate<Filled, Entry> met) {
    lines.add(text);
    rules.add(new Line(lines.size(), kind, inEntries, on.holds, met));
  }

  private Condition early() {
    return chance(60) ? compared(x(), 3) : perhapsNot(new Condition("p", (form, entry) -> form.p));
  }

  private static Condition q() {
    return new Condition("q", (form, entry) -> form.q);
  }

  private Condition ofEntry() {
    return switch (random.nextInt(6)) {
      case 0 -> early();
      case 1 -> compared(size(), 4);
      case 2 -> compared(new Quantity("w", (form, entry) -> entry.w), 4);
      case 3 -> perhapsNot(new Condition("t", (form, entry) -> entry.t));
      default -> compared(u(), 3);
    };
  }

  private Quantity field() {
    return chance(60)
        ? new Quantity("e.u", (form, entry) -> entry.u)
        : new Quantity("e.w", (form, entry) -> entry.w);
  }

  private Condition ofElement() {
    return switch (random.nextInt(4)) {
      case 0 -> perhapsNot(new Condition("e.t", (form, entry) -> entry.t));
      case 1 -> new Condition("e.u selected", (form, entry) -> entry.u != null);
      default -> compared(field(), 3);
    };
  }

  private Condition overall() {
    Condition each = ofElement();
    Quantity field = field();
    Function<Filled, List<Entry>> kept =
        form -> form.g.stream().filter(entry -> each.holds.test(form, entry)).toList();
    String list = "[" + field.text + " for e in g if " + each.text + "]";
    BiFunction<Filled, ToIntFunction<IntStream>, Integer> fold =
        (form, way) -> {
          List<Integer> values =
              kept.apply(form).stream().map(entry -> field.value.apply(form, entry)).toList();
          return values.stream().anyMatch(Objects::isNull)
              ? null
              : (Integer) way.applyAsInt(values.stream().mapToInt(value -> value));
        };
    return switch (random.nextInt(9)) {
      case 0 ->
          new Condition(
              "(all e in g: " + each.text + ")",
              (form, entry) -> kept.apply(form).size() == form.g.size());
      case 1 ->
          new Condition(
              "(some e in g: " + each.text + ")", (form, entry) -> !kept.apply(form).isEmpty());
      case 2 -> compared(size(), 5);
      case 3 ->
          compared(
              new Quantity(
                  "size([e for e in g if " + each.text + "])",
                  (form, entry) -> kept.apply(form).size()),
              4);
      case 4 ->
          compared(
              new Quantity(
                  "max([0] ++ " + list + ")",
                  (form, entry) -> fold.apply(form, all -> all.max().orElse(0))),
              4);
      case 5 -> {
        Condition first = compared(new Quantity("g[1].u", (form, entry) -> form.g.get(0).u), 3);
        yield new Condition(
            "(g selected and " + first.text + ")",
            (form, entry) -> !form.g.isEmpty() && first.holds.test(form, entry));
      }
      case 6 -> {
        Function<Filled, Integer> marked = form -> (int) form.g.stream().filter(Entry::t).count();
        yield new Condition(
            "size([e for e in g if e.t]) <= sum(" + list + ")",
            (form, entry) ->
                fold.apply(form, IntStream::sum) != null
                    && marked.apply(form) <= fold.apply(form, IntStream::sum));
      }
      default ->
          compared(
              new Quantity("sum(" + list + ")", (form, entry) -> fold.apply(form, IntStream::sum)),
              5);
    };
  }

  private Condition compared(Quantity quantity, int limit) {
    int bound = random.nextInt(limit);
    int relation = random.nextInt(4);
    return new Condition(
        quantity.text + List.of(" = ", " <= ", " > ", " >= ").get(relation) + bound,
        (form, entry) -> {
          Integer value = quantity.value.apply(form, entry);
          return value != null
              && List.of(value == bound, value <= bound, value > bound, value >= bound)
                  .get(relation);
        });
  }

  private Condition perhapsNot(Condition condition) {
    return chance(30)
        ? new Condition("(not " + condition.text + ")", condition.holds.negate())
        : condition;
  }

  private static Quantity constant(int value) {
    return new Quantity(Integer.toString(value), (form, entry) -> value);
  }

  private static Quantity x() {
    return new Quantity("x", (form, entry) -> form.x);
  }

  private static Quantity u() {
    return new Quantity("u", (form, entry) -> entry.u);
  }

  private static Quantity size() {
    return new Quantity("size(g)", (form, entry) -> form.g.size());
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
