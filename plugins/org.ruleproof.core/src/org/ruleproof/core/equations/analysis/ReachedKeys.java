package org.ruleproof.core.equations.analysis;

import java.util.function.Function;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Finds how much of a gap among numbers or dates some inputs reach, by exponential search for its
 * ends.
 */
final class ReachedKeys {
  /** A number that gets this far counts as unbounded. */
  private static final Num HORIZON = Num.tenTo(15);

  private final Type type;
  private final Function<Interval, Verdict> solver;

  /** To which the ends are rounded outwards. */
  private final Num unit;

  private boolean undecided;

  /** The solver tells whether a key in an interval is reached. */
  ReachedKeys(Type type, Function<Interval, Verdict> solver) {
    this.type = type;
    this.solver = solver;
    unit = type == Basic.DECIMAL ? Num.tenTo(-2) : Num.ONE;
  }

  /** The part of the room that is reached, given one key in it that is. */
  Interval around(Value key, Interval room) {
    Interval gap = type == Basic.DECIMAL ? room : new Interval(closed(room, -1), closed(room, 1));
    Num at = number(key);
    Interval below = new Interval(new Cut(value(at.minus(unit)), false), new Cut(key, false));
    Interval above = new Interval(new Cut(key, true), new Cut(value(at.plus(unit)), true));
    if (type == Basic.DECIMAL) {
      // Keys that are rounded, to halves say, are still best told as one range.
      below = new Interval(Cut.FIRST, below.to());
      above = new Interval(above.from(), Cut.LAST);
    }
    return isReached(above.within(gap)) || isReached(below.within(gap))
        ? new Interval(end(at, gap, -1), end(at, gap, 1))
        : Interval.only(key);
  }

  /** The end of whole keys as one that belongs to them: {@code 61} for "above 60". */
  private Cut closed(Interval room, int direction) {
    Cut cut = direction > 0 ? room.to() : room.from();
    if (cut.value() == null) {
      return cut;
    }
    Num end = number(cut.value()).times(Num.of(direction));
    Num last = cut.above() == (direction > 0) ? end.floor() : end.ceiling().minus(Num.ONE);
    return new Cut(value(last.times(Num.of(direction))), direction > 0);
  }

  /** Downwards, it searches among the negated keys. */
  private Cut end(Num key, Interval gap, int direction) {
    Num sign = Num.of(direction);
    Cut wall = direction > 0 ? gap.to() : gap.from();
    Num far = wall.value() == null ? horizon(direction) : number(wall.value()).times(sign);
    Num near = key.times(sign);
    if (far.minus(unit).compare(near) < 0 || isPassed(far.minus(unit), gap, direction)) {
      return wall;
    }
    Num passed = near.dividedBy(unit).ceiling().minus(Num.ONE).times(unit);
    Num step = unit;
    while (!undecided && isPassed(passed.plus(step), gap, direction)) {
      passed = passed.plus(step);
      step = step.plus(step);
    }
    while (!undecided && step.compare(unit) > 0) {
      step = step.dividedBy(Num.of(2));
      passed = isPassed(passed.plus(step), gap, direction) ? passed.plus(step) : passed;
    }
    Value last = value(passed.plus(unit).times(sign));
    boolean included = type != Basic.DECIMAL || isReached(Interval.only(last));
    return undecided ? wall : new Cut(last, included == (direction > 0));
  }

  private Num horizon(int direction) {
    return type != Basic.DATE
        ? HORIZON
        : direction > 0 ? number(Value.Day.LAST) : number(Value.Day.FIRST).negate();
  }

  private boolean isPassed(Num point, Interval gap, int direction) {
    Cut cut = new Cut(value(point.times(Num.of(direction))), direction > 0);
    return isReached(
        gap.within(direction > 0 ? new Interval(cut, Cut.LAST) : new Interval(Cut.FIRST, cut)));
  }

  /** True where the solver cannot tell: the gap is then given as the rows leave it. */
  private boolean isReached(Interval keys) {
    if (keys.isEmpty() || undecided) {
      return !keys.isEmpty();
    }
    Verdict verdict = solver.apply(keys);
    undecided = verdict instanceof Verdict.Unknown;
    return !(verdict instanceof Verdict.Impossible);
  }

  private static Num number(Value value) {
    return value instanceof Value.Day day ? Num.of(day.epochDay()) : (Num) value;
  }

  private Value value(Num number) {
    return type == Basic.DATE ? new Value.Day(number.longValue()) : number;
  }
}
