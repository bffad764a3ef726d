package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.checks.FormCheck;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormParts;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** On random forms, findings and statuses equal those of trying every state. */
class FindingsPropertyTest {
  /** The property {@code ruleproof.effort} multiplies the number of forms. */
  private static final int EFFORT = Integer.getInteger("ruleproof.effort", 1);

  private static final Set<Code> FAST =
      EnumSet.of(
          Code.INCONSISTENT,
          Code.NEVER_SELECTED,
          Code.ALWAYS_SELECTED,
          Code.CANNOT_TERMINATE,
          Code.NEVER_APPLIES);

  private final Set<Code> met = EnumSet.noneOf(Code.class);
  private final Set<Code> metFast = EnumSet.noneOf(Code.class);
  private int inParts;
  private int provable;
  private int provedFast;

  @Test
  void booleanForms() {
    IntStream.range(0, 2500 * EFFORT).forEach(seed -> examine(seed, false));
    assertThat(met)
        .contains(Code.INCONSISTENT, Code.NEVER_SELECTED, Code.ALWAYS_SELECTED)
        .contains(Code.CANNOT_TERMINATE, Code.NEVER_APPLIES, Code.SUPERFLUOUS_RULE);
    assertThat(inParts).isGreaterThan(500);
    assertThat(metFast).isEqualTo(FAST);
    assertThat(provedFast).isGreaterThan(provable * 3 / 4);
  }

  @Test
  void formsWithValues() {
    IntStream.range(0, 120 * EFFORT).forEach(seed -> examine(seed, true));
    assertThat(met).contains(Code.OVERLAPPING_LETS, Code.DIVISION_BY_ZERO, Code.DEAD_END);
    assertThat(inParts).isGreaterThan(20);
    assertThat(provedFast).isGreaterThan(provable / 5);
  }

  @Test
  void tablesOfLets() {
    for (int seed = 0; seed < 80 * EFFORT; seed++) {
      String text = RandomTables.text(seed);
      Form form = RandomForms.read(text);
      checkFindings(
          form, new Oracle(form), new PlainForm(form).deepFindings(CheckOptions.STANDARD), text);
    }
    assertThat(met).contains(Code.OVERLAPPING_LETS, Code.NEVER_APPLIES);
  }

  private void examine(int seed, boolean withValues) {
    String text = RandomForms.text(seed, withValues);
    Form form = RandomForms.read(text);
    Oracle oracle = new Oracle(form);
    List<Finding> deep = new PlainForm(form).deepFindings(CheckOptions.STANDARD);
    checkFindings(form, oracle, deep, text);
    checkFast(new PlainForm(form).quickFindings(), oracle, deep, text);
    if (FormParts.of(form, 1).size() > 1) {
      checkFindings(form, oracle, FormCheck.of(form, Budget.STANDARD, 1), "in parts: " + text);
      inParts++;
    }
    checkStatus(form, oracle.states.valid(), new Random(seed), text);
  }

  private void checkFindings(Form form, Oracle oracle, List<Finding> findings, String text) {
    assertThat(findings.stream().map(FindingsPropertyTest::key))
        .as(() -> text + findings.stream().map(Finding::message).toList())
        .containsExactlyInAnyOrderElementsOf(oracle.expected.keySet());
    for (Finding finding : findings) {
      met.add(finding.code());
      Predicate<State> claim = Objects.requireNonNull(oracle.expected.get(key(finding)));
      String what = text + key(finding);
      if (finding.example() != null) {
        assertThat(EveryState.replay(form, finding.example())).as(what).matches(claim);
      } else {
        checkCauses(form, oracle, finding.because(), claim, what);
      }
    }
  }

  /** Each is true, and is one of the solver's in all but its causes. */
  private void checkFast(List<Finding> fast, Oracle oracle, List<Finding> deep, String text) {
    assertThat(fast.stream().map(FindingsPropertyTest::key))
        .as(text)
        .isSubsetOf(oracle.expected.keySet());
    assertThat(fast)
        .as(text)
        .isSubsetOf(deep.stream().map(each -> each.because(List.of())).toList());
    fast.forEach(finding -> metFast.add(finding.code()));
    provedFast += fast.size();
    provable += (int) deep.stream().filter(finding -> FAST.contains(finding.code())).count();
  }

