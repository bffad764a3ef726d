package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Interval;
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

  private final Deadline deadline;
  private final int most;
  private final List<KeyBox> taken = new ArrayList<>();
  private final List<KeyBox> gaps = new ArrayList<>();
  private int computed;
  private String rest = "";

  public GapSearch(Table table, Budget budget) {
    deadline = new Deadline(budget);
    most = Math.max(FEWEST_GAPS, Math.min(MOST_GAPS, ROWS_ASKED_ABOUT / (table.rows().size() + 1)));
    table.rows().forEach(row -> taken.add(KeyBox.of(row)));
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
        taken.add(gap);
      }
    }
  }

  private Term isNew(List<Term> keys) {
    return keys.get(0).terms().or(gaps.stream().map(gap -> gap.contains(keys)).toList()).not();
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
    List<Term> keys = ways.get(0).operands();
    KeyBox gap = new KeyBox(point.stream().map(Interval::only).toList());
    for (int column = keys.size() - 1; column >= 0; column--) {
      Interval room = gap.room(column, taken);
      Value key = point.get(column);
      Type type = keys.get(column).type();
      if (type.isNumber() || type == Type.Basic.DATE) {
        gap = gap.with(column, ordered(gap, column, ways, solver).around(key, room));
      } else if (room.equals(Interval.ALL) && isVaried(gap, column, ways, solver)) {
        gap = gap.with(column, room);
      } else if (isComputed(key, keys.get(column))) {
        computed++;
      }
    }
    return gap;
  }

  private ReachedKeys ordered(
      KeyBox gap, int column, List<FaultCondition> ways, Function<Term, Verdict> solver) {
    Type type = Type.joinAll(ways.stream().map(way -> way.operands().get(column).type()).toList());
    return new ReachedKeys(
        requireNonNull(type),
        some ->
            deadline.millisLeft() < 0
                ? deadline.missed()
                : solver.apply(reach(ways, gap.with(column, some)::contains)));
  }

  /** Whether the gap is reached with other keys in the column too. */
  private static boolean isVaried(
      KeyBox gap, int column, List<FaultCondition> ways, Function<Term, Verdict> solver) {
    KeyBox any = gap.with(column, Interval.ALL);
    return solver.apply(reach(ways, keys -> any.contains(keys).and(gap.contains(keys).not())))
        instanceof Verdict.Possible;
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
    int left = sorted.size() - GAPS_IN_MESSAGE;
    if (left <= 1) {
      return finding.saying(finding.message() + ": " + spell(sorted) + rest);
    }
    return finding
        .saying(
            "%s: %s; and %s%s more"
                .formatted(
                    finding.message(),
                    spell(sorted.subList(0, GAPS_IN_MESSAGE)),
                    rest.isEmpty() ? "" : "at least ",
                    left))
        .advising("Missing are " + spell(sorted) + rest + ". " + finding.advice());
  }

  private static String spell(List<KeyBox> some) {
    return some.stream().map(KeyBox::toString).collect(joining("; "));
  }
}
