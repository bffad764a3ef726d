package org.ruleproof.core.forms.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.checks.FormCheck;
import org.ruleproof.core.forms.checks.NearbyPass;
import org.ruleproof.core.forms.groups.RandomGroupForm.Entry;
import org.ruleproof.core.forms.groups.RandomGroupForm.Filled;
import org.ruleproof.core.forms.groups.RandomGroupForm.Line;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.NearbyRules;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Filling;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

/**
 * Holds checks, status, cases, runs and diffs of random forms with a group to what filling them on
 * every small input shows. A group of any length is filled with up to {@link #LONGEST} entries.
 */
class GroupsPropertyTest {
  private static final int FIRST = Integer.getInteger("first", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 6);
  private static final int LONGEST = Integer.getInteger("longest", 5);
  private static final Budget BUDGET = Budget.STANDARD;
  private static final List<Integer> VALUES = Arrays.asList(null, 0, 1, 2);
  private static final Set<Code> JUDGED =
      Set.of(
          Code.INCONSISTENT,
          Code.NEVER_SELECTED,
          Code.NEVER_APPLIES,
          Code.SUPERFLUOUS_RULE,
          Code.ASSERTION_FAILS);

  @ParameterizedTest
  @ValueSource(ints = {3, Integer.MAX_VALUE})
  void findingsStatusAndCasesAreExact(int most) {
    int open = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      RandomGroupForm random = new RandomGroupForm(seed, seed % 3, most);
      PlainForm block = read(random);
      List<Finding> findings = block.deepFindings(CheckOptions.STANDARD);
      List<Filled> states = states(random).stream().filter(random::hasRightSize).toList();
      List<Filled> valid =
          states.stream().filter(state -> random.violated(state).isEmpty()).toList();
      Set<String> expected =
          valid.isEmpty() ? Set.of("inconsistent@1") : expected(random, states, valid);
      Set<String> found = keys(findings);
      String text = "seed " + seed + "\n" + random.text();

      assertThat(findings.stream().map(GroupsPropertyTest::key)).as(text).doesNotHaveDuplicates();
      assertThat(found).as(text).containsAll(keys(block.quickFindings()));
      if (findings.stream().anyMatch(finding -> finding.code() == Code.UNDECIDED)) {
        open++;
        assertThat(most).as(text).isEqualTo(Integer.MAX_VALUE);
        found.removeIf(key -> key.startsWith(Code.SUPERFLUOUS_RULE.id()));
        assertThat(expected).as(text).containsAll(found);
        continue;
      }
      assertThat(found).as(text).isEqualTo(expected);
      if (most != Integer.MAX_VALUE) {
        NearbyRules all = new NearbyRules(block.form(), place -> true, Integer.MAX_VALUE);
        assertThat(found).as(text).containsAll(keys(NearbyPass.of(block.form(), all, BUDGET)));
        assertThat(keys(FormCheck.of(block.form(), BUDGET, 1))).as(text).isEqualTo(expected);
      }
      for (Finding finding : findings) {
        if (finding.code() == Code.ASSERTION_FAILS) {
          Filled example = random.fill(answers(finding.example()));
          assertThat(random.violated(example)).as(text).isEmpty();
          assertThat(random.rules)
              .as(text)
              .anyMatch(rule -> rule.number() == finding.place().line() && rule.isMetIn(example));
        }
      }
      if (!valid.isEmpty()) {
        checkStatus(block, valid, text);
        assertThat(block.cases(BUDGET).answers())
            .as(text)
            .isNotEmpty()
            .allMatch(each -> random.violated(random.fill(answers(each))).isEmpty());
      }
    }
    assertThat(open).isLessThanOrEqualTo(SEEDS / 10);
  }

  @Test
  void aRunGivesWhatTheRulesSay() {
    for (int seed = FIRST; seed < FIRST + 3 * SEEDS; seed++) {
      RandomGroupForm random =
          new RandomGroupForm(seed, seed % 3, seed % 2 == 0 ? 3 : Integer.MAX_VALUE);
      PlainForm block = read(random);
      Random dice = new Random(seed);
      for (int run = 0; run < 10; run++) {
        List<Entry> entries =
            Stream.generate(() -> new Entry(VALUES.get(dice.nextInt(4)), dice.nextBoolean(), null))
                .limit(dice.nextInt(20) / (1 + run % 5))
                .toList();
        Filled given =
            new Filled(
                VALUES.get(dice.nextInt(4)), dice.nextBoolean(), dice.nextBoolean(), entries);
        Map<String, Value> named = named(given);
        FormBlock sized = block.sizedFor(named.keySet(), BUDGET);
        Map<Variable, Value> answers = new HashMap<>();
        named.forEach(
            (name, value) -> answers.put(Answers.item(sized.form(), name).variable(), value));
        try (Filling filling = sized.fill(answers, JavaCode.NONE, BUDGET)) {
          Filled expected = random.fill(given);
          State state = filling.state();
          Map<String, Value> values = new HashMap<>();
          filling.values().forEach((variable, value) -> values.put(variable.name(), value));
          String text = random.text() + "\n" + given;

          assertThat(answers(values)).as(text).isEqualTo(expected);
          assertThat(
                  state.violations().stream()
                      .map(each -> each.source().place().line())
                      .collect(Collectors.toSet()))
              .as(text)
              .isEqualTo(random.violated(expected));
          assertThat(
                  state.warnings().stream()
                      .map(each -> each.place().line())
                      .collect(Collectors.toSet()))
              .as(text)
              .isEqualTo(
                  random.rules.stream()
                      .filter(rule -> rule.kind().equals("warn") && rule.isMetIn(expected))
                      .map(Line::number)
                      .collect(Collectors.toSet()));
        }
      }
    }
  }

  @Test
  void aDiffOfTheRangeFollowsTheValidStates() {
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      RandomGroupForm older = new RandomGroupForm(seed, seed % 2, 2 + seed % 3);
      RandomGroupForm newer =
          new RandomGroupForm(seed, seed % 3, seed % 4 == 0 ? 3 : Integer.MAX_VALUE);
      Set<Filled> before = valid(older);
      Set<Filled> after = valid(newer);
      Difference.Relation relation =
          read(newer).since(read(older), DiffOptions.STANDARD).orElseThrow().relation();

      assertThat(relation)
          .as("seed " + seed + "\n" + older.text() + "\n" + newer.text())
          .isEqualTo(
              Difference.Relation.of(!after.containsAll(before), !before.containsAll(after)));
    }
  }

  private static Set<Filled> valid(RandomGroupForm random) {
    return states(random).stream()
        .filter(state -> random.violated(state).isEmpty())
        .collect(Collectors.toSet());
  }

  private static Set<String> expected(
      RandomGroupForm random, List<Filled> states, List<Filled> valid) {
    Set<String> expected = new HashSet<>();
    Predicate<Filled> hasEntry = form -> !form.g().isEmpty();
    Predicate<Filled> outer = form -> random.outer.holds().test(form, null);
    Predicate<Filled> inner =
        form -> form.g().stream().anyMatch(entry -> random.inner.holds().test(form, entry));
    // Each is reported if it never holds, unless the one before it never does either.
    BiConsumer<String, List<Predicate<Filled>>> never =
        (name, aroundAndOwn) -> {
          if (valid.stream().anyMatch(aroundAndOwn.get(0))
              && valid.stream().noneMatch(aroundAndOwn.get(1))) {
            expected.add("never-selected@" + random.declaredOn.get(name));
          }
        };
    never.accept("x", List.of(form -> true, form -> form.x() != null));
    never.accept("p", List.of(form -> true, Filled::p));
    never.accept("q", List.of(form -> true, Filled::q));
    never.accept("outer", List.of(form -> true, outer));
    never.accept("g", List.of(outer, hasEntry));
    never.accept(
        "g.u", List.of(hasEntry, form -> form.g().stream().anyMatch(entry -> entry.u() != null)));
    never.accept("inner", List.of(hasEntry, inner));
    never.accept("g.t", List.of(inner, form -> form.g().stream().anyMatch(Entry::t)));
    random
        .withIdleDefault(valid)
        .forEach(name -> expected.add("never-applies@" + random.declaredOn.get(name)));

    List<Line> kept =
        new ArrayList<>(
            random.rules.stream().filter(rule -> rule.kind().equals("require")).toList());
    for (int i = random.rules.size() - 1; i >= 0; i--) {
      Line rule = random.rules.get(i);
      boolean canBeOn = valid.stream().anyMatch(rule::isOnIn);
      if (rule.kind().equals("ensures") && valid.stream().anyMatch(rule::isMetIn)) {
        expected.add("assertion-fails@" + rule.number());
      } else if (rule.kind().equals("warn") && canBeOn && valid.stream().noneMatch(rule::isMetIn)) {
        expected.add("never-applies@" + rule.number());
      } else if (kept.contains(rule)
          && states.stream()
              .filter(rule::isMetIn)
              .allMatch(
                  state ->
                      kept.stream().anyMatch(other -> other != rule && other.isMetIn(state)))) {
        kept.remove(rule);
        if (canBeOn) {
          expected.add("superfluous-rule@" + rule.number());
        }
      }
    }
    if (valid.stream().anyMatch(hasEntry)
        && valid.stream()
            .filter(hasEntry)
            .noneMatch(form -> random.wSet.holds().test(form, null))) {
      expected.add("never-applies@" + random.declaredOn.get("g.w"));
    }
    return expected;
  }

  private static void checkStatus(PlainForm block, List<Filled> valid, String text) {
    Status status = block.status(Map.of(), Status.Method.EXACT, BUDGET);
    List<Set<String>> selected =
        valid.stream()
            .map(
                form ->
                    named(
                            new Filled(
                                form.x(), form.p(), form.q(), form.g().stream().limit(1).toList()))
                        .keySet())
            .distinct()
            .toList();
    for (String name : List.of("x", "p", "q", "g[1]", "g[1].u", "g[1].t")) {
      long count = selected.stream().filter(names -> names.contains(name)).count();
      assertThat(
              count == 0
                  ? status.never()
                  : count == selected.size() ? status.always() : status.free())
          .as(text)
          .contains(name);
    }
  }

  /** Only the first entry is told from the others by its place, so those are taken in one order. */
  private static Set<Filled> states(RandomGroupForm random) {
    Set<Filled> states = new HashSet<>();
    for (Integer x : VALUES) {
      for (boolean p : List.of(false, true)) {
        List<Entry> kinds =
            VALUES.stream()
                .flatMap(u -> Stream.of(new Entry(u, false, null), new Entry(u, true, null)))
                .flatMap(entry -> random.fill(new Filled(x, p, false, List.of(entry))).g().stream())
                .distinct()
                .toList();
        List<List<Entry>> lists = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < lists.size(); i++) {
          List<Entry> list = lists.get(i);
          states.add(random.fill(new Filled(x, p, false, list)));
          states.add(random.fill(new Filled(x, p, true, list)));
          int from = list.size() < 2 ? 0 : kinds.indexOf(list.get(list.size() - 1));
          for (Entry next :
              list.size() < Math.min(LONGEST, random.most)
                  ? kinds.subList(from, kinds.size())
                  : List.<Entry>of()) {
            lists.add(Stream.concat(list.stream(), Stream.of(next)).toList());
          }
        }
      }
    }
    return states;
  }

  private static Map<String, Value> named(Filled form) {
    Map<String, Value> named = new HashMap<>();
    BiConsumer<String, Integer> number =
        (name, value) -> named.put(name, value == null ? null : Num.of(value));
    BiConsumer<String, Boolean> tick = (name, value) -> named.put(name, value ? Value.TRUE : null);
    number.accept("x", form.x());
    tick.accept("p", form.p());
    tick.accept("q", form.q());
    for (int i = 1; i <= form.g().size(); i++) {
      tick.accept("g[" + i + "]", true);
      number.accept("g[" + i + "].u", form.g().get(i - 1).u());
      tick.accept("g[" + i + "].t", form.g().get(i - 1).t());
    }
    named.values().removeIf(Objects::isNull);
    return named;
  }

  private static Filled answers(Map<String, Value> named) {
    Function<String, Integer> number =
        name -> named.get(name) instanceof Num value ? (Integer) (int) value.longValue() : null;
    List<Entry> entries = new ArrayList<>();
    for (int i = 1; ; i++) {
      String entry = "g[" + i + "]";
      if (Stream.of("", ".u", ".t").noneMatch(field -> named.containsKey(entry + field))) {
        return new Filled(
            number.apply("x"), named.containsKey("p"), named.containsKey("q"), entries);
      }
      entries.add(
          new Entry(
              number.apply(entry + ".u"),
              named.containsKey(entry + ".t"),
              number.apply(entry + ".w")));
    }
  }

  private static Set<String> keys(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> JUDGED.contains(finding.code()))
        .map(GroupsPropertyTest::key)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static String key(Finding finding) {
    return finding.code().id() + "@" + finding.place().line();
  }

  private static PlainForm read(RandomGroupForm random) {
    Document document =
        new RuleReader(FileAccess.DISK, BUDGET)
            .open(Path.of("random.rules"), random.text())
            .document();
    assertThat(document.basicFindings()).as(random.text()).isEmpty();
    return (PlainForm) document.parts().get(0).block();
  }
}
