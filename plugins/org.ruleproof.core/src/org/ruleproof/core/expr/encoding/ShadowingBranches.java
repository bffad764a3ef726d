package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;

/**
 * For each branch of one choice, the earlier branches that can take a case from it. In a run of
 * tests of one key these are few, so the way to the thousandth bracket is as short as that to the
 * second.
 */
final class ShadowingBranches {

  /** The shadowing of a branch: all before its run, and some within it. */
  private record Earlier(int runStart, Set<Integer> inRun) {}

  /** Values for which a branch's condition holds, from the cut under which they are filed. */
  private record Piece(Cut to, int branch) {}

  private final List<Encoded> conditions = new ArrayList<>();
  private final List<Earlier> earlier = new ArrayList<>();

  /** What the run has taken so far, in pieces that do not overlap. */
  private final TreeMap<Cut, Piece> taken = new TreeMap<>();

  private @Nullable Term key;
  private int runStart;
  private PathCondition.Point runEntry;

  ShadowingBranches(PathCondition.Point entry) {
    runEntry = entry;
  }

  /**
   * Takes the next branch, and gives a point that is as good as {@code tested} while its condition
   * holds.
   *
   * @param tested where all earlier conditions are false
   */
  PathCondition.Point next(Encoded condition, @Nullable KeyTest test, PathCondition.Point tested) {
    int branch = conditions.size();
    conditions.add(condition);
    if (test == null || test.key() != key || condition.has() != conditions.get(runStart).has()) {
      key = test == null ? null : test.key();
      runStart = branch;
      runEntry = tested;
      taken.clear();
    }
    Set<Integer> inRun = new TreeSet<>();
    if (test != null) {
      test.stretches().forEach(stretch -> take(stretch, branch, inRun));
      inRun.remove(branch);
    }
    earlier.add(new Earlier(runStart, inRun));
    Terms terms = condition.has().terms();
    return runEntry.and(
        terms.and(inRun.stream().map(earlier -> conditions.get(earlier).value().not()).toList()));
  }

  /** The shadowing of a branch, in order. One that was never encoded has all earlier ones. */
  IntStream of(int branch) {
    Earlier shadowing =
        branch < earlier.size() ? earlier.get(branch) : new Earlier(branch, Set.of());
    return IntStream.concat(
        IntStream.range(0, shadowing.runStart),
        shadowing.inRun.stream().mapToInt(Integer::intValue));
  }

  /** The new piece replaces those that it meets, so that each is met only a few times. */
  private void take(Interval stretch, int branch, Set<Integer> shadowing) {
    if (stretch.isEmpty()) {
      return;
    }
    Map.Entry<Cut, Piece> around = taken.floorEntry(stretch.from());
    if (around != null && !around.getValue().to.isBefore(stretch.to())) {
      shadowing.add(around.getValue().branch);
      return;
    }
    split(stretch.from());
    split(stretch.to());
    Collection<Piece> met = taken.subMap(stretch.from(), stretch.to()).values();
    met.forEach(piece -> shadowing.add(piece.branch));
    met.clear();
    taken.put(stretch.from(), new Piece(stretch.to(), branch));
  }

  private void split(Cut at) {
    Map.Entry<Cut, Piece> around = taken.lowerEntry(at);
    if (around != null && at.isBefore(around.getValue().to)) {
      taken.put(at, around.getValue());
      taken.put(around.getKey(), new Piece(at, around.getValue().branch));
    }
  }
}
