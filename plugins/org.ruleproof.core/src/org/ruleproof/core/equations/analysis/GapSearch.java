package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableRows;
import org.ruleproof.core.equations.tables.TableTerms;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.MissingRow;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Lists the gaps that one look-up can reach. The solver names a missing key; that is widened as far
 * as the rows allow, cut back to what the inputs reach, and ruled out for the next question.
 */
public final class GapSearch {
  private static final int MOST_GAPS = 100;
  private static final int FEWEST_GAPS = 20;

  /** Each gap takes a question about all the rows, so a long table has fewer listed. */
  private static final int ROWS_ASKED_ABOUT = 200_000;

  private static final int GAPS_IN_MESSAGE = 4;

  /** A computed text can miss a table in endless ways, and each takes a slow question. */
  private static final int MOST_COMPUTED = 3;

  /** Tells whether some inputs reach the look-up with keys that pass a test. */
  @FunctionalInterface
  private interface Reach {
    Verdict where(Function<List<Term>, Term> test);
  }

  private final Table table;

  /** Whether the rows have wildcards or sets. The gaps then may too, and may overlap. */
  private final boolean wide;

  private final Map<FaultCondition, FaultCondition> plainWays = new HashMap<>();
  private final Deadline deadline;
  private final int most;
  private final List<KeyBox> taken = new ArrayList<>();
  private final List<KeyBox> gaps = new ArrayList<>();
  private int computed;
  private String rest = "";

  public GapSearch(Table table, Budget budget) {
    deadline = new Deadline(budget);
    this.table = table;
    TableRows rows = table.rows();
    wide = rows.hasWildcardsOrSets();
    long columns = wide ? table.keys().size() : 1;
    long affordable = ROWS_ASKED_ABOUT / ((rows.size() + 1) * columns * columns);
    most = (int) Math.max(FEWEST_GAPS, Math.min(MOST_GAPS, affordable));
    IntStream.range(0, rows.size())
        .filter(row -> !rows.isEmpty(row))
        .forEach(row -> taken.add(rows.get(row).keys()));
  }

  /** Adds the gaps that some ways to the look-up reach. */
  public void search(List<FaultCondition> ways, Function<Term, Verdict> solver) {
    while (rest.isEmpty()) {
      Verdict verdict = solver.apply(reach(ways, this::isNew));
      if (verdict instanceof Verdict.Impossible) {
        return;
      }
      Optional<List<Value>> keys =
          verdict instanceof Verdict.Possible possible
              ? missedIn(possible.model(), ways)
              : Optional.empty();
      if (keys.isEmpty()) {
        rest = "; and perhaps more";
      } else if (gaps.size() == most
          || computed >= MOST_COMPUTED
          || (!gaps.isEmpty() && deadline.millisLeft() < 0)) {
        rest = "; and more";
      } else {
        KeyBox gap = around(keys.get(), ways, solver);
        gaps.add(gap);
        if (!wide) {
          taken.add(gap);
        }
      }
    }
  }

  private Term isNew(List<Term> keys) {
    Terms terms = keys.get(0).terms();
    return terms.or(gaps.stream().map(gap -> gap.contains(keys, table.keys())).toList()).not();
  }

  private static Term reach(List<FaultCondition> ways, Function<List<Term>, Term> test) {
    Terms terms = ways.get(0).reached().terms();
    return terms.or(
        ways.stream().map(way -> way.reached().and(test.apply(way.operands()))).toList());
  }

  /** The keys that the model misses; nothing if one of them rests on a guess. */
  private Optional<List<Value>> missedIn(Model model, List<FaultCondition> ways) {
    return ways.stream()
        .filter(way -> model.holds(way.reached()))
        .map(FaultCondition::operands)
        .filter(keys -> model.holds(isNew(keys)))
        .map(keys -> keys.stream().map(model::valueOf).toList())
        .filter(keys -> !keys.contains(Value.ABSENT))
        .findFirst();
  }

  private KeyBox around(
      List<Value> point, List<FaultCondition> ways, Function<Term, Verdict> solver) {
    List<FaultCondition> plain = ways.stream().map(this::withoutRows).toList();
    Reach reaches =
        test -> deadline.millisLeft() < 0 ? deadline.missed() : solver.apply(reach(plain, test));
    KeyBox gap = KeyBox.only(point);
    // Wildcards first, which give the fewest and shortest gaps.
    for (int column = point.size() - 1; column >= 0 && wide; column--) {
      if (gap.room(column, taken).isAny() && isVaried(gap, column, reaches)) {
        gap = gap.with(column, Key.ANY);
      }
    }
    for (int column = point.size() - 1; column >= 0; column--) {
      if (!gap.column(column).isAny()) {
        gap = gap.with(column, widened(gap, column, ways, reaches));
      }
    }
    return gap;
  }