  private static String key(Finding finding) {
    return Oracle.key(finding.code(), finding.place(), finding.subject());
  }

  /** The causes suffice with all else deleted, and no range or rule among them can be spared. */
  private static void checkCauses(
      Form form, Oracle oracle, List<Cause> because, Predicate<State> claim, String what) {
    EveryState cited = form.hasDefinitions() ? new EveryState(only(form, because)) : oracle.states;
    assertThat(cited.keeping(because::contains).noneMatch(claim)).as(what + because).isTrue();
    Stream.concat(form.ranges().stream(), form.rules().stream())
        .filter(rule -> rule.constrains() && because.contains(rule.source()))
        // An input's declaration may be cited for its `shown if`, and not for its range.
        .filter(rule -> !rule.source().text().contains("shown if"))
        .forEach(
            spared -> {
              Predicate<Cause> rest = c -> because.contains(c) && !c.equals(spared.source());
              assertThat(oracle.states.keeping(rest).anyMatch(claim))
                  .as(what + " does not need " + spared.source().text())
                  .isTrue();
            });
  }

  private static Form only(Form form, List<Cause> because) {
    List<Item> items = new ArrayList<>();
    for (Item item : form.declared()) {
      Item.ShownIf shownIf = item.shownIf();
      Item.ShownIf kept = shownIf != null && because.contains(shownIf.source()) ? shownIf : null;
      items.add(new Item(item.kind(), item.variable(), "", item.within(), kept, item.options()));
    }
    List<Rule> rules = form.rules().stream().filter(r -> because.contains(r.source())).toList();
    return new Form("F", "", form.place(), form.variables(), items, rules, List.of(), List.of());
  }

  /** One configurator answers again as the answers grow. The two algorithms never overstate. */
  private static void checkStatus(Form form, List<State> valid, Random random, String text) {
    Map<Variable, Value> answers = new HashMap<>();
    List<Item> open = form.items().stream().filter(Item::isAnswerable).toList();
    try (Configurator configurator = new Configurator(form, Budget.STANDARD)) {
      for (int round = 0; round < 3; round++) {
        List<State> left =
            valid.stream()
                .filter(
                    s -> answers.keySet().stream().allMatch(v -> s.value(v).equals(answers.get(v))))
                .toList();
        Status exact = statusOf(form, left);
        assertThat(configurator.status(answers)).as(text + answers).isEqualTo(exact);
        Status probed = configurator.status(answers, Status.Method.PROBE);
        checkWeaker(probed, exact, text);
        checkWeaker(configurator.status(answers, Status.Method.PROPAGATE), probed, text);
        Item item = open.get(random.nextInt(open.size()));
        List<Value> values = EveryState.valuesOf(item);
        Value value = values.get((values.size() / 2 + random.nextInt(2)) % values.size());
        answers.put(item.variable(), random.nextInt(4) == 0 ? Value.ABSENT : value);
      }
    }
  }

  private static void checkWeaker(Status weak, Status strong, String text) {
    if (strong.consistent()) {
      assertThat(weak.consistent()).as(text).isTrue();
      assertThat(weak.always()).as(text).isSubsetOf(strong.always());
      assertThat(weak.never()).as(text).isSubsetOf(strong.never());
    }
  }

  private static Status statusOf(Form form, List<State> states) {
    List<List<String>> lists = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Item item : form.items()) {
      long selected = states.stream().filter(state -> state.isSelected(item.variable())).count();
      lists.get(selected == states.size() ? 0 : selected == 0 ? 1 : 2).add(item.name());
    }
    return states.isEmpty()
        ? Status.INCONSISTENT
        : new Status(true, lists.get(0), lists.get(1), lists.get(2), List.of());
  }
}
