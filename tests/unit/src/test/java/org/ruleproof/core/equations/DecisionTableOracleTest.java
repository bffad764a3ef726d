package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.core.equations.RandomDecisionTable.COLOURS;
import static org.ruleproof.core.equations.RandomDecisionTable.FIRST_LINE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.RandomDecisionTable.Point;
import org.ruleproof.core.equations.RandomDecisionTable.Run;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.PackageDiff;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Runs, findings and differences of random tables, against trying every input in plain Java. */
class DecisionTableOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);
  private static final Pattern GAP = Pattern.compile("\\(([^()]*)\\)");

  @Test
  void bothEvaluatorsGiveWhatTheRowsSay() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomDecisionTable table = RandomDecisionTable.of(new Random(seed * 31L));
      EquationPackage rules = Packages.read(table.text(""));
      Calculation compiled = calculation(rules);
      for (Run run : table.runs()) {
        assertThat(List.of(result(compiled, rules, run), activated(rules, run)))
            .as("%s in %s", run, table.text(""))
            .containsOnly(table.result(run));
      }
    }
  }

  @Test
  void findsJustTheGapsOverlapsAndHiddenRowsThatThereAre() {
    Set<Code> met = EnumSet.noneOf(Code.class);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 37L + 1);
      RandomDecisionTable table = RandomDecisionTable.of(random);
      String avoided = "[" + random.nextInt(4) + "]";
      String text = table.text("ensures x != " + avoided + ";");
      List<Finding> found = Packages.read(text).deepFindings(CheckOptions.STANDARD);
      found.forEach(finding -> met.add(finding.code()));

      assertThat(rows(found, Code.OVERLAPPING_KEYS)).as(text).isEqualTo(disagreeing(table));
      assertThat(rows(found, Code.NEVER_APPLIES)).as(text).isEqualTo(hidden(table));
      List<String> results = table.runs().stream().map(table::result).toList();
      assertThat(only(found, Code.MISSING_KEY)).as(text).hasSize(results.contains("fails") ? 1 : 0);
      assertThat(only(found, Code.ASSERTION_FAILS))
          .as(text)
          .hasSize(results.contains(avoided) ? 1 : 0);
      only(found, Code.MISSING_KEY).forEach(finding -> compareGaps(table, finding));
      only(found, Code.OVERLAPPING_KEYS).forEach(finding -> replay(table, finding));
    }
    assertThat(met)
        .containsExactlyInAnyOrder(
            Code.OVERLAPPING_KEYS, Code.NEVER_APPLIES, Code.MISSING_KEY, Code.ASSERTION_FAILS);
  }

  @Test
  void anEditIsTheSameJustIfNoResultChanges() {
    int same = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 41L + 2);
      RandomDecisionTable was = RandomDecisionTable.of(random);
      RandomDecisionTable now = was.edited(random);
      boolean alike = was.runs().stream().allMatch(run -> was.result(run).equals(now.result(run)));
      Relation relation = relation(Packages.read(was.text("")), Packages.read(now.text("")));
      assertThat(relation).isNotEqualTo(Relation.UNDECIDED);
      assertThat(relation == Relation.SAME).as("%s%s", was.text(""), now.text("")).isEqualTo(alike);
      same += alike ? 1 : 0;
    }
    assertThat(same).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  private static Relation relation(EquationPackage was, EquationPackage now) {
    return PackageDiff.between(was, now, DiffOptions.STANDARD).relation();
  }

  private static Set<Integer> disagreeing(RandomDecisionTable table) {
    Set<Integer> rows = new TreeSet<>();
    if (table.policy().isEmpty()) {
      table.runs().forEach(run -> rows.addAll(disagreeing(table, run)));
    }
    return rows;
  }

  private static List<Integer> disagreeing(RandomDecisionTable table, Run run) {
    List<Integer> fitting = table.looksUp(run) ? table.fitting(table.keys(run)) : List.of();
    return fitting.stream()
        .filter(
            row ->
                fitting.stream()
                    .anyMatch(
                        other -> other < row && table.value(other, run) != table.value(row, run)))
        .toList();
  }

  private static Set<Integer> hidden(RandomDecisionTable table) {
    Set<Integer> rows = new TreeSet<>();
    if (table.policy().equals("first")) {
      rows.addAll(hiddenAmong(table, allKeys()));
      rows.addAll(
          hiddenAmong(
              table, table.runs().stream().filter(table::looksUp).map(table::keys).toList()));
    }
    return rows;
  }

  private static Set<Integer> hiddenAmong(RandomDecisionTable table, List<Point> keys) {
    Set<Integer> rows = new TreeSet<>();
    keys.forEach(each -> rows.addAll(table.fitting(each)));
    keys.forEach(each -> table.fitting(each).stream().limit(1).forEach(rows::remove));
    return rows;
  }

  private static List<Point> allKeys() {
    return IntStream.range(0, 14 * 6)
        .mapToObj(i -> new Point(i / 6 - 1, i % 3, i % 6 >= 3))
        .toList();
  }

  /** Written back as rows, the gaps hold every key that is missed, and none that the table has. */
  private static void compareGaps(RandomDecisionTable table, Finding finding) {
    String words = finding.advice().startsWith("Missing") ? finding.advice() : finding.message();
    List<String> rows = new ArrayList<>();
    GAP.matcher(words.substring(words.lastIndexOf('`') + 1))
        .results()
        .forEach(gap -> rows.add(gap.group(1) + " -> true;"));
    EquationPackage gaps =
        Packages.read(
            """
            package G { type Colour = one of { red, green, blue };
            input a: integer; input colour: Colour; input c: boolean; input bonus: integer;
            table first gap(integer, Colour, boolean): boolean { %s otherwise -> false; }
            x = gap(a, colour, c); }"""
                .formatted(String.join(" ", rows)));
    Calculation isGap = calculation(gaps);
    List<Point> missed =
        table.runs().stream()
            .filter(run -> table.result(run).equals("fails"))
            .map(table::keys)
            .toList();
    for (Point keys : allKeys()) {
      if (missed.contains(keys) || !table.fitting(keys).isEmpty()) {
        assertThat(result(isGap, gaps, new Run(keys.n(), keys.colour(), keys.c(), 0)))
            .as("%s in %s of %s", keys, words, table.text(""))
            .isEqualTo(Boolean.toString(missed.contains(keys)));
      }
    }
  }

  /** Whatever the inputs are that the example leaves out. */
  private static void replay(RandomDecisionTable table, Finding finding) {
    Map<String, Value> example = requireNonNull(finding.example());
    List<Run> shown =
        table.runs().stream()
            .filter(
                run ->
                    Map.of(
                            "a",
                            run.a(),
                            "colour",
                            COLOURS.get(run.colour()),
                            "c",
                            run.c(),
                            "bonus",
                            run.bonus())
                        .entrySet()
                        .stream()
                        .filter(input -> example.containsKey(input.getKey()))
                        .allMatch(
                            input ->
                                input
                                    .getValue()
                                    .toString()
                                    .equals(String.valueOf(example.get(input.getKey())))))
            .toList();
    assertThat(shown)
        .as("%s in %s", example, table.text(""))
        .isNotEmpty()
        .allMatch(run -> disagreeing(table, run).contains(finding.place().line() - FIRST_LINE));
  }

  private static List<Finding> only(List<Finding> found, Code code) {
    return found.stream().filter(finding -> finding.code() == code).toList();
  }

  private static Set<Integer> rows(List<Finding> found, Code code) {
    return new TreeSet<>(
        only(found, code).stream().map(finding -> finding.place().line() - FIRST_LINE).toList());
  }

  private static Calculation calculation(EquationPackage rules) {
    return new Calculation(
        rules, rules.inputs(), Packages.named(rules, "x"), JavaCode.NONE, Budget.STANDARD);
  }

  private static Value[] values(EquationPackage rules, Run run) {
    Type.Enumeration colours = (Type.Enumeration) Packages.input(rules, "colour").type();
    return new Value[] {
      Num.of(run.a()), colours.values().get(run.colour()), Value.of(run.c()), Num.of(run.bonus())
    };
  }

  private static String result(Calculation compiled, EquationPackage rules, Run run) {
    try {
      return compiled.apply(values(rules, run))[0].toString();
    } catch (RunFailure failure) {
      return "fails";
    }
  }

  private static String activated(EquationPackage rules, Run run) {
    Activation activation = Packages.activate(rules);
    Value[] values = values(rules, run);
    IntStream.range(0, values.length)
        .forEach(i -> activation.update(rules.inputs().get(i), values[i]));
    List<Definition> wanted = Packages.named(rules, "x");
    try {
      activation.request(wanted);
      return activation.known(wanted.get(0)).orElseThrow().toString();
    } catch (RunFailure failure) {
      return "fails";
    }
  }
}