  /** Within a gap it goes without saying that no row fits, and that is most of a question. */
  private FaultCondition withoutRows(FaultCondition way) {
    return plainWays.computeIfAbsent(
        way,
        same -> {
          List<Term> rest = new ArrayList<>(way.reached().conjuncts());
          rest.remove(new TableTerms(table, way.operands()).isMissing());
          return way.when(way.reached().terms().and(rest));
        });
  }

  private Key widened(KeyBox gap, int column, List<FaultCondition> ways, Reach reaches) {
    Key room = gap.room(column, taken);
    Value key = requireNonNull(gap.column(column).single());
    Function<Key, Verdict> reachesKey = some -> reaches.where(within(gap.with(column, some)));
    Type type =
        requireNonNull(
            Type.joinAll(ways.stream().map(way -> way.operands().get(column).type()).toList()));
    if (Key.isOrdered(type)) {
      Range free = room.parts().stream().filter(part -> part.contains(key)).findAny().orElseThrow();
      ReachedKeys reached = new ReachedKeys(type, some -> reachesKey.apply(Key.of(Range.of(some))));
      return Key.of(Range.of(reached.around(key, free.interval())));
    } else if (room.isAny() && isVaried(gap, column, reaches)) {
      return room;
    } else if (wide && type instanceof Type.Enumeration enumeration) {
      return Key.anyOf(
          enumeration.values().stream()
              .filter(room::contains)
              .filter(
                  other ->
                      other.equals(key)
                          || reachesKey.apply(Key.only(other)) instanceof Verdict.Possible)
              .toList());
    } else if (isComputed(key, ways.get(0).operands().get(column))) {
      computed++;
    }
    return gap.column(column);
  }

  /** Whether the gap is reached with other keys in the column too. */
  private boolean isVaried(KeyBox gap, int column, Reach reaches) {
    KeyBox any = gap.with(column, Key.ANY);
    return reaches.where(keys -> within(any).apply(keys).and(within(gap).apply(keys).not()))
        instanceof Verdict.Possible;
  }

  private Function<List<Term>, Term> within(KeyBox box) {
    return keys -> box.contains(keys, table.keys());
  }

  /** Whether it is of an endless type, and is written nowhere in the rules. */
  private static boolean isComputed(Value value, Term key) {
    int known = key.terms().size();
    return !(value instanceof Value.Symbol)
        && key.terms().constant(value, key.type()).id() >= known;
  }

  /** The finding, with the first gaps in its message and all of them in its advice. */
  public Finding listedIn(Finding finding) {
    if (gaps.isEmpty()) {
      return finding;
    }
    List<KeyBox> sorted = gaps.stream().sorted(KeyBox.ORDER).toList();
    Finding listed = finding.withGaps(sorted.stream().map(this::asRow).toList());
    int left = sorted.size() - GAPS_IN_MESSAGE;
    if (left <= 1) {
      return listed.saying(finding.message() + ": " + spell(sorted) + rest);
    }
    return listed
        .saying(
            "%s: %s; and %s%s more"
                .formatted(
                    finding.message(),
                    spell(sorted.subList(0, GAPS_IN_MESSAGE)),
                    rest.isEmpty() ? "" : "at least ",
                    left))
        .advising("Missing are " + spell(sorted) + rest + ". " + finding.advice());
  }

  private MissingRow asRow(KeyBox gap) {
    TableRows rows = table.rows();
    int after =
        IntStream.range(0, rows.size())
            .filter(
                row -> !rows.isEmpty(row) && KeyBox.ORDER.compare(rows.get(row).keys(), gap) <= 0)
            .boxed()
            .max(Comparator.comparing(row -> rows.get(row).keys(), KeyBox.ORDER))
            .orElse(-1);
    return new MissingRow(gap.toString(), after);
  }

  private static String spell(List<KeyBox> some) {
    return some.stream()
        .map(gap -> gap.columns().size() == 1 ? gap.toString() : "(" + gap + ")")
        .collect(joining("; "));
  }
}
